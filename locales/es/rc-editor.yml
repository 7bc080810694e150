command.wq: En el editor del rc, guardar el texto y cerrar la pestaña. La pestaña sigue abierta si el texto tiene errores
title.wq: Guardar el texto del editor del rc y cerrarlo
option.vimeditor: Usar las teclas y los modos de Vim en el editor del rc de la página de opciones
title.option.vimeditor: las teclas de Vim en el editor del rc

rcEditor.synonyms: rc editor texto configuración script source vim
rcEditor.vimKeys: Teclas de Vim
rcEditor.vimLine: Comando o búsqueda de Vim
rcEditor.hint: Ctrl+S guarda, Ctrl+Espacio completa, F8 va al siguiente problema y Tab sale del editor.
rcEditor.vimHint: ':w guarda, y :wq además cierra la pestaña. Escape se queda en el editor. Tab o Mayús+Escape salen de él.'
rcEditor.notShown: ':wq solo funciona en el editor del rc. :wqall guarda la sesión y cierra el navegador.'
rcEditor.notSaved: No se guardó, porque las mismas líneas cambiaron en otro lugar. Elige qué texto conservar.
rcEditor.unsavedQuit: El texto no está guardado. :wq lo guarda y :q! lo descarta.
rcEditor.noFileName: ':{name} no admite aquí un nombre de archivo.'
rcEditor.problems: Errores y avisos
rcEditor.warning: Aviso
rcEditor.fix: Sustituir
rcEditor.fixLine: Sustituir la línea {line}
rcEditor.fixAll: Sustituir las {count} líneas
rcEditor.fixKey: Alt+Intro en el editor sustituye una línea.

warning.fails: '{keys} fallará al pulsarla. {error}'
warning.reservedKey: El navegador se reserva {key}, así que esta asignación nunca recibe la tecla.
warning.unclosedCmd: A <Cmd> le falta <CR> tras su comando, así que cada letra se pulsa como una tecla.
warning.unknownKey: '{name} no es el nombre de una tecla, así que significa esos caracteres uno a uno. Las teclas se escriben como <C-x>, <A-x>, <Space> y <F5>.'
warning.missingColon: 'Esto pulsa cada letra de "{name}" como una tecla. Para ejecutar el comando, escribe: {keys}'
warning.vimium: 'Esta línea está en el lenguaje de Vimium. En Vimana, escribe: {ours}'
warning.vimiumOnly: '"{name}" es una acción de Vimium, y Vimana no tiene traducción para ella en esta forma. Aquí cada letra se pulsa como una tecla.'

permission.confirmByKey: Una etiqueta o una macro no pueden conceder un permiso. Pulsa Intro para permitirlo.
