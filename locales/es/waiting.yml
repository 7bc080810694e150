command.sleep: No hacer nada durante unos segundos o, con m detrás del número, milisegundos. Escape lo termina
command.wait: Esperar a que la página muestre un texto o un elemento o, si no, a que se cargue. Con !, esperar a que el texto o el elemento desaparezca
command.cedit.edit: Pone la fila en la línea de comandos para editarla, como en una macro
flag.wait.selector: Esperar un elemento que coincida con este selector CSS
flag.wait.timeout: Fallar tras estos segundos o, con m detrás del número, milisegundos. Por defecto, 10 segundos
title.sleep: No hacer nada durante un rato
synonyms.sleep: retardo macro
title.wait: Esperar la página, un texto o un elemento
synonyms.wait: hasta aparezca macro
title.play.bang: Reproducir una macro hasta que falle
synonyms.play.bang: repetir bucle
title.cedit.edit: Editar la fila
picker.key.edit: editar
picker.cannot.edit: Esta fila no se puede editar.
macro.playing: reproduciendo @{name}
macro.round: '@{name}, vuelta {round}'
macro.roundOf: '@{name}, vuelta {round} de {rounds}'
macro.escapeStops: Esc detiene
macro.neverFailed: La macro "{name}" se detuvo tras {limit} vueltas sin fallar. Es el límite de 'countlimit'.
wait.badTime: '"{text}" no es un tiempo. Escribe 2 para dos segundos, o 200m para 200 milisegundos.'
wait.longTime: El tiempo máximo de espera es de {limit} segundos.
wait.badSelector: '"{selector}" no es un selector CSS.'
wait.closed: La pestaña se cerró durante la espera.
wait.sleeping: en pausa, {seconds} s
wait.text: '"{text}"'
wait.textInTarget: '"{text}" en {selector}'
wait.waiting.load: esperando la página, {seconds} s
wait.waiting.appear: esperando {name}, {seconds} s
wait.waiting.go: esperando a que desaparezca {name}, {seconds} s
wait.failed.load: La página no terminó de cargarse en {seconds} s.
wait.failed.appear: '{name} no apareció en {seconds} s.'
wait.failed.go: '{name} seguía ahí después de {seconds} s.'
