set.notByTab: El navegador aplica '{name}' por sitio, no por pestaña. Usa :site.
follow.private: Esto no tiene efecto desde una ventana privada, pues todas las ventanas comparten las reglas del navegador. Hazlo en una ventana normal.

requests.types: Tipos
requests.hostOnly: El navegador solo puede hacer esto para un host entero como example.com, no para "{pattern}".
requests.noHost: '"{pattern}" no tiene host. Las reglas solo se aplican a peticiones a servidores.'
requests.notAscii: Los navegadores solo aceptan ASCII en "{pattern}". Escribe los hosts en Punycode, y el resto con códigos %.
requests.notRe2: Una regla de peticiones no puede tener aserciones ni referencias hacia atrás, como "{construct}" en "{pattern}".
requests.refused: 'El navegador rechaza "{line}": {cause}'
requests.tooComplex: su patrón es demasiado largo o complejo. Divídelo en varias reglas.
requests.tooMany: 'Algunas reglas de peticiones no se aplican: hay más de {most}, o el navegador ha rechazado {refused}. Para muchos hosts, usa :blocklist.'
requests.restart: Reinicia el navegador una vez. Hasta entonces no aplica ninguna regla de peticiones.

command.redirect: Enviar las direcciones que coinciden con un patrón a otro host o dirección, o listar las redirecciones
command.delredirect: Quitar una redirección
redirect.title: Redirecciones
redirect.target: Destino
redirect.none: No hay redirecciones.
redirect.unknown: No hay ninguna redirección para "{pattern}". :redirect las lista.
redirect.badTarget: '"{target}" no es un host ni una dirección que empiece por http:// o https://.'
redirect.needsRegExp: $1 representa un grupo, así que el patrón debe ser una /expresión regular/.
redirect.noGroup: '"{pattern}" no tiene el grupo {group}.'
redirect.manyGroups: Una redirección puede tener {most} grupos como máximo. Escribe los demás como (?:…).
redirect.loop: 'Esta redirección formaría un bucle: {chain}'
redirect.looped: '{url} redirige en bucle, probablemente por "{line}". :delredirect lo quita.'

command.block: Bloquear las peticiones que coinciden con un patrón, o solo las de ciertos tipos. Sin patrón, listar las reglas
command.allow: Permitir peticiones que :block o una lista de bloqueo detendrían
command.delblock: Quitar las reglas :block y :allow de un patrón
block.title: Peticiones bloqueadas y permitidas
block.none: No hay reglas :block ni :allow.
block.unknown: Aquí no hay ninguna regla para "{pattern}". :block las lista. Una creada con :site se quita con :site.

command.blocklist: Bloquear todos los hosts que figuran en una lista. La lista puede ser una URL, un archivo o un script guardado
command.delblocklist: Quitar una lista de bloqueo
command.blocklists: Listar las listas de bloqueo o, con !, volver a leerlas
blocklist.title: Listas de bloqueo
blocklist.hosts: Hosts
blocklist.skippedLines: Líneas omitidas
blocklist.notLoaded: sin cargar
blocklist.none: No hay listas de bloqueo.
blocklist.unknown: No hay ninguna lista de bloqueo "{source}". :blocklists las lista.
blocklist.loaded: 'Hosts bloqueados por {source}: {count}.'
blocklist.skipped: 'Líneas que no bloquean ningún host: {count}. La primera es la {line}, "{text}".'
blocklist.failed: No se ha cargado la lista de bloqueo {source}. {cause}
blocklist.empty: No tiene hosts.
blocklist.noHosts: 'No es un archivo hosts: la línea {line} es "{text}". Escribe example.com o 0.0.0.0 example.com en cada línea.'
blocklist.tooLong: Una lista puede ocupar 16 MB como máximo.
blocklist.tooMany: Con ella las listas tendrían {total} hosts, y el límite es {most}.
blocklist.manyLists: Puede haber {most} listas de bloqueo como máximo.

option.requestheaders: 'Cabeceras que cambiar en las peticiones: Nombre~valor pone una, y Nombre la quita'
option.useragent: La cabecera User-Agent que se envía. En ella, %default representa la cabecera del navegador y %sys, el sistema operativo de esa cabecera
headers.badName: '"{name}" no puede nombrar una cabecera. Escribe Nombre~valor, y una coma en un valor como \,'
headers.badValue: una cabecera solo admite ASCII imprimible, y "{value}" tiene algo más.
headers.badVariable: no existe {variable}. Usa %default o %sys.
headers.inherited: solo un host entero puede prescindir de la cabecera "{name}" que cambia una regla más amplia. Nómbrala para quitarla.

option.scripts: Permitir que las páginas ejecuten JavaScript
option.images: Permitir que las páginas carguen imágenes
option.popups: Permitir que las páginas abran ventanas sin un clic. Solo en Chromium
option.notifications: Si las páginas pueden mostrar notificaciones. Solo en Chromium
option.camera: Si las páginas pueden usar la cámara. Solo en Chromium
option.microphone: Si las páginas pueden usar el micrófono. Solo en Chromium
option.geolocation: Si las páginas pueden conocer tu ubicación. Solo en Chromium
sites.originOnly: El navegador guarda este ajuste por host, esquema y puerto, como en https://example.com:8443, y no para "{pattern}".
sites.notInFirefox: Firefox no deja que una extensión fije {names} para un sitio. Usa Permisos en sus propios ajustes.
