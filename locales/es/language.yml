command.set: Mostrar o cambiar opciones
command.setlocal: Mostrar o cambiar opciones solo para esta pestaña
command.setglobal: Mostrar o cambiar opciones, sin cambiar lo que :setlocal definió para esta pestaña
set.title: Opciones
set.allDefault: Todas las opciones tienen su valor predeterminado.
set.unknown: 'Opción desconocida: "{name}".{near}'
set.malformed: '"{text}" no es un ajuste. Escribe nombre, nonombre, nombre?, nombre!, nombre& o nombre=valor.'
set.invalid: "No se puede establecer '{name}': {cause}"
set.badOperator: no admite "{operator}".
set.notBoolean: '''{name}'' no es un interruptor, así que no admite "no".'
set.notInvertible: "'{name}' no tiene opuesto. Indica los valores que se alternan: {name}!=a,b"
set.globalOnly: "'{name}' es igual en todos los sitios y en todas las pestañas."
set.noTab: :setlocal necesita una pestaña. En el rc, usa :site o :autocmd.
set.langmapUneven: '"{part}" no empareja cada carácter con otro.'
set.presentValue: El valor actual

option.autosave: Guardar cada ajuste y asignación en el rc en cuanto los escribes. Si está desactivada, solo los guarda :mkrc
option.enabled: Si funcionan las teclas de Vimana. Desactívala con :site para ceder todas las teclas a un sitio
option.passkeys: Las teclas que van a la página en lugar de a Vimana, en notación de teclas
option.focuscontent: Seguir en modo normal cuando una página enfoca por sí sola un campo de texto
option.timeout: Abandonar una secuencia de teclas incompleta después de 'timeoutlen'
option.timeoutlen: Milisegundos de espera para la siguiente tecla de una secuencia
option.maxmapdepth: Hasta qué profundidad puede una asignación llamar a otras
option.countlimit: El mayor contador que se puede escribir, y el máximo de vueltas de :play!
option.langmap: Hacer que unos caracteres actúen como otros en los comandos. Tanto "aAbB" como "ab;AB" hacen que a actúe como A, y b como B

command.map: Asignar teclas en los modos normal y visual, o listar las asignaciones
command.noremap: Asignar teclas en los modos normal y visual. Tus otras asignaciones no se aplican al lado derecho
command.unmap: Quitar una asignación en los modos normal y visual, o devolver una tecla integrada a la página
command.mapclear: Restaurar las teclas predeterminadas de los modos normal y visual, o solo las que indiques. Con !, quitar también las asignaciones predeterminadas
map.about.map: Asignar teclas en modo {mode}, o listar sus asignaciones
map.about.noremap: Asignar teclas en modo {mode}. Tus otras asignaciones no se aplican al lado derecho
map.about.unmap: Quitar una asignación en modo {mode}
map.about.mapclear: Restaurar las teclas predeterminadas del modo {mode}, o solo las que indiques. Con !, quitar también las asignaciones predeterminadas
map.mode.normal: normal
map.mode.visual: visual
map.mode.insert: inserción
map.mode.cmdline: línea de comandos
map.mode.hints: pistas
map.mode.textarea: área de texto
map.mode.pointer: puntero
map.mode.passthrough: paso directo
map.title: Asignaciones
map.none: No se encontró ninguna asignación.
map.builtin: preajuste
map.unmapped: (cedida a la página)
map.notMapped: '"{keys}" no tiene ninguna asignación.'
map.badLeftSide: '"{keys}" no se puede teclear, así que no se puede asignar.'
map.tooLong: Una asignación puede partir de {limit} teclas como máximo.
flag.modes: Los modos que se usan en su lugar, como letras o nombres separados por comas
flag.builtin: No aplicar tus otras asignaciones al lado derecho
flag.ex: El lado derecho es un comando Ex
flag.silent: No mostrar ninguna salida
flag.nowait: No esperar a una asignación más larga
flag.count: Admite un contador
flag.nopersist: No guardarlo en el rc
flag.description: El texto que lo describe en los listados
flag.nargs: 'Cuántos argumentos admite: 0, 1, ?, * o +'
flag.bang: Admite un !
flag.complete: Cómo se autocompletan sus argumentos

command.abbreviate: Definir o listar abreviaturas para los campos y la línea de comandos
command.iabbrev: Definir o listar abreviaturas para los campos
command.cabbrev: Definir o listar abreviaturas para la línea de comandos
command.unabbreviate: Quitar una abreviatura
command.iunabbrev: Quitar una abreviatura de los campos
command.cunabbrev: Quitar una abreviatura de la línea de comandos
command.abclear: Quitar todas las abreviaturas
command.iabclear: Quitar todas las abreviaturas de los campos
command.cabclear: Quitar todas las abreviaturas de la línea de comandos
abbreviation.title: Abreviaturas
abbreviation.none: No se encontró ninguna abreviatura.
abbreviation.unknown: '"{text}" no es una abreviatura.'
abbreviation.invalid: '"{text}" no puede ser una abreviatura. Debe ser una sola palabra, como qeu, #i o def#, sin comillas dentro.'

command.command: Definir un comando propio, o listar los tuyos
command.delcommand: Eliminar un comando propio
command.comclear: Eliminar todos tus comandos propios
user.description: Comando definido por el usuario
user.title: Comandos de usuario
user.none: No se encontró ningún comando de usuario.
user.exists: El comando "{name}" ya existe. Usa :command! para reemplazarlo.
user.unknown: No existe el comando de usuario "{name}".{near}
user.badName: '"{name}" no sirve como nombre de comando. Empieza con una letra y sigue con letras, dígitos o "_".'
user.badAttribute: 'Atributo desconocido: "{name}". Existen -nargs, -bang, -count, -complete y -description.'

command.echo: Mostrar el valor de unas expresiones
command.echoerr: Fallar con un mensaje propio
command.execute: Ejecutar el valor de una expresión como comando
command.let: Establecer o mostrar variables, &opciones y @registros
command.unlet: Eliminar variables. Con !, no es un error que una variable no exista
variable.title: Variables
variable.none: No hay ninguna variable definida.
variable.unknown: 'Variable desconocida: "{name}".{near}'
variable.badName: No se puede dar un valor a "{name}".

command.silent: Ejecutar un comando y ocultar su salida. Con !, ocultar también sus errores
command.tab: Ejecutar un comando de modo que lo que abra vaya a una pestaña nueva
command.normal: Ejecutar teclas como si las hubieras pulsado. Con !, ignorar tus asignaciones
command.time: Ejecutar un comando [count] veces y mostrar cuánto tardó. Con !, no mostrar el tiempo
time.once: Tardó {total} ms.
time.many: Tardó {total} ms en {count} ejecuciones, {each} ms cada una.

command.site: Limitar opciones y asignaciones a los sitios que coincidan con un patrón, o listar esas reglas
site.title: Reglas de sitios
site.none: No se encontró ninguna regla de sitio.
site.notScoped: :{command} no se puede limitar a un sitio. Para ejecutar un comando en ciertas páginas, usa :autocmd.
site.badHost: '"{pattern}" no es un patrón de sitio. Escribe example.com, *.example.com/docs/* o /expresión regular/.'
site.badRegExp: '"{pattern}" no es una expresión regular: {cause}'

command.startinsert: Escribir en el campo enfocado. Si ningún campo tiene el foco, pasar todas las teclas a la página hasta pulsar Escape
command.stopinsert: Salir del campo o del modo paso directo
command.passthrough: Pasar todas las teclas a la página hasta pulsar Escape
command.passnext: Pasar las siguientes [count] teclas a la página
command.repeat: Repetir la última asignación

command.preset: Elegir las teclas integradas
command.preset.vimium: Las teclas de Vimium
command.preset.vimperator: Las teclas de Vimperator
command.preset.vieb: Las teclas de Vieb
command.preset.vimb: Las teclas de vimb
command.preset.docv: Las teclas de DOCV
command.preset.none: Solo ":"
command.source: Ejecutar los comandos de un script guardado, un archivo o una URL. Con !, ocultar sus errores
command.finish: Dejar de leer este script
command.scriptnames: Listar los scripts que se han ejecutado
command.mkrc: Escribir en el rc tus ajustes sin guardar. Con un nombre de archivo, escribir además el rc en ese archivo
command.reloadconfig: Descartar los ajustes sin guardar y volver a ejecutar el rc
command.options: Abrir la página de opciones
rc.problem: '{message} ({script}, línea {line})'
rc.noRegisters: El rc no puede leer registros.
rc.changedMeanwhile: No se guardó, porque entretanto el rc cambió en otro lugar. Guarda de nuevo para reemplazar ese cambio.
rc.private: No se guarda nada desde una ventana privada.
rc.unfit: 'No se pudo escribir "{commands}" en el rc, así que solo dura hasta que se cierre el navegador. Para conservarlo, añádelo a mano en :options.'
rc.unfitAfterError: 'No se pudo escribir "{commands}" en el rc, así que solo dura hasta que se cierre el navegador. Corrige la línea {line} de {script} en :options y ejecuta :mkrc. El error: {message}'
rc.saved: Guardado en el rc.
rc.nothingToSave: El rc ya tiene todos los ajustes.
rc.reloaded: Se recargó el rc.
rc.reloadsItself: El rc no puede recargarse a sí mismo.
source.title: Scripts
source.unknown: No existe el script "{name}".{near} Los scripts se escriben en la página de opciones.
source.notStored: El script "{name}" no está guardado. Escríbelo en la página de opciones. Si es una URL o un archivo como ./nombre, ejecuta :reloadconfig.
source.badName: '"{name}" no sirve como nombre de script. Usa letras, dígitos, ".", "-" y "_".'
source.insecure: 'No se descarga {url}: debe llegar por https o desde este equipo.'
source.unreachable: 'No se pudo obtener {url}: {cause}'
source.encoding: La línea {line} no es {encoding} válido. Guarda el archivo como UTF-8.
