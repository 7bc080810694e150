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
