command.help: Abrir la ayuda de un comando, una opción, una tecla o un tema
command.listkeys: Mostrar las teclas que funcionan en esta página y buscar entre ellas
command.tutor: Abrir el tutorial

help.title: '{topic} - Ayuda de Vimana'
help.link: Ayuda
help.contents: Índice
help.keys: Teclas
help.commands: Comandos
help.options: Opciones
help.search: Buscar en la ayuda
help.results: Búsqueda de "{words}"
help.count: 'Temas encontrados: {count}'
help.unknown: No hay ayuda sobre "{topic}".{near}
help.noKey: Ninguna tecla coincide.
help.noSheet: Esta página no puede mostrar las teclas. Enter las abre en una pestaña.
help.sheetKeys: Escribe para buscar. Las flechas desplazan, Enter abre la ayuda y Escape cierra.
help.inMode: En modo {mode}
help.inNewTab: '{text}, en una pestaña nueva'
help.inManual: En el manual
help.notation: Lo que va entre llaves, `{braces}`, es obligatorio, y lo que va entre corchetes, `[brackets]`, se puede omitir, incluido el final de un nombre.
help.aliases: 'También se escribe: {names}.'
help.permission: Necesita el permiso "{name}".
help.definition: Tu definición
help.values: Valores
help.flags: Modificadores
help.short: Nombre corto
help.default: Predeterminado
help.present: Ahora
help.empty: (vacío)
help.change: Cambiarla en la página de opciones
help.ownKey: Asignación tuya, en modo {mode}
help.presetKey: Del preajuste, en modo {mode}
help.type.boolean: Activada o desactivada
help.type.number: Un número
help.type.string: Un texto
help.type.enum: Uno de varios valores
help.type.charlist: Caracteres distintos
help.type.stringlist: Elementos separados por comas
help.atLeast: como mínimo {min}
help.atMost: como máximo {max}
help.global: igual en todos los sitios

subject.scrolling: Desplazamiento
subject.hints: Pistas de enlaces
subject.opening: Abrir páginas y marcadores
subject.navigation: Navegación
subject.tabs: Pestañas y ventanas
subject.find: Búsqueda y selección
subject.marks: Marcas
subject.typing: Campos de texto
subject.reading: Puntero, multimedia y lectura
subject.saving: Guardar y descargas
subject.privacy: Privacidad y peticiones
subject.macros: Registros y macros
subject.cmdline: Línea de comandos y mensajes
subject.language: Modos y configuración
subject.scripting: Scripts y escritorio
subject.help: Ayuda y colores
subject.other: Otros
subject.own: Personalizados

tutorial.link: Tutorial
tutorial.title: Te damos la bienvenida a Vimana
tutorial.intro: Seis pequeños pasos y estarás navegando sin ratón.
tutorial.import: Trae tu configuración de Vimium o de otra herramienta.
tutorial.progress: Pasos completados
tutorial.skip: Omitir
tutorial.scroll.title: Desplázate
tutorial.scroll.text: Pulsa {down} varias veces para bajar. Con {up} subes.
tutorial.top.title: Salta
tutorial.top.text: Escribe {top} para volver arriba. Cuando haya dos letras, pulsa una y después la otra.
tutorial.hint.title: Haz clic sin el ratón
tutorial.hint.text: Pulsa {hint} y aparecerá una etiqueta en todo lo que admita un clic. Escribe la etiqueta del botón "Despegar".
tutorial.field.title: Escribe en un campo
tutorial.field.text: Teclea {field} para ir al campo y escribe algo. Allí las teclas son texto normal, hasta que salgas con `Esc`.
tutorial.find.title: Busca
tutorial.find.text: Hay algo escondido mucho más abajo. Pulsa {find}, escribe el nombre del metal amarillo y pulsa `Enter`.
tutorial.command.title: Ejecuta un comando
tutorial.command.text: Cada tecla representa un comando. Pulsa `:`, escribe `colorscheme dusk` y pulsa `Enter`.
tutorial.button: Despegar
tutorial.name: ¿Adónde vamos?
tutorial.treasure: Encontraste el oro.
tutorial.done: No necesitas nada más
tutorial.more.open: '{open} abre una dirección o una búsqueda, y {back} vuelve atrás.'
tutorial.more.tabs: '{previous} y {next} cambian de pestaña, y {close} cierra una.'
tutorial.more.keys: '{keys} muestra todas las teclas. `:colorscheme default` recupera los colores iniciales.'
tutorial.more.limits: El navegador no permite extensiones en sus propias páginas, así que allí las teclas no funcionan.

access.missing: El navegador no da acceso a Vimana a todos los sitios web, así que sus teclas pueden no funcionar en ellos.
access.grant: Permitir en todos los sitios
