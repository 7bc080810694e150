import.foreign: 'Esto parece {name}, que Vimana no puede importar. Si no lo es, elige su formato en Formato, o con --format.'
import.foreign.ideavim: una configuración de IdeaVim
import.foreign.vrapper: una configuración de Vrapper
import.foreign.uzbl: una configuración de uzbl
import.foreign.luakit: una configuración de luakit
import.foreign.dwb: una configuración de dwb
import.foreign.nyxt: una configuración de Nyxt
import.foreign.vim: una configuración de Vim o Neovim
import.foreign.shell: un script de shell
import.foreign.keys: una lista de atajos de un terminal o un gestor de ventanas
import.foreign.prose: texto corriente
import.foreign.vscode: una configuración de VS Code
import.foreign.json: un JSON de otro programa
import.ownRc: Esto es un vimanarc, que no necesita traducción. Pégalo en el editor del rc de la página de opciones.
import.otherFormat: Este es un archivo de {title}. Elige ese formato, o deja que Vimana lo detecte.
import.noSuchFormat: 'No existe el formato «{name}». Los formatos son: {ids}.'
import.deepJson: El JSON tiene demasiados niveles en la línea {line}.
import.notJson: Este archivo no tiene un objeto JSON, que es como este programa guarda sus ajustes.
import.afterJson: El JSON termina en la línea {line}, pero hay algo más después. Busca una llave de sobra, o quita lo que sigue.
import.unwrittenDefaults: Los valores predeterminados que el archivo omite
import.defaultsOf: Los valores predeterminados de {title}

import.reason.aliased: El archivo hace que esta tecla actúe como otra, así que esta asignación nunca se ejecuta.
import.reason.aliasChain: Su tecla de destino actúa a su vez como otra, y Vimana aplicaría los dos cambios. Asigna la tecla directamente a su comando.
import.reason.badScript: Este JavaScript tiene un error de sintaxis.
import.reason.commandOptions: 'Vimana no tiene un equivalente de este comando con {options}.'
import.reason.deadKeys: 'El lado derecho, «{name}», no es una acción ni las teclas de una asignación que Vimana tenga.'
import.reason.ignored: Esto tampoco tiene efecto en el otro programa.
import.reason.inlined: Su valor se escribe en las líneas importadas que lo usan.
import.reason.keyProgram: Solo se traducen teclas, o nombres de comandos unidos con +. Las condiciones y las opciones, no.
import.reason.ownPage: Esta dirección es propia del otro programa.
import.reason.platform: Esto solo se aplica en algunos sistemas o navegadores, y un rc no tiene condiciones así.
import.reason.searchTemplate: Vimana puede poner en una dirección todos los términos (%s) o palabras sueltas (de $0 a $9), pero no puede cambiarlos de esta forma.
import.reason.shortcut: Para dar un comando a un atajo del navegador, consulta :help :shortcut.
import.reason.siteBlock: Vimana no puede limitar esto a un sitio.
import.reason.siteStart: La línea que abre este bloque no se puede leer, así que no se sabe cuáles son sus sitios.
import.reason.numeric: Esto solo importa con numerichints. Para elegir las etiquetas por su texto, consulta :help hintmode.

import.note.allWindows: La sesión tiene las pestañas de todas las ventanas.
import.note.anyKey: Esto asigna solo la tecla *. En cVim representa todas las teclas sin asignación.
import.note.blankSearch: 'Sin términos, la palabra clave abre la dirección de búsqueda vacía. Se omite {setting}.'
import.note.commandOptions: 'Se omiten estas opciones: {options}.'
import.note.companionEditor: Esto necesita el programa auxiliar, y usa el programa de 'editor'.
import.note.escapeEnds: Esto inicia el modo de paso directo, que también termina con Escape.
import.note.everySite: Esto cambia el ajuste en todos los sitios. Para un solo sitio, consulta :help :site.
import.note.firstAddress: Una marca rápida tiene una sola dirección, así que solo se importa la primera.
import.note.hidesCommand: 'Esto sustituye al comando integrado :{name}.'
import.note.homepage: Esto abre la página de 'homepage', no la página de inicio del navegador.
import.note.inFront: La página se abre en una pestaña nueva, que pasa al frente.
import.note.lastWord: La última palabra que usa la dirección recoge también las que escribas después.
import.note.linkFormat: Cada pestaña se copia como un enlace de Markdown.
import.note.linkPattern: El patrón puede coincidir con cualquier parte del texto de un enlace. Ponlo entre ^ y $ para que abarque todo el texto.
import.note.notPinned: La pestaña nueva no se fija.
import.note.oneStep: Esto desplaza lo que indica 'scrollstep', no un píxel.
import.note.pageAddress: Esto copia la dirección de la página, también desde dentro de un marco.
import.note.recentWindow: La pestaña va a la otra ventana que usaste por última vez.
import.note.sameTab: La página se vuelve a cargar en la misma pestaña, que conserva su historial.
import.note.selectionOnly: Esto actúa solo sobre el texto seleccionado.
import.note.tabOrder: Cada pestaña nueva se abre justo a la derecha de la actual.
import.note.thisTab: Esto descarga la pestaña actual, no la de al lado.
import.note.thisTabToo: Esto recarga las pestañas de la ventana actual, incluida la pestaña actual.
import.note.topFrame: Esto va al marco principal, no un nivel más arriba.
import.note.typedHints: Escribir letras también filtra las etiquetas por su texto.
import.note.typedKeys: Las teclas se ejecutan como teclas de Vimana. Revisa las que eligen una etiqueta o actúan en el modo visual.
import.note.typedSequence: En un campo de texto, la primera tecla solo se escribe cuando la secuencia resulta ser otra.
import.note.untranslatedKeys: 'La asignación de {keys} no se ha traducido, así que esta no hace nada hasta que la asignes.'
import.note.shortcutKey: Elige la tecla de este atajo en la página que abre :dialog shortcuts.
import.note.takesKey: Esto espera una tecla más, que es el nombre de la marca. En cVim, eso necesita un * después de las teclas.
