versions.title: Versiones
versions.intro: Los cambios de tus ajustes, del más reciente al más antiguo. Abre uno para volver a antes de él.
versions.none: Todavía no has cambiado ningún ajuste.
versions.changes: Volver atrás también revierte todos los cambios posteriores. Quita (-) y añade (+) estas líneas de tu vimanarc.
versions.restored: Se volvió a tus ajustes de antes del {time}.
versions.goBack: Volver a antes de este cambio
versions.showAll: Mostrar los {count} cambios

backup.title: Copia de seguridad
backup.intro: Un solo archivo contiene tu vimanarc, tus scripts, marcas y macros, y todo lo demás que hayas guardado en Vimana. Antes de restaurarlo verás qué cambiaría.
backup.export: Exportar todo
backup.choose: Restaurar una copia de seguridad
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
backup.notOurs: No se cambió nada. No es una copia de seguridad de Vimana. Los archivos de otros programas van en el recuadro de Importar, más arriba.
backup.newer: No se cambió nada. La copia de seguridad es de una versión más reciente de Vimana.
backup.invalid: No se cambió nada. La copia de seguridad está dañada en "{path}".
backup.tooBig: No se cambió nada. Una copia de seguridad nunca supera los {limit} MB.
backup.save: Guardar una copia de seguridad
backup.keepPrivate: No compartas el archivo. Contiene direcciones y texto que has copiado.
backup.changes: Qué cambiaría al restaurar
backup.restore: Restaurar

data.title: Tus datos
data.intro: Trae tus ajustes, guarda una copia, compártelos entre dispositivos o vuelve a unos anteriores.
data.synonyms.import: migrar convertir Vimium cVim Vixen Vimmatic Tridactyl Vimperator Pentadactyl Vieb vimb Surfingkeys qutebrowser DOCV
data.synonyms.backup: exportar restaurar guardar descargar archivo respaldo
data.synonyms.sync: sincronizar dispositivos equipos cuenta nube conflictos
data.synonyms.versions: historial deshacer revertir cambios anteriores

dropZone.how: Suelta un archivo aquí, o haz clic para elegirlo
dropZone.oneFile: Suelta aquí un solo archivo.
dropZone.unreadable: 'No se pudo leer "{name}". Debe ser un archivo, no una carpeta. La causa: {cause}'

rcChange.option: se cambió {title} a {value}
rcChange.optionEmptied: se vació {title}
rcChange.optionOn: se activó {title}
rcChange.optionOff: se desactivó {title}
rcChange.optionReset: se restableció {title}
rcChange.mapped: se asignó {keys} a «{title}»
rcChange.keyRemoved: se quitó la tecla {keys}
rcChange.keyReset: se restableció la tecla {keys}
rcChange.engineAdded: se añadió el buscador {name}
rcChange.engineChanged: se cambió el buscador {name}
rcChange.engineRemoved: se quitó el buscador {name}
rcChange.preset: se cambió el preajuste a {title}
rcChange.lineAdded: se añadió «{line}»
rcChange.lineRemoved: se quitó «{line}»
rcChange.onSite: '{change} para {site}'
rcChange.error: se añadió una línea con un error
rcChange.textOnly: se editó el texto sin cambiar ningún ajuste
rcChange.andMore: '{changes} y {count} más'
