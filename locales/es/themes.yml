command.colorscheme: Elegir los colores de todo lo que muestra Vimana, o indicar los actuales
option.colorscheme: Los colores de todo lo que muestra Vimana
option.colorscheme.default: Claro u oscuro, según el sistema
option.colorscheme.light: Siempre claro
option.colorscheme.dark: Siempre oscuro
option.colorscheme.paper: Cálido y claro, con tinta marrón
option.colorscheme.forest: Verde oscuro
option.colorscheme.dusk: Violeta oscuro
option.colorscheme.ocean: Azul profundo
option.colorscheme.contrast: Alto contraste, claro u oscuro según el sistema

command.highlight: Dar estilo a una parte de Vimana con declaraciones CSS, o listar tus estilos
command.highlight.clear: Quitar tu estilo del grupo indicado a continuación, o de todos
command.highlight.Theme: Todas las superficies. Define aquí las variables del esquema de colores
command.highlight.CmdLine: La línea de comandos
command.highlight.CmdOutput: Un listado
command.highlight.CompItem: Una sugerencia
command.highlight.CompSelected: La sugerencia seleccionada
command.highlight.CompDesc: La descripción de una sugerencia o de una tecla
command.highlight.Filter: El texto que coincide en una sugerencia
command.highlight.ErrorMsg: Un mensaje de error
command.highlight.WarningMsg: Una advertencia
command.highlight.InfoMsg: Cualquier otro mensaje
command.highlight.KeyPanel: Los paneles que listan teclas
command.highlight.StatusLine: El indicador de modo y el recuento de la búsqueda
command.highlight.Search: Una coincidencia de la búsqueda. Aquí los navegadores solo permiten colores, líneas y sombras
command.highlight.CurSearch: La coincidencia en la que estás
command.highlight.Caret: El cursor de bloque del modo cursor
command.highlight.Pointer: El puntero del teclado
command.highlight.Bell: El destello de 'visualbell'
command.highlight.Hint: La etiqueta de una pista. 'hintsize' y 'hintfont' fijan su tamaño y su fuente
command.highlight.HintActive: La etiqueta que elegiría Enter
command.highlight.HintTyped: Las letras de una etiqueta que ya escribiste
flag.highlight.append: Añadir al estilo del grupo en lugar de reemplazarlo
highlight.title: Grupos de resaltado
highlight.badCss: '"{text}" no es una lista de declaraciones CSS. Escríbelas como en "color: red; font-size: 14px".'

option.hintsize: El tamaño de las letras de las pistas, en píxeles
title.option.hintsize: el tamaño de las pistas
synonyms.option.hintsize: grande pequeño texto
option.hintfont: La fuente de las pistas, o varios nombres entre comas. Si está vacía, una fuente monoespaciada
title.option.hintfont: la fuente de las pistas
synonyms.option.hintfont: tipografía
hintfont.invalid: Indica nombres de fuentes, entre comas y sin comillas, como Verdana,sans-serif
