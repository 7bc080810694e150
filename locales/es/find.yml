command.find: Buscar en la página. Sin patrón, pedirlo. Con !, buscar hacia atrás
command.findnext: Ir a la siguiente coincidencia de la última búsqueda
command.findprevious: Ir a la coincidencia anterior de la última búsqueda
command.findword: Buscar el texto seleccionado, o la palabra del cursor o de la coincidencia. Con !, buscar hacia atrás
command.nohlsearch: Ocultar las coincidencias hasta la próxima búsqueda
option.incsearch: Mostrar las coincidencias mientras se escribe el patrón
option.hlsearch: Resaltar todas las coincidencias, no solo la actual
option.ignorecase: No distinguir mayúsculas de minúsculas al buscar en la página
option.smartcase: Distinguir mayúsculas cuando el patrón tiene alguna, aunque 'ignorecase' esté activada
option.wrapscan: Cuando una búsqueda llega al final de la página, continuar desde el otro extremo
option.linksearch: Buscar solo en el texto de los enlaces
option.regexsearch: Tratar los patrones de búsqueda como expresiones regulares
find.count: '{number} de {total}'
find.none: Sin coincidencias
find.notFound: 'No se encontró el patrón: {pattern}'
find.empty: 'El patrón no tiene nada que buscar: {pattern}'
find.noPrevious: No hay una búsqueda anterior
find.noWord: No hay ninguna palabra que buscar. Primero selecciona un texto o ve a una coincidencia
find.hitBottom: 'La búsqueda llegó al final sin encontrar: {pattern}'
find.hitTop: 'La búsqueda llegó al inicio sin encontrar: {pattern}'
find.wrappedToTop: Se continúa desde el inicio
find.wrappedToBottom: Se continúa desde el final
find.badRegex: 'Expresión regular no válida: {cause}'
find.backtracks: Aquí las expresiones regulares no admiten búsqueda anticipada ni retrorreferencias, que podrían bloquear la pestaña
find.tooComplex: La expresión regular es demasiado grande. Acórtala o reduce sus repeticiones
find.tooSlow: Se detuvo la expresión regular, porque tarda demasiado en esta página
