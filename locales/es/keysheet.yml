help.noKey: Ninguna tecla coincide.
help.noSheet: Esta página no puede mostrar las teclas. Enter las abre en una pestaña.
help.sheetKeys: Escribe para buscar. Las flechas desplazan, Enter abre la ayuda y Escape cierra.

everyday.page: En la página
everyday.going: Direcciones y comandos
everyday.scrolling: Desplazamiento
everyday.tabs: Pestañas
