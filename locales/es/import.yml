import.heading: Importado de {title}
import.defaults: Las teclas iniciales de {title}, allí donde el preajuste tiene otras
import.mark.kept: 'Sin traducir: {remark}'
import.mark.differs: 'Nota: {remark}'
import.mark.code: 'Desactivado: {remark}'
import.empty: El archivo está vacío.
import.notText: No es un archivo de texto.
import.notIn: El archivo no está en {encoding}. Elige otra codificación.
import.unknownFormat: No parece una configuración de Vimium, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl ni DOCV.
import.badJson: 'Esta copia de seguridad está dañada o incompleta: {cause}'
import.ownBackup: Es una copia de seguridad de Vimana. Restáurala en Copia de seguridad.

import.reason.api: El navegador no ofrece a las extensiones ninguna forma de hacerlo.
import.reason.browser: El navegador ya lo hace o tiene un ajuste para ello.
import.reason.unbuilt: No está implementado.
import.reason.filters: Las listas de filtros de Adblock no están implementadas. :blocklist admite un archivo hosts.
import.reason.interface: Afecta a la interfaz de la propia ventana, que una extensión no puede cambiar.
import.reason.preference: Una extensión no puede cambiar las preferencias del navegador.
import.reason.needless: No tiene ningún efecto que haga falta aquí.
import.reason.file: Lee otro archivo, que no se importó.
import.reason.peerjs: Su JavaScript depende del funcionamiento interno del otro programa. Consulta :help scripting.
import.reason.plugin: Es para los complementos del otro programa, que aquí no funcionan.
import.reason.css: Es un estilo para partes propias del otro programa. Consulta :help :highlight.
import.reason.conditional: Depende de una condición en JavaScript.
import.reason.finished: El archivo termina en :finish.
import.reason.group: No hay grupos. Las asignaciones que siguen se limitan a los sitios del grupo, si los tiene.
import.reason.except: No está implementado pasar todas las teclas salvo algunas. Consulta :help passkeys.
import.reason.pipe: Los comandos no pueden pasar sus resultados a otros.
import.reason.layout: Las letras de los teclados no latinos ya actúan como la tecla que ocupa su lugar en el de EE. UU. Para los demás, consulta :help langmap.
import.reason.mode: Vimana no tiene ese modo.
import.reason.key: Vimana no tiene la tecla o acción {key}.
import.reason.notMapped: Esa tecla no tiene ninguna asignación que quitar.
import.reason.engine: El archivo no define la palabra clave de búsqueda "{name}". Consulta :help :searchengine.
import.reason.form: Escrito de esta forma no tiene traducción.
import.reason.unknown: No se reconoce.
import.reason.unknownCommand: '"{name}" es un comando que el importador no conoce, o uno tuyo que no se tradujo.'
import.reason.unknownOption: '"{name}" es una opción que el importador no conoce.'

import.note.code: Ejecuta JavaScript o un programa. Léelo y, para activarlo, quita las comillas que lo preceden.
import.note.colonStays: La tecla ":" se conserva, para que puedas abrir la línea de comandos.
import.note.colours: Solo se trasladan los colores, no los tamaños, los bordes ni las fuentes.
import.note.labelsOnly: Solo se trasladan las reglas de las etiquetas de las pistas.
import.note.completion: Sus argumentos no se autocompletan.
import.note.css: El estilo se aplica ahora a la parte equivalente de Vimana y puede verse distinto.
import.note.darkens: Oscurece las páginas claras, en lugar de pedirles su estilo oscuro.
import.note.emptyLine: La línea empieza vacía. :editurl empieza con la dirección de la página.
import.note.files: Los archivos locales no se autocompletan.
import.note.firstOnly: Solo se usa el primero.
import.note.fixedCount: El contador que escribas no se multiplica por este.
import.note.foreground: La copia pasa al primer plano.
import.note.fullZoom: El zoom afecta a toda la página, no solo al texto.
import.note.idleKey: Vimana no tiene ningún comando en {key}, así que esa tecla pasa a la página.
import.note.later: Se ejecuta un poco más tarde, una vez leído el documento.
import.note.off: Vimana se desactiva en estas páginas, sin ninguna tecla para reactivarlo.
import.note.oneRule: Si varias de estas reglas coinciden con una página, solo cuenta la más larga.
import.note.oneTab: Cierra una de las pestañas que coinciden, no todas.
import.note.onlyF: Solo cambia F. Las demás teclas eligen por separado entre :hint tab y :hint background.
import.note.ownHistory: Limita las líneas de comandos y las búsquedas, no las páginas visitadas.
import.note.position: Las pestañas se mueven allí una por una.
import.note.sequences: Una secuencia llega a la página como eventos de un script, que algunos sitios ignoran.
import.note.noTabSearch: Las palabras se abren o se buscan. Para separar una pestaña abierta, indica un rango, como en :/palabras/split.
import.note.printDialog: El diálogo de impresión se muestra siempre.
import.note.chromiumOnly: Esto solo funciona en Chromium. Firefox no ofrece a las extensiones ninguna forma de hacerlo.
import.note.firefoxOnly: Esto solo funciona en Firefox. Chromium no tiene contenedores.
import.note.nextStart: Los datos se borran la próxima vez que arranca el navegador, no al cerrarlo.
import.note.resourceUrl: El patrón se compara con la dirección del recurso, no también con la de la página. Para eso, consulta :help :block.
import.note.somePermissions: Solo se trasladan la cámara, el micrófono, la ubicación y las notificaciones.
import.note.sharedMode: Vimana tiene un solo modo para este y otro parecido, así que la asignación vale en ambos.
import.note.steps: La distancia se redondea a pasos de 'scrollstep'.
import.note.tabOnly: Cierra la pestaña, y el navegador solo si es la última.
import.note.thisWindow: Actúa sobre las pestañas de esta ventana.
import.note.variables: Aquí la dirección de la página está en $VIMANA_URL, y su título en $VIMANA_TITLE.

import.title: Importar
import.intro: Trae tu configuración de Vimium, Vimium C, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl o DOCV. Verás el resultado antes de que cambie nada.
import.choose: 'Elige un archivo:'
import.paste: 'O pega su texto, por ejemplo las asignaciones de teclas personalizadas de Vimium:'
import.format: Formato
import.encoding: Codificación
import.detect: Detectar
import.assumed: El archivo no es Unicode y se leyó como {encoding}. Si las letras se ven mal, elige otra codificación.
import.summary: '{title}. Traducidas: {translated}; con una nota: {differs}; desactivadas: {code}; conservadas como comentarios: {kept}.'
import.attention: Qué revisar
import.line: Línea
import.source: Original
import.remark: Qué se hizo con ella
import.result: El rc resultante
import.append: Añadir a mi rc
import.replace: Reemplazar mi rc
import.applied: Importado. El rc anterior está en Versiones.
import.actions: Las líneas que realizan acciones, como las que definen marcas rápidas, se ejecutan con :reloadconfig y al iniciar el navegador.
import.problems: 'Importado, pero la línea {line} del rc tiene un error: {message}'

import.table.title: Si vienes de {title}
import.table.intro: '[El importador](import.md) selecciona `:preset {preset}` y traduce según estas tablas. Las palabras entre llaves representan argumentos.'
import.table.base: Todo lo demás es igual que para [{title}]({file}).
import.table.commands: Comandos
import.table.options: Opciones
import.table.actions: Acciones
import.table.same: El mismo nombre.
import.table.code: (se importa desactivado)
