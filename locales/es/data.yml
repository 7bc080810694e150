versions.title: Versiones
versions.intro: Tu vimanarc tal como estaba antes de cada uno de los últimos cambios y, más atrás, día por día.
versions.none: Todavía no hay ninguna versión anterior.
versions.until: 'Hasta {time} (líneas: {lines})'
versions.changes: Qué cambiaría al restaurar
versions.restore: Restaurar
versions.restored: Restaurado. El texto reemplazado es ahora otra versión.

backup.title: Copia de seguridad
backup.intro: Un solo archivo contiene tu vimanarc, tus scripts, marcas y macros, y todo lo demás que hayas guardado en Vimana. Antes de restaurarlo verás qué cambiaría.
backup.export: Exportar todo
backup.choose: Restaurar desde un archivo
backup.mode: Cómo restaurar
backup.merge: 'Combinar: conservar lo que no está en la copia. Si ambas tienen el mismo ajuste o nombre, usar el de la copia.'
backup.replace: 'Reemplazar: eliminar también lo que no está en la copia.'
backup.noChange: No cambiaría nada.
backup.kept: No está en la copia y se conserva
backup.rcStays: El vimanarc queda como está.
backup.rcChanges: El vimanarc cambia.
backup.counts: 'Otras entradas eliminadas: {removed}, sobrescritas: {changed}, añadidas: {added}.'
backup.removed: 'Se elimina: {name}'
backup.changed: 'Se sobrescribe: {name}'
backup.added: 'Se añade: {name}'
backup.store.rc: vimanarc
backup.store.scripts: Scripts
backup.store.macros: Macros
backup.store.registers: Registros
backup.store.quickmarks: Marcas rápidas
backup.store.globalmarks: Marcas globales
backup.store.localmarks: Marcas locales
backup.store.pointerPositions: Posiciones del puntero
backup.store.sessions: Sesiones guardadas
backup.store.plugins: Complementos
backup.store.plugins.data: Datos de los complementos
backup.position: a {x} píxeles del borde izquierdo y {y} del superior
backup.pluginOn: (activado)
backup.pluginOff: (desactivado)
backup.rcTooLong: El vimanarc superaría 1 MB, así que no se puede restaurar de esta forma.
backup.changedMeanwhile: No se cambió nada, porque tus datos han cambiado desde la vista previa. Revisa la nueva vista previa.
backup.previewUndo: Deshacer la restauración del {time}…
backup.undoChanges: Qué cambiaría al deshacer
backup.spared: 'Has cambiado lo siguiente desde la restauración, así que queda como está: {names}.'
backup.undo: Deshacer la restauración
backup.undone: Se deshizo la restauración.
backup.nothingToUndo: No hay ninguna restauración que deshacer.
backup.tooMuch: No se creó la copia de seguridad, porque superaría los {limit} MB. Borra los registros, scripts o complementos que no necesites.
backup.skipped: 'Esta versión de Vimana no puede restaurar lo siguiente, y lo omite: {names}.'
backup.actions: Este vimanarc ejecuta estos comandos cada vez que se inicia el navegador.
backup.trust: Confío en este archivo. Su vimanarc, sus complementos y sus macros pueden ejecutar JavaScript y programas, en la medida en que yo lo haya permitido.
backup.untrusted: No se cambió nada. Esta copia de seguridad podría ejecutar JavaScript o programas, así que tienes que indicar que confías en ella.
backup.restored: Restaurado. Puedes deshacerlo aquí, ahora o más tarde.
backup.notJson: 'No se cambió nada. El archivo no es JSON: {cause}'
backup.notOurs: No se cambió nada. No es una copia de seguridad de Vimana. Los archivos de otras herramientas van en Importar.
backup.newer: No se cambió nada. La copia de seguridad es de una versión más reciente de Vimana.
backup.invalid: No se cambió nada. La copia de seguridad está dañada en "{path}".
backup.tooBig: No se cambió nada. Una copia de seguridad nunca supera los {limit} MB.
