command.actions: Muestra un menú con todo lo que se puede hacer con un enlace, una imagen, un vídeo, un texto o un campo. El menú es para lo que hay bajo el puntero, o para el campo en el que escribes. Si no, eliges un elemento por su etiqueta
title.actions: Mostrar qué se puede hacer con un elemento
synonyms.actions: menú contextual enlace imagen vídeo campo
mode.menu: MENÚ
hints.none.anything: No hay ningún enlace, imagen, vídeo, texto o campo en pantalla.
menu.pick: Mostrar el menú de un elemento
menu.gone: La página ha quitado ese elemento.
menu.keys: Pulsa la tecla de una fila, o j, k e Intro. Escape cierra.
menu.space: Espacio
menu.link: Enlace
menu.image: Imagen
menu.video: Vídeo
menu.audio: Audio
menu.field: Campo
menu.text: Texto
menu.selection: Selección
menu.element: Elemento
menu.hint.open: Abrir en esta pestaña
menu.hint.tab: Abrir en una pestaña nueva
menu.hint.background: Abrir en segundo plano
menu.hint.window: Abrir en una ventana nueva
menu.hint.private: Abrir en una ventana privada
menu.hint.split: Abrir en un panel arriba o abajo
menu.hint.vsplit: Abrir en un panel al lado
menu.hint.cmdline: Editar la dirección y abrirla
menu.hint.yank: Copiar la dirección
menu.hint.yankmarkdown: Copiar como Markdown
menu.hint.download: Descargar
menu.hint.image: Abrir en esta pestaña
menu.hint.tabimage: Abrir en una pestaña nueva
menu.hint.yankimage: Copiar la imagen
menu.hint.saveimage: Guardar
menu.hint.yanktext: Copiar el texto
menu.hint.select: Seleccionar el texto
menu.hint.click: Hacer clic
menu.hint.menu: Hacer clic derecho
menu.hint.hover: Pasar el ratón por encima
menu.hint.yankanchor: Copiar la dirección de este lugar
menu.hint.hide: Ocultar
menu.bookmark: Añadir a marcadores
menu.external: Abrir en el programa externo
menu.copyAddress: Copiar la dirección
menu.play: Reproducir
menu.pause: Pausar
menu.mute: Silenciar
menu.unmute: Activar el sonido
menu.loop: Repetir
menu.noLoop: Dejar de repetir
menu.showControls: Mostrar los controles
menu.hideControls: Ocultar los controles
menu.faster: Reproducir más rápido
menu.slower: Reproducir más despacio
menu.type: Escribir aquí
menu.editor: Editar en tu editor
menu.paste: Pegar
menu.clear: Borrar el texto
menu.search: Buscarlo en la web
menu.openFrame: Abrir su marco en una pestaña nueva
menu.hint.queue: Añadir a la cola de lectura
menu.fullscreen: Alternar la pantalla completa
menu.pip: Alternar la imagen en imagen
menu.table: Tabla
menu.tableForSpreadsheet: Copiar para una hoja de cálculo
menu.column: Copiar esta columna
