help.noKey: Ninguna tecla coincide.
help.noSheet: Esta página no puede mostrar las teclas. Enter las abre en una pestaña.
keysheet.prompt: 'Buscar teclas:'
keysheet.all: Ver todas las teclas
keysheet.everyday: Teclas básicas
keysheet.scroll: Desplazar
keysheet.help: Abrir la ayuda
keysheet.searchHelp: Buscar en la ayuda
keysheet.close: Cerrar

everyday.page: En la página
everyday.going: Direcciones y comandos
everyday.scrolling: Desplazamiento
everyday.tabs: Pestañas
