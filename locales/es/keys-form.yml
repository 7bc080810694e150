keys.form.intro: Elige una tecla para cambiarla o quitarla. Cada cambio se aplica al instante y se puede deshacer.
keys.form.synonyms: teclado asignaciones atajos combinaciones reasignar
keys.form.preset: Preajuste
keys.form.presetSynonyms: teclas predeterminadas restablecer Vimium Vimperator Vieb vimb DOCV
keys.form.aboutPreset: Las teclas de partida. Tus cambios se conservan.
keys.form.resetAll: Restablecer todas las teclas
keys.form.search: Buscar una acción o una tecla
keys.form.show: Qué mostrar
keys.view.basics: Básicas
keys.view.all: Todas
keys.view.changed: Cambiadas
keys.form.anyMode: En cualquier modo
keys.form.topics: Todas las teclas por tema
keys.form.otherChanges: Tus otros cambios
keys.form.exactKey: La tecla {keys}
keys.form.noChanges: No has cambiado ninguna tecla.
keys.form.noMatch: Ninguna acción coincide. Con "Nueva tecla" puedes asignar una tecla a cualquier comando.
keys.form.new: Nueva tecla
keys.form.add: Añadir tecla
keys.form.addFor: 'Añadir tecla: {description}'
keys.form.reset: Restablecer
keys.form.resetFor: 'Restablecer: {title}'
keys.form.change: Cambiar la tecla de «{title}» ({keys})
keys.form.remove: Quitar la tecla

keys.form.present: Pulsa una tecla para sustituir {keys}
keys.form.recording: Pulsa una tecla, o varias seguidas. No pulses Ctrl+W, Ctrl+T ni Ctrl+N, que el navegador se reserva.
keys.form.pressed: Elegiste {keys}. Enter guarda y Retroceso corrige.
keys.form.then: ', luego '
keys.form.writing: Escribe las teclas en la notación de Vim, como gT, <C-d> o <Space>f.
keys.form.write: Prefiero escribirlas
keys.form.record: Prefiero pulsarlas
keys.form.more: Comando y modo
keys.form.otherKeys: Teclas que se pulsan
keys.form.kind: La tecla debe
keys.form.kind.run: ejecutar un comando
keys.form.kind.start: empezar un comando que yo termino
keys.form.kind.press: pulsar otras teclas
keys.form.how.run: Escribe un comando, o palabras como "cerrar otras pestañas" y elige de la lista.
keys.form.how.start: La línea de comandos se abre con este texto, por ejemplo "tabopen !w".
keys.form.how.press: Escribe las teclas en la notación de Vim, por ejemplo 5j.
keys.form.suggestions: Sugerencias

keys.done.mapped: La tecla {keys} ahora hace «{title}».
keys.done.changed: Se cambió la tecla de «{title}» de {old} a {keys}.
keys.done.removed: Se quitó la tecla {keys} de «{title}».
keys.done.reset: Se restablecieron las teclas de «{title}».
keys.done.resetAll: Se restablecieron todas las teclas. Las de sitios concretos se conservan.
keys.done.preset: 'Se cambió el preajuste: {title}.'

keys.conflict.replaces: '{keys} ya está en uso. Si guardas, dejará de hacer «{description}».'
keys.conflict.reserved: El navegador se reserva {keys}, así que no llega a ninguna página ni asignación.
keys.conflict.longer: '{keys} tiene que esperar a la tecla siguiente, porque también es el inicio de {others}'
keys.conflict.shorter: '{keys} empieza por {others}, que tiene que esperar a la tecla siguiente.'
keys.conflict.count: '{keys} también inicia un contador.'
keys.conflict.typing: '{keys} ya no se podrá escribir en este modo.'
keys.form.press: Pulsa una tecla

shortcuts.keys: Las teclas se eligen en el navegador
shortcuts.aboutKeys: Solo la página del navegador puede dar una tecla a un atajo o cambiarla.
shortcuts.builtin: Integrados
shortcuts.popup: Abrir la ventana emergente de Vimana
shortcuts.own: Los tuyos
shortcuts.how: Escribe un comando, o palabras como "cerrar pestaña" y elige de la lista. Enter guarda. Un campo vacío borra el atajo.
shortcuts.set: El atajo {number} ahora hace «{title}».
shortcuts.cleared: Se borró el atajo {number}.
