mode.pointer: PUNTERO
mode.pointerselect: SELECCIÓN CON PUNTERO

command.pointer: Mostrar un puntero que se mueve con las teclas. Empieza en x e y, o donde estuvo por última vez
command.pointerstop: Dejar de seleccionar con el puntero. Si no estás seleccionando, salir del modo de puntero
command.pointermove: Mover el puntero. Un paso son 10 píxeles, salvo que indiques otro número
command.pointermove.left: Izquierda
command.pointermove.right: Derecha
command.pointermove.up: Arriba
command.pointermove.down: Abajo
command.pointermove.leftmost: Al borde izquierdo
command.pointermove.rightmost: Al borde derecho
command.pointermove.center: Al centro, en horizontal
command.pointermove.top: Al borde superior
command.pointermove.middle: Al centro, en vertical
command.pointermove.bottom: Al borde inferior
command.pointermove.pagetop: Al inicio de la página
command.pointermove.pagebottom: Al final de la página
command.pointermove.hint: Mover el puntero a un elemento
command.pointermove.match: A la coincidencia actual de la búsqueda
command.pointerscroll: Desplazar lo que hay bajo el puntero. Un paso son 100 píxeles, salvo que indiques otro número
command.pointerscroll.left: Desplazar a la izquierda
command.pointerscroll.right: Desplazar a la derecha
command.pointerscroll.up: Desplazar hacia arriba
command.pointerscroll.down: Desplazar hacia abajo
command.pointerclick: Hacer clic donde está el puntero
command.pointerclick.left: Hacer clic
command.pointerclick.right: Abrir el menú contextual propio de la página
command.pointerclick.middle: Hacer clic con el botón central, que abre un enlace en segundo plano
command.pointerclick.double: Hacer doble clic
command.pointerselect: Empezar o terminar de seleccionar texto con el puntero
command.pointerselect.swap: Ir al otro extremo de la selección

command.pointeropen: Abrir la selección o lo que hay bajo el puntero
command.pointeropen.text: Abrir o buscar el texto seleccionado
command.pointeryank: Copiar la selección o la dirección de lo que hay bajo el puntero
command.pointeryank.text: Copiar la selección o, si no la hay, el texto del elemento
command.pointeryank.title: Copiar el texto emergente
command.pointeryank.pixels: Copiar la propia imagen
command.pointerdownload: Descargar lo que hay bajo el puntero
command.pointeropen.link: Abrir el enlace
command.pointeropen.image: Abrir la imagen
command.pointeropen.media: Abrir el audio o video
command.pointeropen.video: Abrir el video
command.pointeropen.audio: Abrir el audio
command.pointeropen.frame: Abrir el marco
command.pointeryank.link: Copiar la dirección del enlace
command.pointeryank.image: Copiar la dirección de la imagen
command.pointeryank.media: Copiar la dirección del audio o video
command.pointeryank.video: Copiar la dirección del video
command.pointeryank.audio: Copiar la dirección del audio
command.pointeryank.frame: Copiar la dirección del marco
command.pointerdownload.link: Descargar el enlace
command.pointerdownload.image: Descargar la imagen
command.pointerdownload.media: Descargar el audio o video
command.pointerdownload.video: Descargar el video
command.pointerdownload.audio: Descargar el audio
command.pointerdownload.frame: Descargar el marco

pointer.thing.link: ningún enlace
pointer.thing.image: ninguna imagen
pointer.thing.media: ningún audio ni video
pointer.thing.video: ningún video
pointer.thing.audio: ningún audio
pointer.thing.frame: ningún marco
pointer.thing.text: ningún texto
pointer.thing.title: ningún texto emergente
pointer.thing.any: ningún enlace, imagen, audio, video ni marco
pointer.nothing: No hay {thing} bajo el puntero.
pointer.notShowing: El puntero no está visible. :pointer lo muestra.
pointer.notSelecting: El puntero no está seleccionando.
pointer.noMatch: No se muestra ninguna coincidencia. Haz primero una búsqueda.
pointer.outOfReach: El puntero no puede entrar en ese marco.
pointer.streamed: La página lo transmite por fragmentos, así que no tiene una dirección que abrir o descargar.
pointer.textNotFile: Una selección no es un archivo. En su lugar, cópiala.

command.storepointerpos: Guardar la posición del puntero en una tecla
command.restorepointerpos: Mover el puntero a una posición guardada
command.pointerpos: Listar las posiciones guardadas del puntero
command.delpointerpos: Eliminar una posición guardada del puntero. Con !, todas las de este sitio
pointer.stored: La posición {key} es {x}, {y} ({place}).
pointer.position: Posición
pointer.positions: Posiciones del puntero
pointer.noPosition: Aquí no hay ninguna posición guardada en "{key}".
pointer.noPositions: No hay ninguna posición guardada así.
pointer.badKey: El nombre de una posición es un solo carácter, no "{key}".

option.searchpointeralignment: En qué parte de una coincidencia se coloca el puntero
option.searchpointeralignment.left: Al inicio
option.searchpointeralignment.center: En el centro
option.searchpointeralignment.right: Al final
option.pointerposlocalid: Si una posición local del puntero se guarda para el host o para la página
option.pointerposlocalid.domain: Al host
option.pointerposlocalid.url: A la página
option.pointerpostype: Qué posiciones guardadas del puntero funcionan en todos los sitios
option.pointerpostype.casing: Las guardadas en una letra mayúscula
option.pointerpostype.local: Ninguna
option.pointerpostype.global: Todas
