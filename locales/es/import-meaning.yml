import.translating: Traduciendo…
import.resultTooLong: La traducción supera 1 MB, que es lo máximo que cabe en un vimanarc. Quita del archivo las líneas que no necesites e impórtalo de nuevo.
import.table.keys: Teclas en el lado derecho de una asignación
import.reason.hidesBuiltin: Un comando con este nombre ocultaría el :{name} de Vimana. Ponle otro nombre.
import.reason.coloursOnly: Solo se importan los colores, y este estilo no tiene ninguno. Para el tamaño y la fuente de las etiquetas, consulta 'hintsize' y 'hintfont'.
import.reason.hintModes: Esta opción tiene una lista de elementos para cada modo de etiquetas. En Vimana, da al :hint de una asignación la opción -selector.
import.reason.homePath: Un navegador no sabe qué significa ~. Escribe la dirección entera, como file:///home/yo/inicio.html.
import.reason.variable: Vimana no puede rellenar {name} en este comando.
import.reason.misspeltKey: Surfingkeys tampoco conoce la tecla {key}. Escribe las teclas como <Ctrl-y> y <Space>.
import.note.afterHint: Los comandos que siguen a :hint pueden ejecutarse antes de que elijas un destino.
import.note.afterList: Las teclas que siguen al comando van a la lista de Vimana, que tiene otras teclas.
import.note.alreadyFree: Vimana no tiene ninguna asignación en estas teclas, así que no hace falta ninguna línea.
import.note.alsoAddresses: Un texto que parece una dirección se abre, no se busca.
import.note.browserMode: La tecla solo funciona en las páginas donde se ejecuta Vimana. Para una tecla que funcione en todas partes, consulta :help :shortcut.
import.note.builtIn: El :{name} de Vimana ya hace esto, así que no hace falta ninguna línea.
import.note.closeFocus: La opción 'tabclosefocus' decide qué pestaña pasa al frente.
import.note.copyPlugin: El comando es de un complemento. Se supone su plantilla habitual.
import.note.cssVariables: Se omiten los colores que vienen de las variables CSS del otro programa.
import.note.extensionPage: Esta página pertenece a otra extensión. Solo se abre mientras esa esté instalada, y el navegador puede rechazarla.
import.note.fieldsOnly: El editor solo se abre para campos de texto, no para la línea de comandos.
import.note.finalSpace: Se omite el espacio del final de la línea.
import.note.foregroundTab: La opción 'activate' decide si la pestaña nueva pasa al frente.
import.note.fromOne: Vimana numera las pestañas desde 1, no desde 0.
import.note.halfPages: La distancia se redondea a medias páginas.
import.note.hintLabels: Escribe la etiqueta o el texto de un destino. Vimana puede dar esa etiqueta a otro elemento.
import.note.keywordOnly: Define la palabra clave de búsqueda y no añade ningún marcador.
import.note.largest: El valor máximo de '{name}' es {value}, así que se usa ese.
import.note.leftOut: 'Se omite, porque Vimana no puede usarlo: {items}.'
import.note.loadsAtOnce: La pestaña se carga enseguida.
import.note.movedKey: Los navegadores se reservan {key}, así que esta asignación usa {standIn}.
import.note.movesOnly: Esto mueve el cursor. No amplía una selección.
import.note.noDialog: El archivo se guarda sin preguntar dónde.
import.note.noKeyword: Vimana no puede leer las palabras clave de búsqueda del navegador. Si «{keyword}» es una, defínela con :searchengine.
import.note.noVariable: Vimana no tiene {name}. Un programa recibe $VIMANA_URL, $VIMANA_TITLE y $VIMANA_SELECTION.
import.note.numbered: Las etiquetas que filtras por texto llevan números, sea cual sea 'hintchars'.
import.note.oneQuery: Cada %s recibe la consulta entera. Para dar a cada uno su propia palabra, escribe $0, $1, etc.
import.note.ownViewer: El código fuente se abre en el navegador, no en tu editor.
import.note.plainAddress: Copia la dirección de la página, no una dirección corta o canónica que la página indique.
import.note.reservedKey: Algunos navegadores se reservan {key}. En ellos la tecla hace lo que el navegador haga con ella, y esta asignación nunca se ejecuta.
import.note.staysOnTab: Si esa pestaña ya está delante, esto no vuelve a la pestaña que usaste antes.
import.note.tabKey: Tab completa con las listas de Vimana, que pueden tener otras entradas u otro orden.
import.note.tabOrWindow: Reabre lo último que se cerró, ya fuera una pestaña o una ventana.
import.note.tags: Las palabras se buscan también en los títulos y las direcciones de los marcadores, no solo en sus etiquetas.
import.note.visibleOnly: Solo reciben etiqueta los elementos visibles.
