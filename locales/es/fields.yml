command.focusinput: Ir al último campo de texto que usaste o, si no, al primero visible. Un contador elige un campo por su número
command.focusinput.next: Ir al campo de texto siguiente
command.focusinput.previous: Ir al campo de texto anterior
command.textarea: Editar el campo de texto con los comandos de Vim
option.insertmode: Las áreas de texto empiezan en modo inserción. Si se desactiva, empiezan en modo área de texto
mode.textarea: ÁREA DE TEXTO
mode.textareavisual: ÁREA DE TEXTO VISUAL

fields.none: Esta página no tiene campos de texto.
fields.notInField: Ningún campo de texto tiene el foco. Asigna este comando en modo inserción.
fields.noText: Este campo no tiene texto que Vimana pueda editar.
fields.drawn: Este editor dibuja su propio texto, así que Vimana no puede editarlo. Usa las teclas del editor.
fields.notNumber: Firefox oculta el texto de un campo numérico mientras no sea un número.
fields.ownUndo: Este editor tiene su propia función de deshacer. Usa su tecla en modo inserción.
fields.needsCharacter: '"{action}" necesita un carácter, como en :tedit {action} x'

command.iedit: Editar el campo de texto con uno de los comandos de Readline
command.iedit.backward_char: Un carácter atrás
command.iedit.forward_char: Un carácter adelante
command.iedit.backward_word: Al inicio de la palabra
command.iedit.forward_word: Al final de la palabra
command.iedit.beginning_of_line: Al inicio de la línea
command.iedit.end_of_line: Al final de la línea
command.iedit.previous_line: Una línea arriba
command.iedit.next_line: Una línea abajo
command.iedit.backward_delete_char: Borrar el carácter anterior al cursor
command.iedit.delete_char: Borrar el carácter posterior al cursor
command.iedit.backward_kill_word: Cortar hasta el inicio de la palabra
command.iedit.kill_word: Cortar hasta el final de la palabra
command.iedit.unix_word_rubout: Cortar hacia atrás hasta un espacio
command.iedit.backward_kill_line: Cortar hasta el inicio de la línea
command.iedit.kill_line: Cortar hasta el final de la línea
command.iedit.kill_whole_line: Cortar la línea
command.iedit.upcase_word: Pasar la palabra a mayúsculas
command.iedit.downcase_word: Pasar la palabra a minúsculas
command.iedit.capitalize_word: Poner mayúscula inicial a la palabra
command.iedit.transpose_chars: Intercambiar los caracteres a ambos lados del cursor
command.iedit.transpose_words: Intercambiar las palabras a ambos lados del cursor
command.iedit.yank: Insertar lo último que se cortó
command.iedit.undo: Deshacer
command.iedit.redo: Rehacer

command.tedit: Moverse o editar en modo área de texto
command.tedit.left: Izquierda
command.tedit.right: Derecha
command.tedit.up: Arriba
command.tedit.down: Abajo
command.tedit.word: A la palabra siguiente
command.tedit.word_back: Retroceder al inicio de una palabra
command.tedit.word_end: Al final de una palabra
command.tedit.bigword: Al siguiente tramo sin espacios
command.tedit.bigword_back: Retroceder al inicio de un tramo sin espacios
command.tedit.bigword_end: Al final de un tramo sin espacios
command.tedit.line_start: Al inicio de la línea
command.tedit.line_text: Al primer carácter de la línea que no sea un espacio
command.tedit.line_end: Al final de la línea
command.tedit.top: A la primera línea, o a la línea [count]
command.tedit.bottom: A la última línea, o a la línea [count]
command.tedit.paragraph: Hasta después de este párrafo
command.tedit.paragraph_back: Hasta antes de este párrafo
command.tedit.bracket: Al paréntesis, corchete o llave que hace pareja
command.tedit.find: Avanzar hasta un carácter de la línea
command.tedit.find_back: Retroceder hasta un carácter de la línea
command.tedit.till: Avanzar hasta justo antes de un carácter de la línea
command.tedit.till_back: Retroceder hasta justo después de un carácter de la línea
command.tedit.find_again: Volver a buscar el mismo carácter
command.tedit.find_reverse: Buscar el mismo carácter en sentido contrario
command.tedit.inner: Un objeto de texto sin lo que lo rodea
command.tedit.around: Un objeto de texto con su espacio, sus comillas o sus paréntesis
command.tedit.delete: Borrar lo que abarque un movimiento o un objeto de texto
command.tedit.change: Cambiar lo que abarque un movimiento o un objeto de texto
command.tedit.yank: Copiar lo que abarque un movimiento o un objeto de texto
command.tedit.delete_char: Borrar el carácter
command.tedit.delete_char_back: Borrar el carácter anterior
command.tedit.delete_to_end: Borrar hasta el final de la línea
command.tedit.change_char: Cambiar el carácter
command.tedit.change_to_end: Cambiar hasta el final de la línea
command.tedit.change_line: Cambiar la línea
command.tedit.yank_line: Copiar la línea
command.tedit.insert: Insertar antes del carácter, o empezar un objeto de texto interior
command.tedit.append: Insertar después del carácter, o empezar un objeto de texto completo
command.tedit.insert_line: Insertar al inicio de la línea
command.tedit.append_line: Insertar al final de la línea
command.tedit.open_below: Abrir una línea debajo, o ir al otro extremo de la selección
command.tedit.open_above: Abrir una línea encima
command.tedit.put: Pegar texto después del carácter
command.tedit.put_before: Pegar texto antes del carácter
command.tedit.replace: Reemplazar el carácter por otro
command.tedit.toggle_case: Alternar el carácter entre mayúscula y minúscula
command.tedit.join: Unir la línea siguiente a esta
command.tedit.visual: Seleccionar por caracteres
command.tedit.visual_line: Seleccionar por líneas
command.tedit.repeat: Repetir el último cambio
command.tedit.undo: Deshacer
command.tedit.redo: Rehacer
command.tedit.escape: Cancelar, o salir del campo
