mode.pointer: PUNTERO
mode.pointerselect: SELECCIÓN CON PUNTERO

command.pointer: Mostrar un puntero que se mueve con las teclas, donde estaba o en x e y
command.pointerstop: Terminar la selección del puntero, o el modo de puntero
command.pointermove: Mover el puntero, 10 píxeles si no se indica cuántos
command.pointermove.left: Izquierda
command.pointermove.right: Derecha
command.pointermove.up: Arriba
command.pointermove.down: Abajo
command.pointermove.leftmost: Al borde izquierdo
command.pointermove.rightmost: Al borde derecho
command.pointermove.center: A medio camino entre izquierda y derecha
command.pointermove.top: Al borde superior
command.pointermove.middle: A medio camino entre arriba y abajo
command.pointermove.bottom: Al borde inferior
command.pointermove.pagetop: Al principio de la página
command.pointermove.pagebottom: Al final de la página
command.pointermove.hint: Llevar el puntero a un elemento
command.pointermove.match: A la coincidencia actual de la búsqueda
command.pointerscroll: Desplazar lo que hay bajo el puntero, 100 píxeles si no se indica cuántos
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

command.pointeropen: Abrir la selección, o lo que hay bajo el puntero
command.pointeropen.text: Abrir o buscar el texto seleccionado
command.pointeryank: Copiar la selección, o la dirección de lo que hay bajo el puntero
command.pointeryank.text: Copiar la selección, o el texto del elemento
command.pointeryank.title: Copiar el texto emergente
command.pointeryank.pixels: Copiar la propia imagen
command.pointerdownload: Descargar lo que hay bajo el puntero
command.pointeropen.link: Abrir el enlace
command.pointeropen.image: Abrir la imagen
command.pointeropen.media: Abrir el audio o vídeo
command.pointeropen.video: Abrir el vídeo
command.pointeropen.audio: Abrir el audio
command.pointeropen.frame: Abrir el marco
command.pointeryank.link: Copiar la dirección del enlace
command.pointeryank.image: Copiar la dirección de la imagen
command.pointeryank.media: Copiar la dirección del audio o vídeo
command.pointeryank.video: Copiar la dirección del vídeo
command.pointeryank.audio: Copiar la dirección del audio
command.pointeryank.frame: Copiar la dirección del marco
command.pointerdownload.link: Descargar el enlace
command.pointerdownload.image: Descargar la imagen
command.pointerdownload.media: Descargar el audio o vídeo
command.pointerdownload.video: Descargar el vídeo
command.pointerdownload.audio: Descargar el audio
command.pointerdownload.frame: Descargar el marco

pointer.thing.link: enlace
pointer.thing.image: imagen
pointer.thing.media: audio o vídeo
pointer.thing.video: vídeo
pointer.thing.audio: audio
pointer.thing.frame: marco
pointer.thing.text: texto
pointer.thing.title: texto emergente
pointer.thing.any: enlace, imagen, audio, vídeo ni marco
pointer.nothing: No hay {thing} bajo el puntero.
pointer.notShowing: El puntero no está a la vista. :pointer lo muestra.
pointer.notSelecting: El puntero no está seleccionando.
pointer.noMatch: No se muestra ninguna coincidencia. Busca primero.
pointer.outOfReach: El puntero no puede entrar en ese marco.
pointer.streamed: La página lo transmite por fragmentos, así que no tiene una dirección que abrir o descargar.
pointer.textNotFile: Una selección no es un archivo. Cópiala en su lugar.

command.storepointerpos: Guardar la posición del puntero con una tecla
command.restorepointerpos: Llevar el puntero a una posición guardada
command.pointerpos: Listar las posiciones guardadas del puntero
command.delpointerpos: Borrar una posición guardada, o con ! todas las de este sitio
pointer.stored: La posición {key} es {x}, {y} ({place}).
pointer.position: Posición
pointer.positions: Posiciones del puntero
pointer.noPosition: Aquí no hay ninguna posición guardada con "{key}".
pointer.noPositions: No hay tales posiciones guardadas.
pointer.badKey: Una posición se nombra con un solo carácter, no con "{key}".

option.searchpointeralignment: En qué punto de una coincidencia se coloca el puntero
option.searchpointeralignment.left: Al principio
option.searchpointeralignment.center: En el centro
option.searchpointeralignment.right: Al final
option.pointerposlocalid: A qué pertenece una posición local del puntero
option.pointerposlocalid.domain: Al dominio
option.pointerposlocalid.url: A la página
option.pointerpostype: Qué posiciones del puntero valen en todos los sitios
option.pointerpostype.casing: Las guardadas con mayúscula
option.pointerpostype.local: Ninguna
option.pointerpostype.global: Todas
