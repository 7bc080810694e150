command.qpush: Poner esta página, una dirección o las pestañas de [range] al final de la cola de lectura
command.qunshift: Poner esta página, una dirección o las pestañas de [range] al principio de la cola de lectura
command.qpop: Abrir la primera página de la cola de lectura, o la que coincida con las palabras, y quitarla de la cola
command.qclear: Vaciar la cola de lectura. :queue undo recupera las páginas
command.queue: Listar la cola de lectura
command.queue.undo: Devolver a la cola lo último que quitó :qpop o :qclear
command.hint.queue: Poner un enlace al final de la cola de lectura
command.hint.queuefirst: Poner un enlace al principio de la cola de lectura
command.pick.queue: La cola de lectura
command.sanitize.queue: La cola de lectura
flag.qpush.title: El título con el que se lista la página
flag.qunshift.title: El título con el que se lista la página
title.qpush: Poner esta página en la cola de lectura
synonyms.qpush: leer después luego añadir guardar lista
title.qunshift: Poner esta página al principio de la cola de lectura
synonyms.qunshift: leer después luego primero
title.qpop: Abrir la siguiente página de la cola de lectura
synonyms.qpop: leer después luego lista
title.qclear: Vaciar la cola de lectura
title.queue: Mostrar la cola de lectura
synonyms.queue: leer después luego lista
title.queue.undo: Devolver páginas a la cola de lectura
title.hint.queue: Poner un enlace en la cola de lectura
synonyms.hint.queue: leer después luego
title.hint.queuefirst: Poner un enlace al principio de la cola de lectura
backup.store.queue: Cola de lectura
sanitize.kind.queue: la cola de lectura, también en los dispositivos sincronizados
sync.part.queue: Página en cola {name}
queue.title: Cola de lectura
queue.pageTitle: Título
queue.empty: La cola de lectura está vacía.
queue.pushed.back: 'En cola: {name}. Páginas en la cola: {count}.'
queue.pushed.front: 'Al principio de la cola: {name}. Páginas en la cola: {count}.'
queue.several: '{count} páginas'
queue.private: Esto dura hasta que se cierre la última ventana privada.
queue.cleared: 'Páginas quitadas de la cola: {count}. :queue undo las recupera.'
queue.restored: 'Páginas devueltas a la cola: {count}.'
queue.nothingToUndo: No hay nada que devolver a la cola.
queue.noMatch: Ninguna página de la cola coincide con "{text}".
queue.notPage: '"{url}" no es la dirección de una página web ni de un archivo, así que no se puede poner en la cola.'
queue.longAddress: Una dirección de la cola puede tener como máximo {limit} caracteres.
queue.rangeAndAddress: Indica un rango de pestañas o una dirección, no ambos.
queue.full: 'La cola de lectura está llena, pues puede ocupar {limit} KB. Páginas en ella: {count}. Quita algunas primero.'
queue.notOpened: '{url} no se abrió. Está al final de la cola.'
queue.refused: '{cause} La página está al final de la cola.'
