import.heading: Importado de {title}
import.defaults: Los valores predeterminados de {title} que difieren de los del preajuste
import.mark.kept: 'Sin traducir: {remark}'
import.mark.differs: 'Nota: {remark}'
import.mark.code: 'Desactivado: {remark}'
import.empty: El archivo está vacío.
import.notText: No es un archivo de texto.
import.notIn: El archivo no está en {encoding}. Elige otra codificación.
import.unknownFormat: 'No parece una configuración de ninguno de estos: {titles}. Si lo es, elige su formato.'
import.badJson: 'Esta copia de seguridad está dañada o incompleta: {cause}'
import.ownBackup: Es una copia de seguridad de Vimana. Restáurala en la página de opciones, en Tus datos, Copia de seguridad.

import.reason.api: El navegador no ofrece a las extensiones ninguna forma de hacerlo.
import.reason.browser: El navegador ya lo hace o tiene un ajuste para ello.
import.reason.unbuilt: Vimana no tiene esta función.
import.reason.filters: Una ficha de tienda debe tener un único propósito, así que Vimana deja las listas de filtros a una extensión como uBlock Origin Lite. :blocklist admite un archivo hosts.
import.reason.interface: Una extensión no puede cambiar la interfaz del propio navegador.
import.reason.preference: Una extensión no puede cambiar las preferencias del navegador.
import.reason.needless: Vimana no lo necesita.
import.reason.file: Lee otro archivo, que no se importó.
import.reason.peerjs: Este JavaScript usa la API del otro programa, que Vimana no tiene. Consulta :help scripting.
import.reason.plugin: Es para los complementos del otro programa, que Vimana no puede ejecutar.
import.reason.css: Da estilo a la interfaz del otro programa. Para la de Vimana, consulta :help :highlight.
import.reason.conditional: Forma parte de un bloque if, cuya condición en JavaScript el importador no puede evaluar.
import.reason.finished: Está después de :finish, que termina el archivo.
import.reason.group: Vimana no tiene grupos. Si este grupo indica sitios, las asignaciones que lo siguen solo se aplican a esos sitios.
import.reason.except: Vimana no puede pasar a la página todas las teclas salvo algunas. Para indicar cuáles pasar, consulta :help passkeys.
import.reason.pipe: En Vimana, un comando no puede pasar su resultado al siguiente.
import.reason.layout: Las letras de los teclados no latinos ya actúan como la tecla que ocupa su lugar en el de EE. UU. Para los demás, consulta :help langmap.
import.reason.mode: Vimana no tiene ese modo.
import.reason.key: Vimana no tiene la tecla o acción {key}.
import.reason.notMapped: Esa tecla no tiene ninguna asignación que quitar.
import.reason.engine: El archivo no define la palabra clave de búsqueda "{name}". Consulta :help :searchengine.
import.reason.form: Esta forma del comando o de la opción no se puede traducir.
import.reason.unknown: El importador no lo reconoce.
import.reason.unknownCommand: 'El importador no conoce el comando "{name}". Puede ser un comando tuyo que no se tradujo.'
import.reason.unknownOption: 'El importador no conoce la opción "{name}".'

import.note.code: Ejecuta JavaScript o un programa. Si confías en él, quita las comillas del principio de la línea para activarlo.
import.note.colonStays: La tecla ":" se conserva, para que puedas abrir la línea de comandos.
import.note.colours: Solo se importan los colores, no los tamaños, los bordes ni las fuentes.
import.note.labelsOnly: Solo se importan las reglas CSS de las etiquetas de las pistas.
import.note.completion: Tab no completa los argumentos de este comando.
import.note.css: El estilo se aplica a la parte equivalente de Vimana, donde puede verse distinto.
import.note.darkens: Vimana cambia por sí mismo los colores de las páginas claras. No pide a los sitios su tema oscuro.
import.note.emptyLine: La línea de comandos se abre sin la dirección de la página. Para editarla, usa :editurl.
import.note.files: Tab no completa los nombres de los archivos locales.
import.note.firstOnly: Solo se usa el primer buscador de la lista.
import.note.fixedCount: Si escribes un contador antes de la tecla, no se multiplica por el de esta asignación.
import.note.foreground: La pestaña duplicada pasa al primer plano.
import.note.fullZoom: El zoom afecta a toda la página, no solo al texto.
import.note.idleKey: Vimana no tiene ningún comando en {key}, así que esa tecla pasa a la página.
import.note.later: Se ejecuta un poco más tarde que en el otro programa, una vez analizado el HTML de la página.
import.note.off: Vimana se desactiva en estas páginas, sin ninguna tecla para reactivarlo.
import.note.oneRule: Si varias de estas reglas coinciden con una página, solo se aplica la del patrón más largo.
import.note.oneTab: Cierra una de las pestañas que coinciden, no todas.
import.note.onlyF: Solo cambia la tecla F. Para otra tecla, asígnale :hint tab o :hint background.
import.note.ownHistory: Limita cuántos comandos y búsquedas se recuerdan, no cuántas páginas visitadas.
import.note.position: Las pestañas nuevas se mueven a esa posición una por una, así que su orden puede variar.
import.note.sequences: Vimana envía una secuencia de teclas a la página como eventos simulados, que algunos sitios ignoran.
import.note.noTabSearch: Vimana abre el texto como una dirección o una búsqueda. Para poner una pestaña abierta en una división, indícala con un rango, como en :/palabras/split.
import.note.printDialog: El diálogo de impresión se muestra siempre.
import.note.chromiumOnly: Esto solo funciona en Chromium. Firefox no ofrece a las extensiones ninguna forma de hacerlo.
import.note.firefoxOnly: Esto solo funciona en Firefox. Chromium no tiene contenedores.
import.note.nextStart: Los datos se borran la próxima vez que arranca el navegador, no al cerrarlo.
import.note.resourceUrl: El patrón solo se compara con la dirección solicitada, no con la de la página. Para una regla sobre una página, consulta :help :block.
import.note.somePermissions: Solo se importan los permisos de la cámara, el micrófono, la ubicación y las notificaciones.
import.note.sharedMode: Vimana une este modo con otro parecido, así que el cambio se aplica en ambos.
import.note.steps: La distancia se redondea a un múltiplo de 'scrollstep'.
import.note.tabOnly: Cierra la pestaña. Solo cierra el navegador si era la última.
import.note.thisWindow: Solo actúa sobre las pestañas de la ventana actual.

import.title: Importar
import.intro: Trae tu configuración de Vimium, Vimium C, cVim, Vim Vixen, Vimmatic, Vimperator, Pentadactyl, Vieb, vimb, Tridactyl, Surfingkeys, qutebrowser o DOCV. Verás el resultado antes de que cambie nada.
import.choose: Importar los ajustes de otro programa
import.paste: 'O pega su texto, por ejemplo las asignaciones de teclas personalizadas de Vimium:'
import.format: Formato
import.encoding: Codificación
import.detect: Detectar
import.assumed: El archivo no es Unicode y se leyó como {encoding}. Si las letras se ven mal, elige otra codificación.
import.summary: '{title}. Traducidas: {translated}; con una nota: {differs}; desactivadas: {code}; conservadas como comentarios: {kept}.'
import.attention: Qué revisar
import.line: 'Línea {line}:'
import.result: El resultado, que puedes editar
import.append: Añadir a mi vimanarc
import.replace: Reemplazar mi vimanarc
import.done: Se importaron los ajustes de {title}.
import.applied: Importado. Tus ajustes anteriores están en Versiones, más abajo.
import.actions: Las líneas que realizan acciones, como las que definen marcas rápidas, se ejecutan con :reloadconfig y al iniciar el navegador.
import.problems: 'Importado, pero la línea {line} del rc tiene un error: {message}'

import.table.title: Si vienes de {title}
import.table.intro: 'Esta página muestra cómo se llama en Vimana cada uno de tus ajustes anteriores, o por qué no tiene equivalente. [El importador](import.md) hace estos cambios por ti y selecciona `:preset {preset}`. Una palabra entre llaves representa un argumento.'
import.table.base: Para lo que no aparece aquí, consulta [Si vienes de {title}]({file}).
import.table.commands: Comandos
import.table.options: Opciones
import.table.actions: Acciones
import.table.same: Se llama igual en Vimana.
import.table.code: (se importa como comentario, porque ejecuta código)
