command.jumpto: Ir al siguiente encabezado, bloque de código, tabla u otro tipo de elemento. Con !, ir al anterior. Con un número, avanzar esa cantidad
title.jumpto: Ir al siguiente elemento de un tipo
title.jumpto.bang: Ir al anterior elemento de un tipo
command.jumpto.heading: Encabezados
title.jumpto.heading: Ir al encabezado siguiente
synonyms.jumpto.heading: saltar sección título
title.jumpto.bang.heading: Ir al encabezado anterior
synonyms.jumpto.bang.heading: saltar sección título
jumpto.kinds.heading: encabezados
command.jumpto.paragraph: Párrafos
title.jumpto.paragraph: Ir al párrafo siguiente
synonyms.jumpto.paragraph: saltar texto lista
title.jumpto.bang.paragraph: Ir al párrafo anterior
synonyms.jumpto.bang.paragraph: saltar texto lista
jumpto.kinds.paragraph: párrafos
command.jumpto.code: Bloques de código
title.jumpto.code: Ir al bloque de código siguiente
synonyms.jumpto.code: saltar fragmento ejemplo
title.jumpto.bang.code: Ir al bloque de código anterior
synonyms.jumpto.bang.code: saltar fragmento ejemplo
jumpto.kinds.code: bloques de código
command.jumpto.table: Tablas
title.jumpto.table: Ir a la tabla siguiente
synonyms.jumpto.table: saltar cuadrícula
title.jumpto.bang.table: Ir a la tabla anterior
synonyms.jumpto.bang.table: saltar cuadrícula
jumpto.kinds.table: tablas
command.jumpto.image: Imágenes
title.jumpto.image: Ir a la imagen siguiente
synonyms.jumpto.image: saltar foto figura vídeo
title.jumpto.bang.image: Ir a la imagen anterior
synonyms.jumpto.bang.image: saltar foto figura vídeo
jumpto.kinds.image: imágenes
command.jumpto.field: Campos
title.jumpto.field: Ir al campo siguiente
synonyms.jumpto.field: saltar entrada formulario
title.jumpto.bang.field: Ir al campo anterior
synonyms.jumpto.bang.field: saltar entrada formulario
jumpto.kinds.field: campos
command.jumpto.result: Resultados y comentarios
title.jumpto.result: Ir al resultado o comentario siguiente
synonyms.jumpto.result: saltar publicación respuesta elemento
title.jumpto.bang.result: Ir al resultado o comentario anterior
synonyms.jumpto.bang.result: saltar publicación respuesta elemento
jumpto.kinds.result: resultados ni comentarios
jumpto.kinds.own: 'elementos del tipo "{kind}"'
jumpto.none: Esta página no muestra {kinds}.
jumpto.noNext: No hay más {kinds} abajo.
jumpto.noPrevious: No hay más {kinds} arriba.
jumpto.unknown: '"{kind}" no es un tipo de elemento aquí.{near} Usa uno de {kinds}, o añádelo a ''jumptags''.'
option.jumptags: Adónde va :jumpto, como elementos del estilo de result:.post, con un tipo y un selector CSS o una expresión XPath. Los elementos de un tipo integrado lo sustituyen, salvo que uno tenga el selector "auto". Cualquier otro nombre crea un tipo nuevo
title.option.jumptags: adónde van los saltos por estructura
synonyms.option.jumptags: selectores encabezados resultados comentarios
jumptags.invalid: '"{item}" necesita un tipo, dos puntos y un selector, como en "result:.post". Repite el tipo con cada selector.'

command.focusmove: Mover el foco al enlace o control más cercano en una dirección, y desplazar si no hay ninguno a la vista. Intro sigue entonces el enlace, o empieza a escribir en el campo
title.focusmove: Mover el foco en una dirección
synonyms.focusmove: navegación espacial
command.focusmove.left: Al enlace o control más cercano a la izquierda
title.focusmove.left: Mover el foco a la izquierda
synonyms.focusmove.left: navegación espacial cercano
focusmove.none.left: No hay ningún enlace ni control a la izquierda.
command.focusmove.down: Al enlace o control más cercano abajo
title.focusmove.down: Mover el foco abajo
synonyms.focusmove.down: navegación espacial cercano
focusmove.none.down: No hay ningún enlace ni control abajo.
command.focusmove.up: Al enlace o control más cercano arriba
title.focusmove.up: Mover el foco arriba
synonyms.focusmove.up: navegación espacial cercano
focusmove.none.up: No hay ningún enlace ni control arriba.
command.focusmove.right: Al enlace o control más cercano a la derecha
title.focusmove.right: Mover el foco a la derecha
synonyms.focusmove.right: navegación espacial cercano
focusmove.none.right: No hay ningún enlace ni control a la derecha.

command.hintword: Etiquetar las palabras en pantalla, o las coincidencias de un patrón de búsqueda, y copiar o seleccionar aquella cuya etiqueta escribas. Con un número, copiar esa cantidad. Con !, seguir copiando hasta pulsar Escape
command.hintword.yank: Copiar una palabra o una coincidencia
command.hintword.select: Empezar una selección en una palabra o una coincidencia
title.hintword: Elegir una palabra o una coincidencia de un patrón
title.hintword.yank: Copiar una palabra o una coincidencia de un patrón
synonyms.hintword.yank: regex etiqueta
title.hintword.select: Seleccionar una palabra o una coincidencia de un patrón
synonyms.hintword.select: regex etiqueta visual
hintword.noMatch: Nada en pantalla coincide con {pattern}

command.hinttable: Etiquetar las tablas en pantalla, o sus columnas, y copiar aquella cuya etiqueta escribas
command.hinttable.tsv: Con tabuladores entre las celdas, para una hoja de cálculo
command.hinttable.markdown: Como tabla de Markdown
command.hinttable.column: Solo una columna
title.hinttable: Copiar una tabla
title.hinttable.tsv: Copiar una tabla para una hoja de cálculo
synonyms.hinttable.tsv: csv excel cuadrícula
title.hinttable.markdown: Copiar una tabla como Markdown
title.hinttable.tsv.column: Copiar una columna para una hoja de cálculo
synonyms.hinttable.tsv.column: csv excel cuadrícula
title.hinttable.markdown.column: Copiar una columna como Markdown
hinttable.none: No hay ninguna tabla en pantalla.
hinttable.empty: Esas celdas no tienen texto.
hinttable.tooLarge: Esa tabla tiene más de dos millones de celdas, demasiadas para copiarla.
