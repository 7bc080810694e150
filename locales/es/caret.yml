command.caret: Mover un cursor por el texto de la página
command.caret.hint: Poner el cursor en un texto elegido con una pista
command.visual: Seleccionar texto con el teclado
command.visual.hint: Seleccionar un texto elegido con una pista
command.visual.last: Recuperar la última selección
command.visualline: Seleccionar líneas enteras con el teclado
command.caretmove: Mover el cursor o el extremo de la selección
command.caretmove.left: Una letra a la izquierda
command.caretmove.right: Una letra a la derecha
command.caretmove.down: Una línea abajo
command.caretmove.up: Una línea arriba
command.caretmove.word: A la palabra siguiente
command.caretmove.word_back: Al inicio de la palabra
command.caretmove.word_end: Al final de la palabra
command.caretmove.bigword: A la siguiente palabra tras un espacio
command.caretmove.bigword_back: Hacia atrás, a la palabra tras un espacio
command.caretmove.bigword_end: A la última letra antes de un espacio
command.caretmove.line_start: Al inicio de la línea
command.caretmove.line_text: A la primera letra de la línea
command.caretmove.line_end: Al final de la línea
command.caretmove.sentence: A la oración siguiente
command.caretmove.sentence_back: Al inicio de la oración
command.caretmove.paragraph: Al final del párrafo
command.caretmove.paragraph_back: Al inicio del párrafo
command.caretmove.top: Al inicio de la página, o al [count] por ciento
command.caretmove.bottom: Al final de la página, o al [count] por ciento
command.caretfind: Mover el cursor a una letra de su párrafo
command.caretfind.to: Avanzar hasta una letra
command.caretfind.till: Avanzar hasta justo antes de una letra
command.caretfind.back_to: Retroceder hasta una letra
command.caretfind.back_till: Retroceder hasta justo después de una letra
command.caretfind.again: De nuevo a esa letra
command.caretfind.reverse: De nuevo a esa letra, en sentido contrario
command.caretselect: Seleccionar la palabra, la oración o el párrafo donde está el cursor
command.caretselect.inner: Seleccionar sin los espacios contiguos
command.caretselect.around: Seleccionar con los espacios contiguos
command.caretselect.word: La palabra
command.caretselect.bigword: Todo lo que hay entre dos espacios
command.caretselect.sentence: La oración
command.caretselect.paragraph: El párrafo
command.selection: Actuar sobre el texto seleccionado
command.selection.yank: Copiar la selección
command.selection.yank_lines: Copiar las líneas seleccionadas
command.selection.open: Abrir la selección o buscarla en la web
command.selection.tabopen: Abrir la selección o buscarla en la web, en una pestaña nueva
command.selection.swap: Ir al otro extremo de la selección
command.selection.leave: Salir del modo cursor o visual
mode.caret: CURSOR
mode.visual: VISUAL
mode.visualline: LÍNEA VISUAL
caret.noText: Esta página no tiene texto que seleccionar
caret.noPrevious: No hay una selección anterior en esta página
caret.noSelection: No hay nada seleccionado. Empieza una selección con :visual
caret.noSeek: Todavía no se ha movido el cursor a ninguna letra
caret.needsLetter: Indica la letra a la que quieres ir
caret.noLetter: No hay más "{letter}" en este párrafo
