options.title: Opciones de Vimana
options.sections: Secciones
options.rc.title: vimanarc
options.intro: Tu configuración es este texto, con un comando Ex por línea, como "set scrollstep=80" o "nnoremap s G". Lo que ajustes o asignes en la línea de comandos también se escribe aquí.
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
options.helpOn: Ayuda sobre {name}
forms.notSetting: Ese comando no cambia ningún ajuste.
forms.unfit: '"{line}" no se puede escribir en el rc tal como está. Edita el texto en vimanarc.'

undoNotice.saved: El cambio está guardado.
undoNotice.undo: Deshacer
undoNotice.undoEarlier: Deshacer el cambio anterior
undoNotice.undone: 'Deshecho: {change}'
undoNotice.dismiss: Cerrar
undoNotice.changedSince: Ese cambio no se puede deshacer aquí, porque su línea de tu vimanarc se ha editado desde entonces.
