command.cmdline: Abrir la línea de comandos con un texto ya escrito
command.cedit: Editar la línea de comandos. Asígnalo con :cnoremap
command.cedit.complete: Autocompletar, según indique 'wildmode'
command.cedit.complete_back: Autocompletar hacia atrás, según indique 'wildmode'
command.cedit.next: Elegir la sugerencia siguiente
command.cedit.previous: Elegir la sugerencia anterior
command.cedit.next_page: Bajar una página en las sugerencias
command.cedit.previous_page: Subir una página en las sugerencias
command.cedit.older: Recuperar una línea más antigua que empiece como esta
command.cedit.newer: Recuperar una línea más reciente que empiece como esta
command.cedit.up: Subir por las sugerencias si hay una elegida; si no, retroceder en el historial
command.cedit.down: Avanzar en el historial si se recuperó una línea; si no, bajar por las sugerencias
command.cedit.delete_to_end: Borrar hasta el final de la línea
command.cedit.delete_word: Borrar la palabra anterior al cursor
command.cedit.register: Insertar el registro que indique la tecla siguiente
command.cedit.delete_to_start: Borrar hasta el inicio de la línea
option.history: Cuántas líneas de comandos y cuántas búsquedas se recuerdan
option.maxitems: Cuántas sugerencias se muestran a la vez
option.wildcase: Si se distinguen mayúsculas de minúsculas al autocompletar
option.wildcase.smart: En una palabra que tenga alguna mayúscula
option.wildcase.match: Siempre
option.wildcase.ignore: Nunca
option.wildmode: 'Qué hace cada pulsación de Tab en la línea de comandos: la primera, la segunda, y así sucesivamente'
option.wildmode.full: Elegir la coincidencia siguiente
option.wildmode.longest: Completar el inicio común a todas las coincidencias
option.wildmode.list: Mostrar las coincidencias
option.wildmode.list_full: Mostrar las coincidencias y elegir la siguiente
option.wildmode.list_longest: Mostrar las coincidencias y completar su inicio común
option.wildoptions: Cómo se listan las sugerencias
option.wildoptions.auto: Mostrarlas mientras se escribe
option.wildoptions.sort: Ordenarlas por nombre en lugar de por relevancia
overlay.label: Línea de comandos
overlay.completions: Sugerencias
overlay.position: '{number} de {count}'
overlay.matches: 'Coincidencias: {count}'
overlay.inRange: 'Pestañas en el rango: {count}'
overlay.plain: Sin autocompletado ni historial en esta página
overlay.noRegisters: Esta página está aislada (sandbox), así que aquí solo se pueden insertar los registros % y +.
overlay.notEditing: :cedit solo funciona en una asignación de la línea de comandos.
overlay.noListings: Esta página está aislada (sandbox), así que aquí no se puede mostrar un listado de forma segura.
overlay.moreRows: Hay {count} más sin mostrar.
overlay.paging: j k h l desplazar · Space b paginar · g G extremos · q cerrar
