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

access.missing: El navegador no da acceso a Vimana a todos los sitios web, así que sus teclas pueden no funcionar en ellos.
access.grant: Permitir en todos los sitios
