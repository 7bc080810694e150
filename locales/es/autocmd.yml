command.autocmd: Ejecutar un comando cada vez que ocurre un evento, o listar esos comandos. Con !, quitarlos
command.doautocmd: Ejecutar ahora los autocomandos de un evento
option.eventignore: Eventos cuyos autocomandos no se ejecutan
option.eventignore.all: Todos los eventos
option.eventignore.Enter: Se inició el navegador, o se instaló o actualizó Vimana
option.eventignore.PageLoadPre: Está a punto de empezar una navegación
option.eventignore.LocationChange: Cambió la URL de la pestaña, aunque no se cargue otra página
option.eventignore.DOMLoad: Se leyó el documento de la página
option.eventignore.PageLoad: Se cargó la página, con sus imágenes y marcos
option.eventignore.TabEnter: Una pestaña pasó al primer plano
option.eventignore.TabLeave: Una pestaña dejó el primer plano
option.eventignore.TabNew: Se abrió una pestaña
option.eventignore.TabClosed: Se cerró una pestaña
option.eventignore.ModeChanged: Cambió el modo. El patrón es anterior:nuevo
option.eventignore.Fullscreen: Un elemento entró en pantalla completa o salió de ella
option.eventignore.DownloadPost: Terminó una descarga
autocmd.title: Autocomandos
autocmd.none: No se encontró ningún autocomando.
autocmd.badModes: '"{pattern}" no es un cambio de modo. Escribe anterior:nuevo, como en *:insert.'
autocmd.loop: 'Se detuvo "autocmd {event} {command}": se ejecutó {limit} veces seguidas sin que se pulsara ninguna tecla.'
