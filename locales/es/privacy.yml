command.sanitize: Eliminar datos privados del navegador y de Vimana. El periodo solo limita las visitas, cookies, downloads, formdata y passwords. Los demás datos, como las marcas, se eliminan por completo. Con !, sin preguntar antes
flag.sanitize.timespan: Hasta cuándo borrar, en lugar de 'sanitizetimespan'
command.sanitize.all: Todo menos las contraseñas y, en Chromium, formdata
command.sanitize.cache: La caché
command.sanitize.commandline: Los comandos y las búsquedas que has escrito, y lo último que copiaste
command.sanitize.cookies: Las cookies
command.sanitize.downloads: La lista de descargas, no los archivos
command.sanitize.formdata: Lo que el navegador recuerda de los formularios. En Chromium, también las tarjetas de pago y las direcciones guardadas
command.sanitize.history: El historial, con el índice de Vimana, la lista de saltos, las líneas que abrieron páginas, lo último que copiaste y los mensajes
command.sanitize.macros: Las macros
command.sanitize.marks: Todas las marcas locales y globales y las posiciones del puntero, sea cual sea el periodo
command.sanitize.messages: El registro de mensajes
command.sanitize.offlineapps: Lo que han guardado los sitios, y sus service workers
command.sanitize.passwords: Las contraseñas guardadas, en Firefox
command.sanitize.registers: Los registros
command.sanitize.savedsessions: Las sesiones de :mksession
command.sanitize.sessions: Las cookies que duran hasta que se cierra el navegador, lo que cierra tu sesión en muchos sitios
option.sanitizeitems: Lo que borra :sanitize cuando no se le dan elementos. En Firefox, el valor predeterminado incluye también formdata
option.sanitizeshutdown: Los elementos de :sanitize que se eliminan cada vez que se inicia el navegador. Se eliminan por completo, sin preguntar
option.sanitizetimespan: 'Hasta cuándo elimina :sanitize las visitas, las cookies, las descargas, los datos de formularios y las contraseñas. Indica un tiempo como 30m, 12h, 7d o 2w, o un código: 0 es todo, 1 es una hora, 2 son dos horas, 3 son cuatro horas y 4 es hoy'
sanitize.always: desde siempre
sanitize.today: hoy
sanitize.last: desde hace {duration}
sanitize.badTimespan: '"{text}" no es un intervalo. Escribe de 0 a 4, o un tiempo como 30m, 12h, 7d o 2w.'
sanitize.nothing: "'sanitizeitems' está vacía. Di qué borrar, como en :sanitize history"
sanitize.noPasswords: Chromium no deja que una extensión borre contraseñas. Usa su gestor de contraseñas.
sanitize.willDelete: 'Se borrará ({span}):'
sanitize.kind.formEntriesAndCards: las tarjetas de pago guardadas, las direcciones guardadas y los datos recordados de formularios
sanitize.kind.formEntries: los datos recordados de formularios y búsquedas
sanitize.kind.passwords: las contraseñas guardadas
sanitize.kind.cookies: las cookies, lo que cierra tu sesión en los sitios
sanitize.kind.visits: el historial de páginas visitadas y pestañas cerradas
sanitize.kind.downloads: la lista de descargas, no los archivos
sanitize.kind.sessionCookies: las cookies que duran hasta que se cierra el navegador, lo que cierra tu sesión en muchos sitios
sanitize.kind.siteStorage: lo que han guardado los sitios, como borradores y archivos sin conexión, y sus service workers
sanitize.kind.cache: la caché
sanitize.kind.globalMarks: las marcas globales, también en los dispositivos sincronizados
sanitize.kind.localMarks: las marcas locales y las posiciones guardadas del puntero
sanitize.kind.macros: las macros, también en los dispositivos sincronizados
sanitize.kind.registers: el texto de los registros
sanitize.kind.savedSessions: las sesiones de pestañas que guardó :mksession
sanitize.kind.typedLines: los comandos y las búsquedas que has escrito, y la tecla que se repite
sanitize.kind.openedPages: la lista de saltos y los comandos escritos que abrieron páginas
sanitize.kind.recentRegisters: lo último que copiaste, el último comando y la última búsqueda
sanitize.kind.messages: el registro de mensajes
sanitize.confirm: ¿Borrar todo esto?
sanitize.cancelled: No se ha borrado nada.
sanitize.done: 'Borrado: {what}.'
sanitize.failed: 'No se pudo borrar: {items}'

option.private: Si esta ventana es privada. Al activarla se va a una ventana privada, y al desactivarla se cierran todas
command.privatemode: Ir a una ventana privada, o cerrarlas todas

command.cookies: Listar las cookies de este sitio, o las del host que indiques. * significa todos los sitios
command.delcookies: Eliminar las cookies indicadas de un sitio. Sin nombres, preguntar y eliminarlas todas. Con !, sin preguntar
cookies.title: Cookies de {host}
cookies.expires: Caduca
cookies.flags: Atributos
cookies.session: sesión
cookies.none: No hay cookies de {host}.
cookies.badHost: '"{host}" no es un host. Escribe example.com, o * para todos.'
cookies.whichHost: Esta página no es de ningún sitio. Nombra un host, o * para todos.
cookies.unknown: '{host} no tiene ninguna cookie "{name}".'
cookies.confirm: ¿Borrar todas las cookies de {host} ({count})?
cookies.inseparable: 'El navegador no puede borrar estas cookies sin otras del mismo nombre, así que se conservan: {names}'
cookies.deleted: 'Cookies borradas: {count}'

command.tabnewcontainer: Abrir una pestaña en un contenedor de Firefox. Si el contenedor no existe, se crea
command.container: Reabrir esta página en un contenedor de Firefox. El nombre "default" significa sin contenedor
command.containers: Listar los contenedores de Firefox, con sus sitios
command.delcontainer: Eliminar un contenedor de Firefox y sus cookies. Con !, sin preguntar antes
option.container: El contenedor de Firefox en el que siempre se abre un sitio. Se asigna con :site
container.title: Contenedores
container.color: Color
container.tabs: Pestañas
container.sites: Sitios
container.notInChromium: Solo Firefox tiene contenedores. En este navegador, usa una ventana privada u otro perfil.
container.badName: '"{name}" no puede nombrar un contenedor. Usa de 1 a 100 caracteres, en una línea.'
container.private: Las ventanas privadas no tienen contenedores.
container.already: Esta pestaña ya está en "{name}".
container.notWeb: Solo una página web puede pasar a un contenedor. Usa :tabnewcontainer.
container.unknown: No hay ningún contenedor "{name}".{near}
container.isDefault: '"default" significa ningún contenedor, y no se puede borrar.'
container.inUse: '"{name}" aún tiene pestañas ({count}). Ciérralas primero.'
container.confirm: ¿Borrar el contenedor "{name}" con sus cookies?
container.deleted: Se ha borrado el contenedor "{name}".
