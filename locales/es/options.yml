options.title: Opciones de Vimana
options.sections: Secciones
options.rc.title: vimanarc
options.intro: Tu configuración es este texto, con un comando Ex por línea, como "set scrollstep=80" o "nnoremap s G". Lo que ajustes o asignes en la línea de comandos también se escribe aquí. Ctrl+S guarda.
options.text: Comandos Ex
options.script: Script
options.save: Guardar
options.delete: Eliminar
options.confirmDelete: ¿Eliminar el script "{name}"?
options.discard: ¿Descartar los cambios sin guardar?
options.unsaved: Aún sin guardar.
options.saved: Guardado.
options.savedWithProblems: Guardado. Se aplican todas las líneas salvo las siguientes.
options.problem: 'Línea {line}: {message}'
options.diff.same: No hay diferencias.
options.diff.label: Líneas añadidas y quitadas
options.newScript: Nuevo script
options.scriptName: El nombre con el que :source encontrará el script
options.merged: Entretanto cambió en otro lugar, y ese cambio ya está en tu texto. Aún sin guardar.
options.conflict: Algunas líneas que cambiaste también cambiaron en otro lugar. No se guarda nada hasta que elijas. Guardar tu texto haría lo siguiente.
options.keepMine: Guardar mi texto
options.takeTheirs: Usar el otro texto

options.add: Añadir
options.cancel: Cancelar
options.remove: Quitar
options.removeOne: Quitar {name}
options.reset: Restablecer
options.resetOne: Restablecer {name}
options.changedOnly: Solo lo que cambié
options.noMatch: No hay coincidencias.
options.search: Buscar en las opciones
options.helpOn: Ayuda sobre {name}
options.anyOf: 'Cualquiera de estos: {values}'
options.form.intro: Cada cambio se aplica al instante, en todas las pestañas, y se escribe en tu vimanarc.
forms.notSetting: Ese comando no cambia ningún ajuste.
forms.unfit: '"{line}" no se puede escribir en el rc tal como está. Edita el texto en vimanarc.'

keys.form.intro: Un preajuste aporta las teclas integradas, y las tuyas tienen prioridad. Pulsa el botón de una tecla para quitarla.
keys.form.preset: Preajuste
keys.form.resetAll: Restablecer todas las teclas
keys.form.confirmReset: ¿Deshacer todo lo que asignaste y desasignaste? Las reglas de sitios se conservan.
keys.form.search: Buscar comandos y teclas
keys.form.show: Qué mostrar
keys.form.all: Todos los comandos
keys.form.add: Añadir tecla
keys.form.addFor: 'Añadir tecla: {description}'
keys.form.recording: Pulsa las teclas. Enter las guarda y Escape detiene la grabación. No pulses Ctrl+W, Ctrl+T ni Ctrl+N, que el navegador se reserva.
keys.form.writing: Escribe las teclas en la notación de Vim, como gT, <C-d> o <Space>f.
keys.form.write: Prefiero escribirlas
keys.form.record: Prefiero pulsarlas
keys.conflict.replaces: '{keys} ya está en uso y perderá su función actual: {description}'
keys.conflict.reserved: El navegador se reserva {keys}, así que no llega a ninguna página ni asignación.
keys.conflict.longer: '{keys} tiene que esperar a la tecla siguiente, porque también es el inicio de {others}'
keys.conflict.shorter: '{keys} empieza por {others}, que tiene que esperar a la tecla siguiente.'
keys.conflict.count: '{keys} también inicia un contador.'
keys.conflict.typing: '{keys} ya no se podrá escribir en este modo.'

sites.form.title: Sitios
sites.form.intro: Cada regla es un comando que solo vale en ciertos sitios. "set noenabled" desactiva Vimana en ellos, y "set passkeys=jk" les cede j y k. Un patrón es un nombre de host, una dirección con * o una /expresión regular/.

engines.form.intro: Escribe una palabra clave antes de una búsqueda, como en ":open w Vimana". En la dirección, %s representa las palabras. Las sugerencias son opcionales y vienen de una dirección que responda en el JSON de OpenSearch.
engines.form.default: Una búsqueda sin palabra clave usa
engines.form.browser: el buscador del navegador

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

permissions.title: Permisos
permissions.intro: Vimana funciona sin estos permisos. El comando que necesita uno lo pide la primera vez que se usa.
permissions.granted: Concedido
permissions.notGranted: No concedido
permissions.grant: Conceder
permissions.revoke: Revocar
permissions.refused: El navegador lo dejó como estaba.
permissions.privacy: Por qué necesita Vimana sus otros permisos

undoNotice.saved: El cambio está guardado.
undoNotice.undo: Deshacer
undoNotice.undoEarlier: Deshacer el cambio anterior
undoNotice.undone: 'Deshecho: {change}'
undoNotice.dismiss: Cerrar
undoNotice.changedSince: Ese cambio no se puede deshacer aquí, porque su línea de tu vimanarc se ha editado desde entonces.
