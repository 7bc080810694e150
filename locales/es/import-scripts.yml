import.badScript: 'La línea {line} tiene un error de sintaxis: {cause}'
import.badAutoconfig: 'Esto no es un autoconfig.yml de qutebrowser: no tiene la sección «settings».'
import.tooComplex: Los bucles y las constantes hasta la línea {line} producen demasiado para importarlo.
import.tooDeep: El archivo tiene demasiados niveles de anidamiento para importarlo.
import.reason.afterExit: Una instrucción anterior puede terminar el script antes de esta línea, así que no es seguro que se ejecute.
import.reason.autoconfig: Esto carga autoconfig.yml. Importa ese archivo por separado.
import.reason.block: Lo que hace este bloque depende de una condición o de un valor que solo se sabría al ejecutar el archivo. No se importa nada de él.
import.reason.computed: Solo al ejecutar el archivo se sabría qué hace esto, y el importador no ejecuta nada.
import.reason.data: Son datos guardados, no un ajuste que tenga Vimana.
import.reason.function: Esto define una función. Sus instrucciones no se importan.
import.reason.internalPage: Esto se refiere a las páginas propias del otro programa.
import.reason.noEffect: Esto tampoco tiene efecto en el otro programa.
import.reason.nothingToCopy: En esta línea, {key} no tiene ningún significado que copiar.
import.reason.prefixMapped: Surfingkeys ignora esta asignación, porque {key} ya está asignada.
import.reason.replaced: Una línea posterior sustituye todo el diccionario en el que está esto.
import.reason.userscript: Esto ejecuta un userscript, que se comunica con qutebrowser de un modo que Vimana no admite.
import.reason.placeholder: Vimana no puede rellenar {name} aquí.
import.note.clipboardOnly: Esto abre el texto del portapapeles, aunque haya texto seleccionado.
import.note.nextInFront: La opción 'tabclosefocus' elige qué pestaña pasa al frente.
import.note.countsFromOne: Las líneas y las columnas se cuentan desde 1.
import.note.escapeLeaves: Escape también sale de este modo.
import.note.roundedPages: La distancia se redondea a páginas enteras o medias.
import.note.hintMode: La opción 'hintmode' elige el tipo de etiquetas.
import.note.hintsOnly: Esto solo se aplica a los enlaces que abres con pistas.
import.note.homeOnly: Solo :home usa esto, y abre solo la primera página. El navegador elige qué se abre al iniciarse.
import.note.imageItself: Esto abre la propia imagen, no un enlace que la rodee.
import.note.imitatedKeys: Vimana solo puede imitar las teclas. Algunas páginas y todos los atajos del navegador las ignoran.
import.note.inCommandLine: La dirección se edita en la línea de comandos, no en tu editor.
import.note.keysAtThisLine: Las teclas enviadas se sustituyen por los comandos que tienen en esta línea del archivo.
import.note.localMarks: Una marca con minúscula solo funciona en su página. Una con mayúscula funciona desde cualquiera.
import.note.nextKeyOnly: Esto pasa a la página la siguiente tecla, no todas las teclas durante un segundo.
import.note.ownEditor: Esto abre tu propio editor, para lo que hace falta el programa auxiliar.
import.note.ownKeysStay: Se mantienen Escape y las teclas propias de Vimana para la línea de comandos, las pistas y las selecciones.
import.note.ownNames: Las opciones y los comandos que escribas ahí tienen los nombres de Vimana.
import.note.paragraphs: El cursor va al final del párrafo, o vuelve a su principio.
import.note.passesKeys: Esto pasa todas las teclas a la página hasta Escape. No desactiva Vimana en el sitio.
import.note.primary: Esto usa el portapapeles, no la selección primaria.
import.note.quickmarks: Esto usa los marcadores del navegador. Tus marcas rápidas de qutebrowser no se importan.
import.note.savesPicture: La imagen se guarda en un archivo, no se muestra.
import.note.selectionSearch: Las teclas que buscan la selección necesitan texto seleccionado, y lo guardan en el registro s. No se asignan sus variantes para solo este sitio ni con mayúscula.
import.note.subdomains: La regla se aplica también a los subdominios de este servidor.
import.note.suggestions: No se importan las sugerencias del buscador.
import.note.tabHistory: Esto va a la pestaña que usaste antes de esta. Vimana no sigue recorriendo las pestañas que has usado.
import.note.closedLast: Esto reabre lo último que se cerró, sea una pestaña o una ventana.
import.note.uncertainKey: Un bloque anterior que no se ha traducido puede dar otro significado a {key}.
import.note.wordEnds: Esto borra una palabra, que también puede terminar en un signo de puntuación.
import.note.anyScheme: La regla se aplica tanto a http como a https.
import.note.anyFullscreen: Esto también sale de una pantalla completa que hayas activado tú.
import.note.defaultSession: Esto guarda la sesión «default», no la última que abriste.
import.note.localPage: El navegador puede negarse a abrir un archivo local para una extensión.
import.note.noRestart: Se omite el reinicio, porque el ajuste se aplica sin él.
import.note.takesAbbreviation: Con esto, :{name} deja de abreviar :{builtin}.
import.note.takesCount: Si escribes un número antes de la tecla, se aplica a su comando.
