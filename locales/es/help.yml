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
help.bestOf: 'Los {shown} mejores de {count} temas'
help.noResults: Nada de la ayuda coincide. Prueba con menos palabras o con otras.
help.searchTip: Escribe lo que quieres hacer, o el nombre de un comando, una opción o una tecla.
help.fillerWords: dónde cuándo porqué hay se son tu tus debo desde
help.listWords: todos lista referencia
help.optionWords: cambiar
help.manualPage: Manual
help.prev: 'Anterior: {title}'
help.next: 'Siguiente: {title}'
help.examples: Ejemplos
help.example: Ejemplo
help.effect: Qué hace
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

chapter.start: Para empezar
chapter.page: En la página
chapter.browser: Páginas y pestañas
chapter.commands: Dar comandos
chapter.settings: Ajustes
chapter.privacy: Privacidad
chapter.extending: Ampliar Vimana
chapter.reference: Referencia
chapter.moving: Venir de otra herramienta
chapter.plugins: De tus complementos

manual.synonyms.getting_started: empezar principiante introducción primeros pasos aprender
manual.synonyms.help: ayuda documentación
manual.synonyms.recipes: recetas ejemplos trucos ideas
manual.synonyms.troubleshooting: problemas solución fallo error no funciona
manual.synonyms.troubleshooting.no_key_works_on_a_page: teclas no funcionan página
manual.synonyms.troubleshooting.one_key_does_nothing_or_the_wrong_thing: tecla asignación no funciona
manual.synonyms.troubleshooting.a_link_or_button_gets_no_label: faltan pistas etiquetas no aparecen
manual.synonyms.troubleshooting.the_wrong_part_of_the_page_scrolls: no se desplaza
manual.synonyms.troubleshooting.settings_do_not_reach_another_computer: sincronización no funciona
manual.synonyms.scrolling: desplazamiento
manual.synonyms.hints: pistas enlaces etiquetas
manual.synonyms.find: buscar
manual.synonyms.selection: selección cursor visual
manual.synonyms.text_fields: campos texto formulario escribir modo inserción
manual.synonyms.pointer: puntero ratón multimedia
manual.synonyms.reading: lectura
manual.synonyms.opening: abrir páginas
manual.synonyms.navigation: navegación marcas
manual.synonyms.tabs: pestañas ventanas
manual.synonyms.new_tab: pestaña nueva página inicio
manual.synonyms.splits: divisiones
manual.synonyms.saving: guardar descargas
manual.synonyms.palette: paleta
manual.synonyms.command_line: línea comandos
manual.synonyms.picker: selector listas
manual.synonyms.options_page: página opciones ajustes
manual.synonyms.changing_keys: cambiar teclas atajos personalizar
manual.synonyms.themes: temas colores apariencia
manual.synonyms.mappings: teclas asignaciones macros registros
manual.synonyms.configuration: configuración rc vimanarc archivo
manual.synonyms.your_data: datos copia seguridad exportar restaurar versiones ajustes
manual.synonyms.sync: sincronizar ajustes dispositivos
manual.synonyms.private_data: datos privados
manual.synonyms.requests: peticiones bloquear redirigir
manual.synonyms.privacy: privacidad telemetría datos permisos
manual.synonyms.threat_model: seguridad amenazas
manual.synonyms.scripting: scripts código
manual.synonyms.plugins: complementos api
manual.synonyms.companion: programa auxiliar terminal
manual.synonyms.language: lenguaje comandos sintaxis
manual.synonyms.import: importar migrar ajustes vimium tridactyl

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
