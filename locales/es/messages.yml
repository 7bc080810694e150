command.messages: Listar los mensajes recientes, o los últimos [count]. Indica niveles o categorías para listar solo esos
command.messages.clear: Eliminarlos en lugar de listarlos
command.version: Mostrar las versiones y los ajustes que conviene incluir en un informe de error
option.verbose: 'Cuántos mensajes se muestran. 0: solo errores y advertencias. 1: todos los mensajes. 2: además, registrar cada comando en :messages. 9: además, mostrar cada comando'
option.messages: Cuántos mensajes se conservan para :messages
option.errorbells: Emitir un pitido cuando haya un error
option.visualbell: Hacer destellar el borde de la página cuando haya un error, en lugar de pitar
messages.title: Mensajes
messages.none: No hay mensajes
version.title: Versión
version.browser: Navegador
version.system: Sistema
version.preset: Preajuste
version.rc: rc
version.rcSize: 'líneas: {lines}, con errores: {errors}'
version.options: Opciones modificadas
version.permissions: Permisos

option.showmode: Mostrar el modo y si se está grabando o reproduciendo una macro
option.showcmd: Mostrar las teclas de un comando incompleto
option.mapsuggest: Cuántas teclas siguientes posibles se listan al hacer una pausa en una secuencia. Con 0, no se muestra ninguna lista
mode.insert: INSERCIÓN
mode.application: TODAS LAS TECLAS VAN A LA PÁGINA · Mayús+Esc para salir
mode.drawn: LAS TECLAS VAN A LA PÁGINA · Esc para salir
mode.passthrough: PASO DIRECTO
mode.passnext: PASAR LA SIGUIENTE TECLA
command.beep: Hacer sonar el aviso, o destellar la página si 'visualbell' está activa
