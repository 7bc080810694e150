command.hint: Etiquetar los objetivos de la pantalla y actuar sobre aquel cuya etiqueta escribas. Con un contador, elegir esa cantidad seguida. Con !, seguir eligiendo hasta pulsar Escape
command.hint.click: Hacer clic
command.hint.menu: Hacer clic derecho
command.hint.open: Abrir en esta pestaña
command.hint.tab: Abrir en una pestaña nueva
command.hint.background: Abrir en una pestaña en segundo plano
command.hint.window: Abrir en una ventana nueva
command.hint.private: Abrir en una ventana privada
command.hint.yank: Copiar la URL de un enlace
command.hint.yanktext: Copiar texto
command.hint.yankmarkdown: Copiar un enlace como Markdown
command.hint.yankanchor: Copiar la URL de un punto de esta página
command.hint.download: Descargar un enlace
command.hint.image: Abrir una imagen
command.hint.tabimage: Abrir una imagen en una pestaña nueva
command.hint.yankimage: Copiar una imagen
command.hint.saveimage: Guardar una imagen
command.hint.hover: Pasar el puntero por encima
command.hint.describe: Mostrar la dirección de un enlace y su descripción emergente
command.hint.teach: Elegir en qué hace clic una tecla en este sitio
command.hint.focus: Enfocar
command.hint.scroll: Elegir el panel que se desplaza
command.hint.select: Seleccionar texto
command.hint.hide: Ocultar
command.hint.media: Reproducir o pausar
command.hint.cmdline: Poner la URL de un enlace en la línea de comandos
command.hint.run: Ejecutar un comando con la URL de un enlace
command.hedit: Cambiar qué etiqueta está marcada o al frente. Asígnalo con :hnoremap
command.hedit.rotate: Traer al frente la siguiente de las etiquetas superpuestas
command.hedit.next: Al filtrar, señalar el objetivo siguiente para Enter
command.hedit.previous: Al filtrar, señalar el objetivo anterior para Enter
command.unhide: Volver a mostrar el último elemento que ocultaste con ":hint hide". Con un contador, esa cantidad. Con !, todos

option.hintchars: Los caracteres que forman las etiquetas de las pistas, empezando por los más fáciles de teclear.
option.hintmode: Cómo se elige una pista.
option.hintmode.labels: Por las letras de su etiqueta
option.hintmode.filter: Por el texto del propio objetivo, y por número entre los que queden
option.hintmatching: Cómo se compara lo escrito con el texto de un objetivo cuando 'hintmode' es filter.
option.hintmatching.contains: Cada palabra escrita aparece en cualquier parte del texto
option.hintmatching.wordstartswith: Las letras escritas inician palabras del texto, en orden
option.hintmatching.firstletters: Las letras escritas inician las palabras del texto, desde la primera y sin saltarse ninguna
option.wordseparators: Una expresión regular para lo que, además de los espacios, divide en palabras el texto de un objetivo.
option.followhints: 'Cuándo se elige un objetivo al filtrar las pistas por texto. 0: en cuanto queda solo uno. 1: al pulsar Enter o escribir su número. 2: como 1, pero si quedan varios hay que pulsar Tab antes de Enter'
option.hinttimeout: Cuántos milisegundos esperar otro dígito cuando escribes el número de pista 1 y también existe el 12. Con 0, esperar a Enter
option.hintinputs: Qué texto de un campo de formulario escribes al filtrar las pistas por texto. Se usa el primero de estos que tenga el campo
option.hintinputs.label: Su etiqueta o, en su defecto, su nombre accesible o su texto de ejemplo
option.hintinputs.value: Su contenido, salvo que sea una contraseña
option.hintinputs.name: Su atributo name
option.hinttags: Qué recibe una etiqueta para hacer clic y para abrir en una pestaña. Indica selectores CSS o expresiones XPath; "auto" es todo lo que Vimana encuentra por sí solo
option.extendedhinttags: Qué recibe una etiqueta en las acciones de pistas que no cubre 'hinttags', como copiar un enlace o un texto
option.hintlisteners: Dar pistas a los elementos en los que solo un script permite hacer clic. Esto añade un pequeño script a cada página. Un cambio se aplica en la siguiente carga de la página

hints.none.clickable: No hay nada en pantalla en lo que hacer clic.
hints.none.links: No hay enlaces en pantalla.
hints.none.images: No hay imágenes en pantalla.
hints.none.media: No hay video ni audio en pantalla.
hints.none.panes: No hay nada que desplazar en pantalla.
hints.none.texts: No hay texto en pantalla.
hints.none.anchors: No hay nada en pantalla con un ancla a la que enlazar.
hints.none.hoverable: No hay nada en pantalla sobre lo que pasar el puntero.
hints.none.focusable: No hay nada que enfocar en pantalla.
hints.none.blocks: No hay ningún bloque de texto, imagen ni otro bloque en pantalla.
mode.teach: PULSA LA TECLA QUE HARÁ CLIC AHÍ · Esc cancela
hints.taught: 'En {site}, {key} ahora hace clic en "{text}". La regla está en la página de opciones.'
hints.taughtNameless: En {site}, {key} ahora hace clic en ese objetivo. La regla está en la página de opciones.
hints.cannotTeachColon: '":" abre la línea de comandos, así que no puede hacer clic. Prueba con otra tecla.'
hints.noDescription: Ese objetivo no tiene dirección ni descripción emergente.
hints.notShowing: No hay etiquetas de pistas visibles.
hints.gone: La página quitó o cambió ese objetivo. Inténtalo de nuevo.
hints.absent: Nada en esta página corresponde a {target}.
hints.ambiguous: Hay {count} objetivos que corresponden a {kind} "{text}". Graba la macro en una página que tenga varios, para que anote cuál es.
hints.noCommand: '":hint {action}" no admite nada a continuación. Solo "run" y "cmdline" admiten un comando.'
hints.needsCommand: '":hint {action}" necesita un comando, como en ":hint run tabopen".'
hints.nothingHidden: No se ha ocultado nada en esta página.
hints.fewCharacters: "'hintchars' necesita al menos dos caracteres distintos."
hints.spaceCharacter: "'hintchars' no puede contener el espacio, que sirve para rotar las etiquetas."
hints.badSeparators: "'wordseparators' no es una expresión regular: {cause}"
hints.unbalanced: Falta cerrar un paréntesis, un corchete o unas comillas en el selector "{selector}".
hints.badSelector: '"{selector}", en ''{option}'', no es CSS ni XPath: {cause}'
hints.forbidden: Una página web no puede llevar a {url}.
hints.cannotDownload: 'El navegador se negó a descargar {url}: {cause}'
hints.privateDownload: Chromium no mantendría privada esta descarga. Abre el enlace o la imagen y guarda desde allí.
hints.downloading: Descargando {name}
hints.badImage: 'No se puede leer esa imagen: {cause}'
hints.yankedImage: Se copió una imagen de {width}×{height} píxeles
hints.noSelector: '-selector necesita un selector CSS o una expresión XPath.'
flag.hint.selector: Etiquetar solo lo que coincida con este selector CSS o esta expresión XPath
command.sendkeys: Entregar teclas a los atajos propios de la página
