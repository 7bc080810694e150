# Why a name of another program has no translation, and what to use instead.
import.reason.darkTuning: El modo oscuro de Vimana no tiene ajustes finos. La extensión Dark Reader los tiene.
import.reason.hintKinds: Vimana elige qué lleva etiqueta por selector, no por tipo. Consulta :help 'hinttags'.
import.reason.hintLabels: Vimana crea y coloca las etiquetas por su cuenta. Puedes ajustar 'hintchars', 'hintmode', 'hintsize' y 'hintfont'.
import.reason.hintFilter: Un objetivo se elige por su etiqueta o por su texto. Consulta :help 'hintmode'.
import.reason.suggestions: Vimana ordena todas las sugerencias en una lista mientras escribes. Puedes ajustar 'complete', 'maxitems' y 'wildmode'.
import.reason.lineHistory: Vimana recuerda las líneas que escribes, y ninguna más. Puedes ajustar 'history' y 'histignore'.
import.reason.startPage: La página de inicio de Vimana solo lista las últimas páginas que has visitado. Pon en 'newtaburl' una página tuya, o usa marcas rápidas.
import.reason.layoutFixed: Los mensajes y las listas de Vimana tienen un solo lugar y tamaño. Puedes ajustar sus colores y 'messagetimeout'.
import.reason.byMapping: En Vimana, la asignación dice dónde se abre una página. Pon :tab delante de su comando para una pestaña nueva.
import.reason.marks: Las marcas funcionan como en Vim. Las minúsculas son de una página, las mayúsculas de todas, y duran hasta que las borras.
import.reason.fieldEntry: Vimana vuelve a donde dejaste un campo, y solo sale de él cuando tú sales. Consulta :help text-fields.
import.reason.passKeys: Toda tecla sin asignación va a la página. Para pasar también teclas asignadas, consulta :help 'passkeys'.
import.reason.urlEncoding: Vimana copia y entrega una dirección tal como la tiene el navegador, para que siempre abra la misma página.
import.reason.modifiers: En Vimana, una tecla modificadora o de bloqueo nunca es una tecla por sí sola.
import.reason.otherProgram: El navegador abre las direcciones que le dan otros programas antes de que las vea una extensión.
import.reason.mutedTabs: No hay un ajuste para esto. Para silenciar cada pestaña nueva, escribe autocmd TabNew * mute on.
import.reason.reopenedTabs: El navegador devuelve una pestaña reabierta a donde estaba. Para moverla, asigna una tecla a :undo seguido de :tabmove.
import.reason.outline: La lista de encabezados solo aparece cuando la pides, con :outline.
import.reason.scrollbars: Vimana solo puede ocultar las barras de desplazamiento de una página, con un estilo. Consulta :help :style.
import.reason.searchScope: Como en Vim, todas las pestañas comparten la última búsqueda, y abarca toda la página. Para buscar en todas, consulta :help :grep.
import.reason.mouse: Vimana deja el ratón al navegador y a la página.
import.reason.dialogs: Vimana no responde a los diálogos de una página, porque tendría que sustituir funciones en todas las páginas. El navegador ofrece bloquear una página que insiste.
import.reason.slowPages: El navegador decide cuándo ha fallado una página. Usa :stop y :reload.
import.reason.sponsorBlock: Una ficha de tienda debe tener un único propósito, así que Vimana deja esto a la extensión SponsorBlock.
import.reason.translation: Una ficha de tienda debe tener un único propósito, así que Vimana deja esto al traductor del navegador, o a una extensión como Simple Translate.
import.reason.suspending: Vimana solo suspende las pestañas que has dejado y que están en silencio. Consulta :help 'suspendtimeout'.
import.reason.userAgents: Vimana envía un solo User-Agent a un sitio. Consulta :help 'useragent'.
import.reason.pdf: Un PDF se abre en el visor de Vimana o como esté configurado el navegador. Consulta :help 'pdfviewer'.
import.reason.containers: Vimana elige un contenedor por sitio, y solo en Firefox. Consulta :help 'container'.
import.reason.clearing: Vimana borra datos por tipo y por lo recientes que son, cuando lo pides o al iniciar el navegador. Consulta :help :sanitize.
import.reason.feeds: Los navegadores ya no leen canales, y Vimana solo los enumera, con :pageinfo f.
import.reason.textDownload: Vimana descarga enlaces, imágenes y medios, pero no una dirección que solo es texto. Ábrela y usa :write.
import.reason.menuKeys: El menú de Vimana tiene teclas fijas, y solo :actions lo abre. Consulta :help menu.
import.reason.windowTitle: Una extensión solo puede poner texto delante del título de la ventana, y solo en Firefox. Consulta :help 'titlestring'.
import.reason.pageStyles: Pocas páginas ofrecen aún hojas de estilo alternativas, y Vimana no las cambia. Consulta :help :style y 'usermode'.
import.reason.oneCommand: Los únicos prefijos de Vimana para un comando son :tab, :silent, :site, :time y :tabdo. Consulta también :winopen, 'activate' y 'verbose'.
import.reason.tabGroups: Firefox ha quitado estos grupos. Para los grupos de pestañas de los navegadores actuales, consulta :help :tabgroup.
import.reason.extensions: Firefox no lo permite, y en Chromium haría falta el permiso para gestionar todas tus extensiones. Usa la página de extensiones del navegador.
import.reason.files: Vimana solo lee archivos a través de su programa auxiliar, y solo los que nombras. Consulta :help companion.
import.reason.helpFile: La ayuda de Vimana siempre se abre en su índice. Asigna una tecla a :help con un tema.
import.reason.pinning: En Vimana esto es un comando, no una opción. Consulta :help :pin.
import.reason.linkColours: Vimana colorea las etiquetas, no sus objetivos. Consulta :help :highlight.
import.reason.groups: Vimana no tiene grupos. Para quitar los ajustes de un sitio, consulta :help :site.
import.reason.debugging: Esto sirve para depurar el completado del otro programa.
import.reason.vimSyntax: Vimana no escribe un archivo de sintaxis. El de Vim, para el tipo de archivo vim, sirve para un vimanarc.
import.reason.scrollTime: El desplazamiento suave tiene una sola velocidad. Consulta :help 'smoothscroll'.
import.reason.shellBang: En Vimana, solo :!! repite el último comando del shell. Cualquier otro ! va al shell.
import.reason.downloadOrder: Vimana enumera las descargas por fecha. Escribe palabras para acotar la lista.
import.reason.findFlags: Vimana tiene una opción para cada una de estas marcas. Consulta :help 'ignorecase', 'linksearch' y 'regexsearch'.
import.reason.words: En Vimana, una palabra está hecha de las letras y los dígitos de cualquier idioma.
import.reason.lineNumbers: Vimana no numera las líneas de una página. Para moverte por los elementos de un sitio, consulta :help :jumpto.
import.reason.hintCommand: En Vimana, la asignación contiene el comando, como en nnoremap ;x <Cmd>hint run tabopen<CR>.
import.reason.newWindows: El navegador decide dónde se abren los enlaces de una página. Para abrir uno en esta pestaña, consulta :help :hint.
import.reason.blockMedia: Para no cargar audio ni vídeo, escribe block * media.
import.reason.spatial: En Vimana esto es un comando, no una opción. Asígnale teclas, como muestra :help :focusmove.
import.reason.caret: En Vimana, el cursor de texto es un modo. Consulta :help :caret.
import.reason.downloadCommand: Vimana da al programa la dirección como último argumento, y ninguna cookie. Consulta :help 'downloadcommand'.
import.reason.textJokes: Vimana no desordena el texto. Un plugin puede hacerlo.
import.reason.speech: Vimana no lee en voz alta. La vista de lectura del navegador sí.
import.reason.substitute: Esta forma no tiene traducción. Para cambiar la dirección con un patrón, consulta :help :substitute.
import.reason.clipboard: Vimana usa el portapapeles y sus propios registros. No usa la selección primaria de X11.
import.reason.jsUrls: En Vimana, un buscador es una dirección, no una función. Consulta :help :searchengine.
import.reason.tabMoves: Vimana tiene esto de otra forma. Consulta :help :tabattach y 'tabnewposition'.
import.reason.messageLine: Para mostrar un texto un momento, consulta :help :echo.
import.reason.selectMatch: Tras una búsqueda, :visual empieza en la coincidencia.
import.reason.pageHistory: El navegador decide qué páginas entran en su historial. La opción 'histignore' de Vimana es para líneas de comandos y búsquedas.
import.reason.event: Vimana no tiene ningún evento como {name}. Para ver sus eventos, consulta :help 'eventignore'.
import.reason.editText: Vimana edita los campos con los comandos de Readline. Consulta :help :iedit.
import.reason.openDownload: Vimana no abre los archivos descargados. Para mostrar uno en su carpeta, usa :downloads show.
import.reason.shiftedKey: Lo que escribe {key} depende de la distribución del teclado. Escribe el carácter mismo, como <A-@> para Alt+Mayús+2 en un teclado estadounidense.

import.note.ownMenu: El menú es para lo que hay bajo el puntero o para el campo en el que escribes. Si no, primero eliges un elemento por su etiqueta.
import.note.errorsStay: Los errores y los avisos se siguen mostrando.
import.note.tenMinutes: Un mensaje permanece diez minutos como mucho.
import.note.numbersInTitles: Los números se escriben en los títulos de las páginas.
import.note.titleStart: El texto va al principio del título de la ventana, y no sustituye al nombre del navegador. Solo funciona en Firefox.
import.note.mayFocus: Una página aún puede enfocar un campo, pero tus teclas siguen siendo comandos hasta que lo eliges.
import.note.ownCommands: El programa debe imprimir comandos de Vimana.
import.note.everyPage: Cada página se amplía al abrirse, aunque hubieras elegido otro zoom para su sitio. El ajuste de zoom predeterminado del navegador lo evita.
import.note.arrowKeys: Esto asigna las cuatro teclas de flecha y sustituye las asignaciones que les hayas dado antes.
import.note.waitsInTurn: Los comandos que vengan después también esperan, y Escape pone fin a la espera.
import.note.bestBookmark: Esto abre el marcador que mejor coincide con estas palabras, aunque ninguno tenga exactamente este título.
