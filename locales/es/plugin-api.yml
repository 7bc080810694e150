option.eventignore.OptionSet: El valor de una opción ha cambiado. El patrón es el nombre de la opción

plugin.tooManyCalls: Una pestaña puede tener {limit} programas y peticiones en curso a la vez.
plugin.run.nul: El argumento de un programa no puede contener el carácter NUL.
plugin.run.oldCompanion: El programa auxiliar tiene la versión {version}, que no puede ejecutar programas para los plugins. Actualízalo y ejecuta "vimana install" y :companion restart.
plugin.run.slow: '"{program}" no terminó en {seconds} s y se detuvo.'
plugin.run.tooLarge: '"{program}" escribió más de {limit} MB y se detuvo.'
plugin.fetch.badUrl: vimana.fetch() necesita una dirección completa que empiece por "https://" o "http://".
plugin.fetch.local: '{host} es una dirección IP o un nombre local. Para acceder, vimana.fetch() necesita la opción "local".'
plugin.fetch.redirected: '{host} respondió con una redirección. Solo la sigue una petición GET o HEAD sin cabeceras.'
plugin.fetch.slow: '{host} no terminó su respuesta en {seconds} s.'
plugin.fetch.tooLarge: La respuesta de {host} ocupa más de {limit} MB.
plugin.fetch.failed: 'No se pudo obtener nada de {host}: {cause}'

picker.verb.choose: elegir
picker.choicesGone: Esta lista ya no está disponible. Pulsa Escape y ejecuta el comando otra vez.
prompt.noList: Vimana no puede mostrar una lista en esta página.

password.title: Un programa pide una contraseña
password.receiver: Solo la recibe el programa que ejecutó "vimana prompt".
password.submit: Aceptar
password.cancel: Cancelar
