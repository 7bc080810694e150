command.pick: Mostrar una lista que se reduce mientras escribes, y abrir su mejor coincidencia
command.pick.tabs: Las pestañas abiertas
command.pick.history: Las páginas visitadas
command.pick.bookmarks: Los marcadores y sus carpetas
command.pick.closed: Las pestañas y ventanas cerradas
command.pick.sessions: Las sesiones guardadas
command.pick.marks: Las marcas
command.pick.jumps: La lista de saltos
command.pick.registers: Los registros
command.pick.macros: Las macros
command.pick.downloads: Las descargas
command.pick.headings: Los encabezados de la página
command.pick.matches: Las líneas de todas las pestañas abiertas que tienen un texto
command.cedit.open_tab: Abre la fila, o lo escrito, en una pestaña nueva
command.cedit.open_background: Abre la fila en una pestaña en segundo plano y deja abierta la lista
command.cedit.delete: Cierra o borra la fila y deja abierta la lista
command.cedit.undo: Recupera las últimas filas borradas o, si no hay, deshace lo escrito
command.cedit.copy: Copia la dirección o el texto de la fila
command.cedit.mark: Marca o desmarca la fila, para que la siguiente tecla actúe sobre todas las marcadas
command.cedit.mark_all: Marca o desmarca todas las filas
title.pick: Abrir la primera coincidencia de una lista
title.cedit.open_tab: Abrir la fila en una pestaña nueva
title.cedit.open_background: Abrir la fila en segundo plano
title.cedit.delete: Cerrar o borrar la fila
title.cedit.undo: Deshacer el último borrado
title.cedit.copy: Copiar la fila
title.cedit.mark: Marcar la fila
title.cedit.mark_all: Marcar todas las filas
picker.verb.open: abrir
picker.verb.switch: cambiar
picker.verb.reopen: reabrir
picker.verb.restore: restaurar
picker.verb.jump: ir
picker.verb.copy: copiar
picker.verb.play: reproducir
picker.verb.show: mostrar en la carpeta
picker.verb.pause: pausar
picker.verb.resume: reanudar
picker.verb.clear: quitar
picker.key.tab: pestaña nueva
picker.key.window: en esta ventana
picker.key.background: segundo plano
picker.key.close: cerrar
picker.key.delete: borrar
picker.key.mark: marcar
picker.empty: No hay nada en esta lista que coincida.
picker.noMatch: Nada en la lista coincide con "{text}".
picker.noRow: Elige antes una fila, con Tab o con las flechas.
picker.cannot.delete: Esta fila no se puede borrar.
picker.cannot.background: Solo una página que aún no está abierta se puede abrir en segundo plano.
picker.marked: 'Marcadas: {count}. Las teclas actúan sobre todas.'
picker.opened: 'Abiertas en segundo plano: {count}.'
picker.closed: 'Cerradas: {count}.'
picker.deleted: 'Borradas: {count}.'
picker.undoable: '{key} lo deshace.'
picker.notUndoable: El navegador no puede deshacerlo.
picker.pinned: La lista no cierra una pestaña fijada. Desfíjala, o usa :tabclose!
picker.notReopened: 'Pestañas que el navegador ya no recuerda y no puede reabrir: {count}.'
picker.undone: Deshecho.
picker.nothingToUndo: El navegador ya no puede deshacerlo.
overlay.tooLong: La línea de órdenes admite hasta {limit} caracteres, así que no se insertó este texto de {length}.
flag.bmark.folder: La carpeta donde guardarlo, como Trabajo/Docs; si falta, se crea
flag.bopen.folder: Abre en pestañas todos los marcadores de esta carpeta
bookmark.exists: '{title} ya está en los marcadores.'
bookmark.savedIn: '{title} guardado en {folder}'
bookmark.count: 'Marcadores: {count}'
bookmark.wholeFolder: 'Abrir toda la carpeta. Marcadores: {count}'
bookmark.noFolder: No hay ninguna carpeta de marcadores "{path}".{near}
bookmark.emptyFolder: La carpeta "{path}" no tiene marcadores.
bookmark.folderAndWords: Da a :bopen una carpeta o unas palabras, no ambas. Pon entre comillas una carpeta con espacios en el nombre.
command.grep: Busca en el texto de todas las pestañas abiertas y va a una coincidencia
command.gomatch: Va a una coincidencia de la lista de :grep
title.grep: Buscar en el texto de todas las pestañas
synonyms.grep: encontrar todas partes contenido abiertas
title.gomatch: Ir a una coincidencia de la lista
grep.prompt: Escribe el texto que buscar en todas las pestañas abiertas.
grep.line: Línea
grep.searching: 'Buscando: {done} de {total} pestañas. Coincidencias: {count}.'
grep.searched: 'Pestañas revisadas: {done} de {total}. Coincidencias: {count}.'
grep.cut: No todas están en la lista.
grep.skipped: 'Sin revisar: {tabs}'
grep.skippedRow: 'Sin revisar: {reason}'
grep.reason.unloaded: descargada
grep.reason.restricted: cerrada a las extensiones
grep.reason.silent: no responde
grep.badPlace: '"{place}" no es el lugar de una coincidencia. Usa :grep y elige una fila.'
grep.gone: Esa coincidencia ya no está.
