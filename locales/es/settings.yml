layout.menu: Menú

settingsSearch.label: Buscar en todos los ajustes
settingsSearch.none: No hay coincidencias con "{query}".
settingsSearch.count: 'Resultados: {count}'
settingsSearch.best: Los {shown} mejores de {count} resultados

general.title: General
general.intro: Cada cambio se aplica al instante, en todas las pestañas.
general.scrolling: Desplazamiento
general.hints: Pistas de enlaces
general.tabs: Pestañas y direcciones
general.pages: Páginas y teclas
general.more: Ver todas las opciones

allOptions.title: Todas las opciones
allOptions.intro: Cada opción, con el nombre que usa :set. El nombre enlaza con su ayuda.
allOptions.synonyms: avanzado ajustes
allOptions.noneChanged: No has cambiado ninguna opción.

appearance.title: Apariencia
appearance.intro: El aspecto de la línea de comandos, las pistas y las páginas de Vimana.
appearance.synonyms: aspecto estilo
appearance.pages: Páginas web
sample.label: Una muestra de las pistas, las coincidencias y la línea de comandos
sample.title: Muestra
sample.link1: Noticias
sample.link2: Mapas
sample.link3: Entrar
sample.text: La búsqueda marca esta {match} y cualquier otra {match}.
sample.match: palabra

setting.changed: '{title}: {value}'
setting.on: activado
setting.off: desactivado
setting.empty: nada
setting.other: Otro valor
setting.order: En este orden
setting.choice.ask: Preguntar cada vez
setting.choice.allow: Permitir
setting.choice.block: Bloquear

setting.about.smoothscroll: La página se desliza en vez de saltar, salvo que tu sistema pida reducir el movimiento.
setting.title.scrollstep: Distancia de desplazamiento
setting.about.scrollstep: Cuánto mueve la página cada pulsación de una tecla de desplazamiento.
setting.unit.scrollstep: px
setting.title.hintmode: Cómo eliges un enlace
setting.about.hintmode: Las pistas ponen una etiqueta en cada enlace y botón, para que puedas pulsarlo con el teclado.
setting.choice.hintmode.labels: Teclear las letras de su etiqueta
setting.choice.hintmode.filter: Teclear parte de su texto, o su número
setting.title.hintchars: Letras de las pistas
setting.about.hintchars: Las etiquetas se forman con estas letras. Pon primero las más fáciles de teclear.
setting.about.tabnewposition: Se aplica a las pestañas que abre Vimana.
setting.choice.tabnewposition.right: A la derecha de la pestaña actual
setting.choice.tabnewposition.left: A la izquierda de la pestaña actual
setting.choice.tabnewposition.start: Antes de todas las demás
setting.choice.tabnewposition.end: Después de todas las demás
setting.title.tabclosefocus: Al cerrar una pestaña
setting.about.tabclosefocus: Qué pestaña ves a continuación.
setting.choice.tabclosefocus.previous: La última que usaste
setting.title.newtaburl: Página de pestaña nueva
setting.about.newtaburl: Lo que ves cuando Vimana abre una pestaña vacía.
setting.choice.newtaburl.start: La página de inicio de Vimana
setting.choice.newtaburl.browser: La del navegador, donde no funcionan las teclas de Vimana
setting.other.newtaburl: Otra dirección
setting.example.newtaburl: https://example.com
setting.title.complete: Sugerencias de direcciones
setting.about.complete: Lo que sugiere Vimana mientras escribes una dirección o una búsqueda.
setting.choice.complete.s: Palabras clave de buscadores
setting.choice.complete.S: Sugerencias de los buscadores que permitas
setting.title.focuscontent: Impedir que las páginas tomen el teclado
setting.about.focuscontent: Las teclas de Vimana siguen funcionando cuando una página pone el cursor en su propio buscador.
setting.title.ignorecase: Ignorar mayúsculas al buscar texto
setting.about.ignorecase: Buscar "madrid" en la página también encuentra "Madrid".
setting.title.pdfviewer: Abrir los PDF en el visor de Vimana
setting.about.pdfviewer: Las teclas de Vimana funcionan en su propio visor. En el del navegador no pueden funcionar.
setting.title.timeoutlen: Tiempo para terminar una secuencia de teclas
setting.about.timeoutlen: Cuánto espera Vimana la siguiente tecla de una secuencia como gg.
setting.unit.timeoutlen: ms

setting.title.colorscheme: Tema
setting.about.colorscheme: Sistema y Alto contraste son claros u oscuros, según tu sistema. Un tema no cambia las páginas web.
setting.synonyms.colorscheme: oscuro claro noche colores contraste
setting.choice.colorscheme.default: Sistema
setting.choice.colorscheme.light: Claro
setting.choice.colorscheme.dark: Oscuro
setting.choice.colorscheme.contrast: Alto contraste
setting.choice.colorscheme.dusk: Crepúsculo
setting.choice.colorscheme.forest: Bosque
setting.choice.colorscheme.ocean: Océano
setting.choice.colorscheme.paper: Papel
setting.title.hintsize: Tamaño de las pistas
setting.about.hintsize: El tamaño de las letras en las etiquetas de los enlaces.
setting.unit.hintsize: px
setting.title.hintfont: Fuente de las pistas
setting.about.hintfont: La fuente de las etiquetas de los enlaces.
setting.choice.hintfont.mono: Monoespaciada
setting.choice.hintfont.sans: Sin serifa
setting.choice.hintfont.serif: Con serifa
setting.other.hintfont: Otra fuente instalada
setting.example.hintfont: Verdana
setting.title.darkmode: Modo oscuro en todos los sitios
setting.about.darkmode: Muestra oscuras las páginas claras, sin tocar sus imágenes. En Sitios puedes cambiarlo para un solo sitio.

setting.about.followhints: Se aplica cuando eliges un enlace tecleando su texto.
setting.choice.followhints.single: En cuanto solo queda un enlace
setting.choice.followhints.enter: Solo con Enter, o por su número
setting.choice.followhints.tab: Solo con Enter o por su número, y entre varios enlaces solo después de Tab
setting.unit.hinttimeout: ms
setting.about.sanitizetimespan: El periodo que abarca :sanitize cuando no le indicas ninguno.
setting.choice.sanitizetimespan.hour: La última hora
setting.choice.sanitizetimespan.twoHours: Las últimas dos horas
setting.choice.sanitizetimespan.fourHours: Las últimas cuatro horas
setting.choice.sanitizetimespan.today: Hoy
setting.choice.sanitizetimespan.all: Desde siempre
setting.example.sanitizetimespan: 30m, 12h, 7d, 2w
setting.about.suspendtimeout: Descargar una pestaña libera su memoria. Las que reproducen algo, están fijadas o tienen datos en un formulario siguen cargadas.
setting.choice.suspendtimeout.never: Nunca
setting.choice.suspendtimeout.quarter: Tras 15 minutos
setting.choice.suspendtimeout.hour: Tras una hora
setting.choice.suspendtimeout.day: Tras un día
setting.unit.suspendtimeout: ms
setting.about.verbose: Los errores y los avisos se muestran siempre.
setting.choice.verbose.errors: Solo errores y avisos
setting.choice.verbose.all: Todos los mensajes
setting.choice.verbose.log: Todos los mensajes, y registrar cada comando
setting.choice.verbose.show: Todos los mensajes, y mostrar cada comando
setting.choice.wildmode.listFull: Mostrar las coincidencias y tomar la siguiente
setting.choice.wildmode.full: Tomar la siguiente coincidencia
setting.choice.wildmode.listLongest: Mostrar las coincidencias y tomar su comienzo común
setting.choice.wildmode.longestFull: Tomar primero el comienzo común, y luego cada coincidencia
setting.example.wildmode: longest,list,full

sites.form.title: Sitios
sites.form.intro: Desactiva Vimana en un sitio, deja que el sitio reciba algunas teclas o muéstralo oscuro.
sites.add: Añadir un sitio
sites.add.about: 'example.com incluye sus subdominios. Para una parte de un sitio, añade una ruta: example.com/docs. Un * coincide con cualquier texto.'
sites.added: Se añadió {site}
sites.listed: '{site} ya está en la lista.'
sites.removed: Se quitó {site}
sites.removedPartly: Se quitaron las reglas de {site}, salvo las que solo puedes cambiar en tu vimanarc
sites.list: Tus sitios
sites.none: No has añadido ningún sitio. Vimana funciona igual en todos.
sites.enabled: Teclas de Vimana
sites.enabled.on: Vimana está activado en {site}
sites.enabled.off: Vimana está desactivado en {site}
sites.darkmode: Modo oscuro
sites.darkmode.on: El modo oscuro está activado en {site}
sites.darkmode.off: El modo oscuro está desactivado en {site}
sites.passkeys: Teclas para el sitio
sites.passkeys.set: '{site} recibe estas teclas: {keys}'
sites.passkeys.none: '{site} no recibe ninguna tecla de Vimana'
sites.keySet: Atajos propios de {site}
sites.keySet.on: '{site} tiene sus propios atajos'
sites.keySet.off: Vimana recupera sus teclas en {site}
sites.keySets: Sitios con atajos propios
sites.keySets.intro: Añade uno de estos, y el sitio recibe las teclas que usan sus propios atajos. Vimana conserva las demás.
sites.rules: Otras reglas, como comandos Ex
sites.rule: Regla
sites.rule.add: Añadir una regla
sites.rule.inRc: Editar en vimanarc
sites.rule.saved: Se guardó una regla de {site}
sites.rule.removed: Se quitó una regla de {site}
sites.search.off: Desactivar Vimana en un sitio
sites.search.off.synonyms: deshabilitar excluir exclusión lista negra web dominio
sites.search.dark: Modo oscuro en un solo sitio
sites.search.pass: Dejar que un sitio reciba algunas teclas
sites.search.pass.synonyms: pasar passkeys excluir conflicto web
