# Scrolling
title.scroll: Desplazar la página
title.scroll.down: Desplazar hacia abajo
synonyms.scroll.down: bajar
title.scroll.up: Desplazar hacia arriba
synonyms.scroll.up: subir
title.scroll.left: Desplazar a la izquierda
title.scroll.right: Desplazar a la derecha
title.scroll.halfdown: Bajar media página
synonyms.scroll.halfdown: desplazar
title.scroll.halfup: Subir media página
synonyms.scroll.halfup: desplazar
title.scroll.pagedown: Bajar una página
synonyms.scroll.pagedown: desplazar
title.scroll.pageup: Subir una página
synonyms.scroll.pageup: desplazar
title.scroll.pageleft: Desplazar una página a la izquierda
title.scroll.pageright: Desplazar una página a la derecha
title.scroll.top: Ir al principio de la página
synonyms.scroll.top: inicio arriba desplazar
title.scroll.bottom: Ir al final de la página
synonyms.scroll.bottom: abajo desplazar
title.scroll.leftmost: Ir al borde izquierdo
synonyms.scroll.leftmost: desplazar
title.scroll.rightmost: Ir al borde derecho
synonyms.scroll.rightmost: desplazar
title.pane: Elegir el panel que se desplaza
synonyms.pane: lateral
title.pane.next: Desplazar el panel siguiente
synonyms.pane.next: lateral
title.pane.previous: Desplazar el panel anterior
synonyms.pane.previous: lateral
title.pane.main: Desplazar el panel principal
synonyms.pane.main: contenido

# Hints
title.hint: Hacer clic en un enlace o botón
synonyms.hint: seguir etiquetas pistas pulsar
title.hint.menu: Hacer clic derecho en un elemento
synonyms.hint.menu: menú contextual
title.hint.open: Abrir un enlace en esta pestaña
synonyms.hint.open: seguir
title.hint.tab: Abrir un enlace en una pestaña nueva
synonyms.hint.tab: seguir
title.hint.background: Abrir un enlace en segundo plano
synonyms.hint.background: pestaña nueva
title.hint.bang.background: Abrir varios enlaces en segundo plano
synonyms.hint.bang.background: pestañas muchos
title.hint.window: Abrir un enlace en una ventana nueva
title.hint.private: Abrir un enlace en una ventana privada
title.hint.split: Abrir un enlace en una división horizontal
title.hint.vsplit: Abrir un enlace en una división al lado
title.hint.yank: Copiar la dirección de un enlace
title.hint.yanktext: Copiar el texto de un elemento
synonyms.hint.yanktext: enlace
title.hint.yankmarkdown: Copiar un enlace como Markdown
title.hint.yankanchor: Copiar la dirección de un punto de la página
synonyms.hint.yankanchor: ancla sección enlace
title.hint.download: Descargar un enlace
synonyms.hint.download: guardar archivo
title.hint.image: Abrir una imagen
title.hint.tabimage: Abrir una imagen en una pestaña nueva
title.hint.yankimage: Copiar una imagen
title.hint.saveimage: Guardar una imagen
synonyms.hint.saveimage: descargar
title.hint.hover: Pasar el ratón sobre un elemento
synonyms.hint.hover: puntero encima
title.hint.focus: Enfocar un elemento
synonyms.hint.focus: foco
title.hint.scroll: Señalar una zona para desplazarla
synonyms.hint.scroll: panel
title.hint.select: Seleccionar el texto de un elemento
title.hint.hide: Ocultar un elemento
synonyms.hint.hide: quitar aviso banner
title.hint.media: Señalar un video para reproducirlo o pausarlo
synonyms.hint.media: audio
title.hint.cmdline: Poner un enlace en la línea de comandos
synonyms.hint.cmdline: dirección
title.hint.cmdline.open: Editar la dirección de un enlace y abrirla
title.hint.cmdline.tabopen: Editar un enlace para una pestaña nueva
synonyms.hint.cmdline.tabopen: dirección
title.hint.cmdline.winopen: Editar un enlace para una ventana nueva
synonyms.hint.cmdline.winopen: dirección
title.hint.run: Ejecutar un comando con un enlace
title.hint.program: Pasar un enlace a un programa
synonyms.hint.program: externo aplicación
title.hint.describe: Mostrar adónde lleva un enlace
synonyms.hint.describe: dirección
title.hint.teach: Enseñar a una tecla a hacer clic en este sitio
synonyms.hint.teach: botón atajo
title.unhide: Recuperar un elemento oculto
synonyms.unhide: mostrar
title.hedit: Actuar sobre las etiquetas de las pistas
title.hedit.rotate: Traer al frente la siguiente etiqueta tapada
title.hedit.next: Marcar el destino siguiente
title.hedit.previous: Marcar el destino anterior

# Opening and bookmarks
title.open: Abrir una dirección o buscar en la web
synonyms.open: ir visitar navegar sitio google internet
title.tabopen: Abrir o buscar en una pestaña nueva
synonyms.tabopen: dirección web sitio
title.winopen: Abrir una ventana nueva
title.winopen._private: Abrir una ventana privada
synonyms.winopen._private: incógnito nueva navegación modo
title.tab: Ejecutar un comando en una pestaña nueva
title.put: Abrir la dirección copiada
synonyms.put: pegar ir portapapeles buscar
title.tab.put: Abrir la dirección copiada en una pestaña nueva
synonyms.tab.put: pegar portapapeles
title.editurl: Editar la dirección de la página
synonyms.editurl: barra
title.tab.editurl: Editar la dirección para una pestaña nueva
title.home: Ir a la página de inicio
synonyms.home: principal
title.tab.home: Abrir la página de inicio en una pestaña nueva
title.searchengine: Añadir o listar buscadores
synonyms.searchengine: palabra clave motor búsqueda
title.delsearchengine: Quitar un buscador
synonyms.delsearchengine: palabra clave motor búsqueda
title.history: Mostrar el historial
synonyms.history: páginas visitadas recientes buscar
title.bmark: Añadir esta página a los marcadores
synonyms.bmark: guardar estrella
title.bmark.bang: Añadir o quitar el marcador de esta página
synonyms.bmark.bang: alternar
title.bmark._folder: Añadir esta página a una carpeta de marcadores
title.bmarks: Mostrar los marcadores
synonyms.bmarks: todos
title.bopen: Abrir un marcador
synonyms.bopen: buscar ir
title.tab.bopen: Abrir un marcador en una pestaña nueva
title.delbmarks: Quitar el marcador de esta página
synonyms.delbmarks: desmarcar
title.bookmarklet: Ejecutar un bookmarklet

# Navigation
title.back: Ir atrás
synonyms.back: volver retroceder página anterior
title.forward: Ir adelante
synonyms.forward: avanzar página siguiente
title.reload: Recargar la página
synonyms.reload: pestaña
title.reload.bang: Recargar la página sin la caché
synonyms.reload.bang: forzar
title.stop: Detener la carga de la página
synonyms.stop: cancelar parar
title.parent: Subir un nivel en la dirección
synonyms.parent: carpeta ir
title.parent.subdomain: Ir al dominio superior
synonyms.parent.subdomain: subir
title.root: Ir a la raíz del sitio
synonyms.root: portada
title.root.subdomain: Ir al dominio sin subdominios
title.nextpage: Ir a la página siguiente
synonyms.nextpage: paginación resultados
title.previouspage: Ir a la página anterior
synonyms.previouspage: paginación resultados
title.increment: Aumentar un número de la dirección
title.decrement: Disminuir un número de la dirección
title.nextframe: Enfocar el marco siguiente
synonyms.nextframe: iframe
title.mainframe: Enfocar el marco principal
synonyms.mainframe: iframe
title.frameonly: Mostrar solo este marco
synonyms.frameonly: iframe
title.viewsource: Mostrar el código fuente de la página
synonyms.viewsource: html
title.pageinfo: Mostrar datos de la página
synonyms.pageinfo: información detalles propiedades rss
title.yank: Copiar la dirección de la página
synonyms.yank: enlace compartir portapapeles
title.yank.title: Copiar el título de la página
synonyms.yank.title: nombre
title.yank.markdown: Copiar un enlace Markdown a la página
synonyms.yank.markdown: dirección
title.yank.html: Copiar un enlace HTML a la página
synonyms.yank.html: dirección
title.yank.rst: Copiar un enlace reStructuredText a la página
title.yank.org: Copiar un enlace Org a la página
synonyms.yank.org: emacs

# Tabs and windows
title.tabnew: Abrir una pestaña nueva
synonyms.tabnew: vacía
title.tabclose: Cerrar la pestaña
synonyms.tabclose: página
title.quit: Cerrar la pestaña y, con la última, el navegador
title.tabonly: Cerrar las otras pestañas
synonyms.tabonly: demás todas excepto resto
title.lclose: Cerrar las pestañas de la izquierda
title.rclose: Cerrar las pestañas de la derecha
title.winclose: Cerrar la ventana
title.winonly: Cerrar las otras ventanas
synonyms.winonly: demás
title.quitall: Salir del navegador
synonyms.quitall: cerrar todas ventanas todo
title.wqall: Guardar la sesión y salir del navegador
title.undo: Reabrir una pestaña cerrada
synonyms.undo: última
title.undoall: Reabrir todas las pestañas cerradas
title.undolist: Mostrar las pestañas cerradas
synonyms.undolist: recientemente historial
title.tabnext: Ir a la pestaña siguiente
synonyms.tabnext: derecha cambiar
title.tabprevious: Ir a la pestaña anterior
synonyms.tabprevious: izquierda cambiar
title.tabfirst: Ir a la primera pestaña
synonyms.tabfirst: cambiar
title.tablast: Ir a la última pestaña
synonyms.tablast: cambiar
title.buffer: Cambiar de pestaña
synonyms.buffer: ir buscar elegir
title.buffer.hash: Ir a la pestaña usada antes
synonyms.buffer.hash: última reciente alternar volver
title.tabs: Mostrar las pestañas abiertas
synonyms.tabs: todas
title.tabduplicate: Duplicar la pestaña
synonyms.tabduplicate: clonar copiar
title.tabmove: Mover la pestaña a una posición
synonyms.tabmove: reordenar
title.tabmove._1: Mover la pestaña a la izquierda
title.tabmove.plus1: Mover la pestaña a la derecha
title.tabmove.1: Mover la pestaña al principio
synonyms.tabmove.1: primera inicio
title.tabmove.dollar: Mover la pestaña al final
synonyms.tabmove.dollar: última
title.tabdetach: Mover la pestaña a una ventana nueva
synonyms.tabdetach: separar
title.tabattach: Mover la pestaña a otra ventana
synonyms.tabattach: unir
title.tabdo: Ejecutar un comando en cada pestaña
synonyms.tabdo: todas
title.tabdo.reload: Recargar todas las pestañas
synonyms.tabdo.reload: cada
title.tabgroup: Poner la pestaña en un grupo
synonyms.tabgroup: agrupar añadir
title.tabgroup._collapse: Contraer el grupo de la pestaña
synonyms.tabgroup._collapse: plegar
title.tabgroup._expand: Expandir el grupo de la pestaña
synonyms.tabgroup._expand: desplegar
title.tabungroup: Sacar la pestaña de su grupo
synonyms.tabungroup: desagrupar quitar
title.pin: Fijar o soltar la pestaña
synonyms.pin: anclar alternar
title.pin.off: Soltar la pestaña fijada
synonyms.pin.off: desanclar
title.mute: Silenciar la pestaña o activar su sonido
synonyms.mute: alternar
title.mute.off: Activar el sonido de la pestaña
synonyms.mute.off: audio
title.mute._others: Silenciar o activar las otras pestañas
synonyms.mute._others: demás todas sonido
title.suspend: Descargar la pestaña de la memoria
synonyms.suspend: suspender dormir hibernar
title.zoom: Ajustar el zoom a un porcentaje
synonyms.zoom: tamaño nivel
title.zoom.in: Acercar
synonyms.zoom.in: ampliar aumentar agrandar grande texto letra tamaño
title.zoom.out: Alejar
synonyms.zoom.out: reducir disminuir pequeño texto letra tamaño
title.zoom.reset: Restablecer el zoom
synonyms.zoom.reset: tamaño normal real 100
title.fullscreen: Entrar en pantalla completa o salir
synonyms.fullscreen: alternar maximizar
title.mksession: Guardar las pestañas como una sesión
synonyms.mksession: espacio trabajo
title.session: Abrir una sesión guardada
synonyms.session: restaurar cargar
title.sessions: Mostrar las sesiones guardadas
title.delsession: Eliminar una sesión guardada
title.addons: Abrir las extensiones del navegador
synonyms.addons: complementos
title.preferences: Abrir los ajustes del navegador
title.dialog: Abrir una página propia del navegador
title.dialog.passwords: Abrir las contraseñas del navegador
synonyms.dialog.passwords: claves
title.dialog.shortcuts: Abrir los atajos de las extensiones
synonyms.dialog.shortcuts: navegador

# Splits
title.split: Dividir la ventana, una sobre otra
synonyms.split: horizontal pantalla
title.vsplit: Dividir la ventana, lado a lado
synonyms.vsplit: vertical pantalla
title.new: Abrir una división vacía arriba o abajo
synonyms.new: horizontal
title.vnew: Abrir una división vacía al lado
synonyms.vnew: vertical
title.only: Terminar las otras divisiones
synonyms.only: unir
title.hide: Terminar esta división
synonyms.hide: unir
title.resize: Cambiar el tamaño de esta división
synonyms.resize: altura anchura
title.wincmd: Moverse entre divisiones o reordenarlas
title.wincmd.next: Ir a la división siguiente
title.wincmd.previous: Ir a la división anterior
title.wincmd.exchange: Intercambiar esta división con la siguiente
synonyms.wincmd.exchange: cambiar
title.wincmd.rotate_back: Rotar las divisiones hacia atrás

# Find and selection
title.find: Buscar en la página
synonyms.find: texto palabra
title.find.bang: Buscar hacia atrás en la página
synonyms.find.bang: inversa
title.findnext: Ir a la coincidencia siguiente
synonyms.findnext: buscar resultado
title.findprevious: Ir a la coincidencia anterior
synonyms.findprevious: buscar resultado
title.findword: Buscar la palabra seleccionada
synonyms.findword: selección
title.findword.bang: Buscar hacia atrás la palabra seleccionada
synonyms.findword.bang: selección
title.nohlsearch: Ocultar el resaltado de la búsqueda
synonyms.nohlsearch: quitar coincidencias
title.visual: Seleccionar texto
synonyms.visual: resaltar modo
title.visual.last: Repetir la última selección
synonyms.visual.last: seleccionar
title.visualline: Seleccionar líneas enteras
synonyms.visualline: texto
title.caret: Mover un cursor por el texto
synonyms.caret: modo
title.caret.hint: Señalar un texto para el cursor
synonyms.caret.hint: poner
title.caretmove: Mover el cursor
title.caretmove.top: Al inicio de la página
title.caretmove.bottom: Al final de la página
title.caretfind: Mover el cursor hasta una letra
title.caretselect: Seleccionar junto al cursor
title.caretselect.inner.word: Seleccionar la palabra
title.caretselect.around.word: Seleccionar la palabra y su espacio
title.caretselect.inner.bigword: Seleccionar todo entre dos espacios
title.caretselect.around.bigword: Seleccionar todo entre dos espacios, y un espacio
title.caretselect.inner.sentence: Seleccionar la oración
title.caretselect.around.sentence: Seleccionar la oración y su espacio
title.caretselect.inner.paragraph: Seleccionar el párrafo
title.caretselect.around.paragraph: Seleccionar el párrafo y su espacio
title.selection: Actuar sobre el texto seleccionado
title.selection.yank: Copiar el texto seleccionado
synonyms.selection.yank: selección
title.selection.yank_lines: Copiar las líneas seleccionadas
synonyms.selection.yank_lines: selección
title.selection.open: Abrir o buscar el texto seleccionado
synonyms.selection.open: web selección
title.selection.tabopen: Abrir o buscar la selección en una pestaña nueva
synonyms.selection.tabopen: web texto

# Marks
title.mark: Marcar esta posición
synonyms.mark: marca recordar
title.gomark: Ir a una marca
title.marks: Mostrar las marcas
title.delmarks: Eliminar marcas
title.qmark: Definir una marca rápida
title.goqmark: Abrir una marca rápida
title.tab.goqmark: Abrir una marca rápida en una pestaña nueva
title.qmarks: Mostrar las marcas rápidas
title.delqmarks: Eliminar marcas rápidas
title.jumpback: Ir a la posición previa al último salto
synonyms.jumpback: anterior
title.jumpforward: Ir a la posición posterior al salto
synonyms.jumpforward: siguiente
title.jumps: Mostrar la lista de saltos
title.clearjumps: Vaciar la lista de saltos

# Typing
title.focusinput: Ir a un campo de texto
synonyms.focusinput: enfocar cuadro formulario escribir
title.focusinput.next: Ir al campo de texto siguiente
synonyms.focusinput.next: cuadro
title.focusinput.previous: Ir al campo de texto anterior
synonyms.focusinput.previous: cuadro
title.startinsert: Escribir en la página
synonyms.startinsert: modo insertar
title.stopinsert: Volver al modo normal
synonyms.stopinsert: salir campo
title.passthrough: Dar todas las teclas a la página hasta Escape
synonyms.passthrough: pasar ignorar pausar vimana
title.passnext: Dar la tecla siguiente a la página
synonyms.passnext: pasar
title.sendkeys: Enviar teclas a la página
title.sitekeys: Dejar que este sitio use sus atajos
synonyms.sitekeys: gmail youtube github
title.editor: Editar el campo en tu editor
synonyms.editor: externo vim texto
title.textarea: Editar el campo con las teclas de Vim
synonyms.textarea: texto
title.iedit: Editar el campo como Readline
title.tedit: Moverse o editar en el modo área de texto
title.tedit.top: A la primera línea
title.tedit.bottom: A la última línea
title.tedit.insert: Insertar antes del carácter
title.tedit.append: Insertar después del carácter
title.tedit.open_below: Abrir una línea debajo

# Reading, pointer and media
title.reader: Mostrar solo el artículo
synonyms.reader: modo lectura lector leer vista
title.outline: Mostrar los encabezados de la página
synonyms.outline: índice tabla contenido secciones ir
title.markdown: Mostrar la página como Markdown
synonyms.markdown: formato
title.pdf: Mostrar el PDF en el visor de Vimana
title.pdffit: Ajustar el PDF a la ventana
synonyms.pdffit: ancho zoom
title.docs: Abrir la documentación local
title.style: Añadir tu propio CSS a sitios
synonyms.style: estilo
title.delstyle: Quitar tu propio CSS
synonyms.delstyle: estilo
title.styleenable: Activar tu propio CSS
synonyms.styleenable: estilo
title.styledisable: Desactivar tu propio CSS
synonyms.styledisable: estilo
title.styletoggle: Activar o desactivar tu propio CSS
synonyms.styletoggle: estilo
title.pointer: Mover un puntero con las teclas
synonyms.pointer: ratón cursor modo
title.pointermove: Mover el puntero
title.pointermove.match: Llevar el puntero a la coincidencia
title.pointermove.left.1: Un píxel a la izquierda
title.pointermove.right.1: Un píxel a la derecha
title.pointermove.up.1: Un píxel arriba
title.pointermove.down.1: Un píxel abajo
title.pointermove.left.100: '100 píxeles a la izquierda'
title.pointermove.right.100: '100 píxeles a la derecha'
title.pointermove.up.100: '100 píxeles arriba'
title.pointermove.down.100: '100 píxeles abajo'
title.pointerscroll: Desplazar bajo el puntero
title.pointerclick: Hacer clic en el puntero
title.pointerclick.middle: Hacer clic con el botón central
title.pointerselect: Seleccionar texto con el puntero
title.pointerstop: Terminar la selección o el modo puntero
title.pointeropen: Abrir lo que hay bajo el puntero
title.pointeropen._split: Abrirlo en una división arriba o abajo
title.pointeropen._vsplit: Abrirlo en una división al lado
title.pointeryank: Copiar la dirección bajo el puntero
title.pointeryank.link: Copiar la dirección del enlace
title.pointeryank.image: Copiar la dirección de la imagen
title.pointeryank.video: Copiar la dirección del video
title.pointeryank.audio: Copiar la dirección del audio
title.pointeryank.frame: Copiar la dirección del marco
title.pointeryank.text: Copiar el texto
title.pointeryank.title: Copiar el texto emergente
title.pointerdownload: Descargar lo que hay bajo el puntero
title.storepointerpos: Guardar la posición del puntero
title.restorepointerpos: Mover el puntero a una posición guardada
title.pointerpos: Mostrar las posiciones guardadas del puntero
title.delpointerpos: Eliminar una posición guardada del puntero
title.media: Controlar el video o el audio
synonyms.media: reproductor
title.media.toggle: Reproducir o pausar el video
synonyms.media.toggle: audio música
title.media.play: Reproducir el video
synonyms.media.play: audio música reanudar
title.media.pause: Pausar el video
synonyms.media.pause: audio música detener
title.media.mute: Silenciar el video o activar su sonido
synonyms.media.mute: audio
title.media.loop: Repetir el video, o dejar de hacerlo
synonyms.media.loop: audio bucle
title.media.controls: Mostrar u ocultar los controles del video
synonyms.media.controls: audio
title.media.volume: Fijar el volumen del video
synonyms.media.volume: audio
title.media.volume.plus10: Subir el volumen del video
synonyms.media.volume.plus10: audio aumentar
title.media.volume._10: Bajar el volumen del video
synonyms.media.volume._10: audio reducir
title.media.speed: Fijar la velocidad del video
synonyms.media.speed: audio
title.media.speed.plus0_25: Reproducir el video más rápido
synonyms.media.speed.plus0_25: audio acelerar velocidad
title.media.speed._0_25: Reproducir el video más despacio
synonyms.media.speed._0_25: audio lento velocidad
title.media.speed.1: Reproducir el video a velocidad normal
synonyms.media.speed.1: audio
title.media.seek: Ir a un momento del video
synonyms.media.seek: audio
title.media.seek.plus10: Avanzar 10 segundos
synonyms.media.seek.plus10: video audio
title.media.seek._10: Retroceder 10 segundos
synonyms.media.seek._10: video audio

# Saving
title.write: Guardar la página
synonyms.write: descargar archivo html
title.print: Imprimir la página
synonyms.print: guardar pdf exportar
title.screenshot: Hacer una captura de pantalla
synonyms.screenshot: imagen pantallazo
title.screenshot._full: Capturar la página entera
synonyms.screenshot._full: captura pantalla completa
title.screenshot._hint: Capturar un elemento
synonyms.screenshot._hint: captura pantalla
title.screenshot._clipboard: Copiar una captura de pantalla
synonyms.screenshot._clipboard: portapapeles
title.downloads: Mostrar las descargas
synonyms.downloads: archivos
title.downloads.pause: Pausar una descarga
title.downloads.resume: Reanudar una descarga
synonyms.downloads.resume: continuar
title.downloads.cancel: Cancelar una descarga
synonyms.downloads.cancel: detener
title.downloads.show: Mostrar una descarga en su carpeta
synonyms.downloads.show: archivo

# Privacy
title.sanitize: Eliminar datos privados
synonyms.sanitize: navegación
title.sanitize.history: Eliminar el historial
synonyms.sanitize.history: navegación
title.sanitize.cache: Eliminar la caché
title.sanitize.cookies: Eliminar las cookies de todos los sitios
title.sanitize.downloads: Eliminar la lista de descargas
title.cookies: Mostrar las cookies de este sitio
title.delcookies: Eliminar las cookies de este sitio
synonyms.delcookies: cerrar sesión
title.privatemode: Entrar en la navegación privada o salir
title.privatemode.off: Cerrar todas las ventanas privadas
synonyms.privatemode.off: salir
title.container: Reabrir la página en un contenedor
title.containers: Mostrar los contenedores
title.tabnewcontainer: Abrir una pestaña en un contenedor
title.delcontainer: Eliminar un contenedor
title.block: Bloquear un sitio o sus peticiones
synonyms.block: prohibir
title.allow: Permitir peticiones bloqueadas
synonyms.allow: excepción
title.delblock: Quitar una regla de bloqueo
synonyms.delblock: desbloquear sitio
title.blocklist: Añadir una lista de bloqueo
synonyms.blocklist: anuncios publicidad rastreadores bloquear
title.blocklists: Mostrar las listas de bloqueo
title.delblocklist: Quitar una lista de bloqueo
title.redirect: Redirigir un sitio a otro
title.delredirect: Quitar una redirección

# Macros and registers
title.record: Grabar una macro
synonyms.record: teclas
title.play: Reproducir una macro
synonyms.play: ejecutar
title.macro: Editar una macro
title.macros: Mostrar las macros
title.delmacros: Eliminar macros
title.repeat: Repetir la última acción
synonyms.repeat: rehacer otra vez
title.registers: Mostrar los registros
synonyms.registers: portapapeles
title.useregister: Elegir el registro para copiar o pegar
title.setregister: Poner texto en un registro

# The command line
title.cmdline: Abrir la línea de comandos
synonyms.cmdline: paleta
title.cedit: Editar la línea de comandos
title.cedit.complete: Completar
title.cedit.complete_back: Completar hacia atrás
title.cedit.up: Subir por las sugerencias o el historial
title.cedit.down: Bajar por las sugerencias o el historial
title.messages: Mostrar los mensajes recientes
synonyms.messages: registro errores
title.messages.clear: Borrar los mensajes
synonyms.messages.clear: registro
title.beep: Hacer sonar la campana
title.echo: Mostrar el valor de una expresión
synonyms.echo: calcular
title.echoerr: Fallar con un mensaje

# Configuration
title.options: Abrir los ajustes de Vimana
synonyms.options: página
title.set: Mostrar o cambiar una opción
title.setlocal: Cambiar una opción para esta pestaña
title.setglobal: Cambiar una opción para las otras pestañas
title.site: Limitar un ajuste a ciertos sitios
synonyms.site: regla excluir
title.preset: Elegir las teclas integradas
synonyms.preset: vimium vimperator vieb vimb
title.map: Asignar una tecla
synonyms.map: reasignar cambiar atajo
title.noremap: Asignar una tecla a teclas integradas
title.unmap: Quitar la asignación de una tecla
synonyms.unmap: atajo
title.mapclear: Quitar todas tus asignaciones
synonyms.mapclear: restablecer teclas
title.nmap: Asignar una tecla en modo normal
title.nnoremap: Asignar a teclas integradas en modo normal
title.nunmap: Quitar una asignación en modo normal
title.nmapclear: Quitar tus asignaciones en modo normal
title.vmap: Asignar una tecla en modo visual
title.vnoremap: Asignar a teclas integradas en modo visual
title.vunmap: Quitar una asignación en modo visual
title.vmapclear: Quitar tus asignaciones en modo visual
title.imap: Asignar una tecla en modo inserción
title.inoremap: Asignar a teclas integradas en modo inserción
title.iunmap: Quitar una asignación en modo inserción
title.imapclear: Quitar tus asignaciones en modo inserción
title.cmap: Asignar una tecla en modo línea de comandos
title.cnoremap: Asignar a teclas integradas en modo línea de comandos
title.cunmap: Quitar una asignación en modo línea de comandos
title.cmapclear: Quitar tus asignaciones en modo línea de comandos
title.hmap: Asignar una tecla en modo pistas
title.hnoremap: Asignar a teclas integradas en modo pistas
title.hunmap: Quitar una asignación en modo pistas
title.hmapclear: Quitar tus asignaciones en modo pistas
title.tmap: Asignar una tecla en modo área de texto
title.tnoremap: Asignar a teclas integradas en modo área de texto
title.tunmap: Quitar una asignación en modo área de texto
title.tmapclear: Quitar tus asignaciones en modo área de texto
title.pmap: Asignar una tecla en modo puntero
title.pnoremap: Asignar a teclas integradas en modo puntero
title.punmap: Quitar una asignación en modo puntero
title.pmapclear: Quitar tus asignaciones en modo puntero
title.gmap: Asignar una tecla en modo paso directo
title.gnoremap: Asignar a teclas integradas en modo paso directo
title.gunmap: Quitar una asignación en modo paso directo
title.gmapclear: Quitar tus asignaciones en modo paso directo
title.abbreviate: Añadir una abreviatura
synonyms.abbreviate: expandir
title.iabbrev: Añadir una abreviatura para campos
title.cabbrev: Añadir una abreviatura para la línea de comandos
title.unabbreviate: Quitar una abreviatura
title.iunabbrev: Quitar una abreviatura para campos
title.cunabbrev: Quitar una abreviatura de la línea de comandos
title.abclear: Quitar todas las abreviaturas
title.iabclear: Quitar todas las abreviaturas para campos
title.cabclear: Quitar las abreviaturas de la línea de comandos
title.command: Definir un comando propio
synonyms.command: alias
title.delcommand: Eliminar un comando propio
title.comclear: Eliminar todos tus comandos propios
title.autocmd: Ejecutar un comando ante un evento
synonyms.autocmd: automáticamente
title.doautocmd: Ejecutar ahora los comandos de un evento
title.let: Definir o mostrar una variable
title.unlet: Eliminar una variable
title.execute: Ejecutar una expresión como comando
title.normal: Ejecutar teclas como si se pulsaran
title.silent: Ejecutar un comando sin su salida
title.time: Cronometrar un comando
synonyms.time: medir
title.mkrc: Guardar los ajustes en el rc
synonyms.mkrc: vimanarc
title.reloadconfig: Descartar lo no guardado y releer el rc
synonyms.reloadconfig: vimanarc recargar ajustes
title.source: Ejecutar un script de comandos
synonyms.source: archivo cargar
title.runtime: Ejecutar un script de las carpetas de ejecución
title.scriptnames: Mostrar los scripts ejecutados
title.finish: Dejar de leer este script
title.sync: Sincronizar los ajustes ahora
synonyms.sync: cuenta
title.sync.clear: Eliminar la copia sincronizada de los ajustes

# Scripts and programs
title.javascript: Ejecutar JavaScript en la página
synonyms.javascript: consola código
title.userscript: Añadir un script de usuario
synonyms.userscript: greasemonkey
title.deluserscript: Quitar un script de usuario
title.plugins: Mostrar los complementos
title.loadplugins: Cargar los complementos nuevos o cambiados
title.plugincall: Llamar a una función de un complemento
title.companion: Activar el programa auxiliar
synonyms.companion: nativo estado
title.companion.off: Desactivar el programa auxiliar
title.companion.restart: Reiniciar el programa auxiliar
title.shell: Ejecutar un comando de shell
synonyms.shell: terminal
title.run: Ejecutar un programa
synonyms.run: aplicación
title.external: Pasar la página a otro programa
synonyms.external: abrir aplicación
title.cd: Cambiar la carpeta de trabajo
synonyms.cd: directorio
title.pwd: Mostrar la carpeta de trabajo
synonyms.pwd: directorio

# Help and looks
title.help: Abrir la ayuda
synonyms.help: manual documentación guía
title.listkeys: Mostrar las teclas
synonyms.listkeys: atajos teclado
title.tutor: Abrir el tutorial
synonyms.tutor: aprender introducción
title.version: Mostrar la versión
synonyms.version: acerca informe error
title.colorscheme: Elegir el tema de Vimana
synonyms.colorscheme: colores apariencia cambiar
title.highlight: Cambiar el estilo de una parte de Vimana
synonyms.highlight: css fuente

# Switches. Each title completes "Turn … on".
title.option.autosave: el guardado de los ajustes escritos
title.option.closablepinnedtabs: el cierre de pestañas fijadas
title.option.darkhues: los tonos reales en páginas invertidas
title.option.darkinvert: el oscurecimiento por inversión
synonyms.option.darkinvert: invertir colores
title.option.darkmode: el modo oscuro
synonyms.option.darkmode: noche nocturno claro tema página
title.option.enabled: las teclas de Vimana
synonyms.option.enabled: extensión
title.option.errorbells: el pitido en los errores
title.option.focuscontent: la protección contra el foco automático
synonyms.option.focuscontent: robar
title.option.freeselect: la copia en páginas que la bloquean
synonyms.option.freeselect: permitir seleccionar
title.option.fullscreen: el inicio en pantalla completa
title.option.hintlisteners: las pistas en elementos con scripts
title.option.hlsearch: el resaltado de todas las coincidencias
title.option.ignorecase: la búsqueda sin distinguir mayúsculas
synonyms.option.ignorecase: minúsculas
title.option.images: las imágenes
synonyms.option.images: cargar bloquear
title.option.incsearch: la búsqueda al escribir
synonyms.option.incsearch: incremental
title.option.insertmode: el modo insertar en áreas de texto
title.option.linksearch: la búsqueda solo en enlaces
title.option.pdfviewer: el visor de PDF de Vimana
title.option.popups: las ventanas emergentes
synonyms.option.popups: permitir bloquear
title.option.private: la navegación privada
title.option.quitonlasttabclose: la salida con la última pestaña
title.option.regexsearch: las expresiones regulares al buscar
synonyms.option.regexsearch: regex
title.option.scripts: JavaScript
synonyms.option.scripts: js bloquear permitir
title.option.showcmd: la vista de teclas pendientes
title.option.showmode: el indicador de modo
synonyms.option.showmode: estado
title.option.smartcase: la distinción al escribir mayúsculas
title.option.smoothscroll: el desplazamiento suave
synonyms.option.smoothscroll: animación
title.option.splitbelow: las divisiones nuevas debajo
title.option.splitright: las divisiones nuevas a la derecha
title.option.splitview: las divisiones en la vista dividida del navegador
title.option.sync: la sincronización
synonyms.option.sync: sincronizar
title.option.tabcycle: el recorrido circular de pestañas
title.option.timeout: el límite de tiempo de las secuencias
title.option.usermode: las páginas sin su estilo
synonyms.option.usermode: css
title.option.visualbell: el destello en los errores
title.option.wrapscan: la búsqueda circular en la página

# Other options. Each title completes "Change …".
title.option.activate: qué pestañas nuevas pasan al frente
title.option.camera: el acceso a la cámara
synonyms.option.camera: permiso
title.option.colorscheme: el esquema de colores
title.option.complete: las fuentes de sugerencias de direcciones
title.option.container: el contenedor de un sitio
title.option.countlimit: el contador máximo
title.option.defsearch: el buscador predeterminado
synonyms.option.defsearch: motor búsqueda
title.option.docsdir: las carpetas de documentación
title.option.editor: el editor externo
title.option.eventignore: los eventos ignorados
title.option.extendedhinttags: qué recibe las otras pistas
title.option.externalcommand: el programa externo
title.option.followhints: cuándo se elige una pista filtrada
title.option.geolocation: el acceso a tu ubicación
synonyms.option.geolocation: permiso
title.option.hintchars: las letras de las pistas
synonyms.option.hintchars: caracteres
title.option.hintinputs: el texto de las pistas de los campos
title.option.hintmatching: cómo coinciden las pistas con el texto
title.option.hintmode: cómo se elige una pista
title.option.hinttags: qué recibe una pista
title.option.hinttimeout: la espera del número de una pista
title.option.history: el número de líneas recordadas
title.option.homepage: la página de inicio
title.option.langmap: la traducción de la distribución del teclado
title.option.mapsuggest: el número de teclas sugeridas
title.option.maxitems: el número de filas de la lista
title.option.maxmapdepth: la profundidad de las asignaciones
title.option.messages: el número de mensajes guardados
title.option.microphone: el acceso al micrófono
synonyms.option.microphone: permiso
title.option.newtaburl: lo que muestra una pestaña nueva
title.option.nextpattern: los textos del enlace a la página siguiente
title.option.notifications: si las páginas pueden notificar
synonyms.option.notifications: permiso notificaciones
title.option.pageinfo: las secciones de los datos de la página
title.option.passkeys: las teclas que van a la página
title.option.pointerposlocalid: a qué pertenece una posición del puntero
title.option.pointerpostype: qué posiciones del puntero son globales
title.option.previouspattern: los textos del enlace a la página anterior
title.option.requestheaders: las cabeceras de las peticiones
title.option.runtimepath: las carpetas de ejecución
title.option.sanitizeitems: qué cuenta como datos privados
title.option.sanitizeshutdown: los datos que se eliminan al iniciar
title.option.sanitizetimespan: desde cuándo se eliminan los datos
title.option.scroll: el tamaño de media página
title.option.scrollstep: el paso del desplazamiento
synonyms.option.scrollstep: velocidad distancia
title.option.searchpointeralignment: dónde cae el puntero en una coincidencia
title.option.shell: el shell
title.option.shellcmdflag: los argumentos del shell
title.option.suggestengines: los buscadores que dan sugerencias
title.option.suspendtimeout: cuándo se suspenden las pestañas inactivas
title.option.tabclosefocus: qué pestaña sigue a una cerrada
title.option.tabnewposition: dónde se abren las pestañas nuevas
title.option.tabskip: qué pestañas se saltan
title.option.timeoutlen: la espera de la tecla siguiente
title.option.urlseparator: el separador entre direcciones
title.option.useragent: el agente de usuario
title.option.verbose: cuántos mensajes se muestran
title.option.wildcase: si las mayúsculas cuentan al completar
title.option.wildmode: qué hace Tab al completar
title.option.wildoptions: cómo se listan las sugerencias
title.option.wordseparators: qué separa las palabras en las pistas
