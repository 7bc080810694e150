command.sync: Sincronizar ahora e informar del resultado
command.sync.clear: Eliminar la copia del almacenamiento sincronizado del navegador
option.sync: Sincronizar el rc, las marcas rápidas, las marcas globales, las macros y la cola de lectura mediante la cuenta del navegador
sync.off: La sincronización está desactivada.
sync.synced: El almacenamiento sincronizado del navegador está al día.
sync.arriving: Todavía están llegando cambios de otro dispositivo.
sync.waiting: Tus cambios están guardados aquí y se enviarán en unos segundos.
sync.newer: La sincronización está en pausa, porque otro dispositivo tiene una versión más reciente de Vimana. Actualiza este. Todo sigue guardado aquí.
sync.full: 'Demasiado para sincronizar: {size} KB una vez comprimido, y el navegador permite {limit} KB. Todo sigue guardado aquí. Mueve una parte del rc a un script.'
sync.failed: 'No se pudo sincronizar; se volverá a intentar. Todo sigue guardado aquí. La causa: {cause}'
sync.changedMeanwhile: Tus datos cambiaron durante el proceso.
sync.collided: Hay conflictos entre los cambios de dos dispositivos ({count}), y se conservan ambos. Elige uno en :options, en Tus datos.
sync.cleared: Se eliminó la copia sincronizada. Un dispositivo con la sincronización activada volverá a enviar la suya.
sync.notErased: Borrado en este dispositivo, pero la copia sincronizada es de una versión más reciente de Vimana y se conserva. :sync clear elimina esa copia.
sync.title: Sincronización
sync.intro: Tus ajustes, marcas rápidas, marcas globales, macros y cola de lectura llegan a tus otros dispositivos mediante la sincronización del navegador, si has iniciado sesión en él.
sync.switch: Sincronizar este dispositivo
sync.now: Sincronizar ahora
sync.used: '{size} de {limit} KB en uso'
sync.part.rc: Tu vimanarc
sync.part.quickmarks: Marca rápida {name}
sync.part.globalmarks: Marca {name}
sync.part.macros: Macro {name}
sync.inEffect: en vigor
sync.keep: Conservar esta
sync.keepBoth: Conservar ambas
sync.collision: '{part}: dos dispositivos hicieron cambios distintos. ¿Cuál quieres conservar?'
