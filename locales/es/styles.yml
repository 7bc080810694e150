option.darkmode: Mostrar oscuras las páginas claras, sin alterar sus imágenes
option.darkhues: En modo oscuro, conservar los tonos del texto y los fondos. Las imágenes vivas quedan entonces más apagadas
option.usermode: Mostrar las páginas sin su propio estilo
option.freeselect: Permitir seleccionar, copiar y abrir el menú contextual en las páginas que lo impiden

command.style: Añadir tu propio CSS a algunos sitios, o listar el que has añadido
command.delstyle: Quitar CSS añadido con :style
flag.style.name: Un nombre para el estilo. Sustituye a cualquier otro con ese nombre
flag.delstyle.name: El nombre del estilo
style.title: Estilos
style.css: CSS
style.none: No hay estilos.
style.whichOne: 'Indica qué estilo: :delstyle example.com, o :delstyle -name=wide'
style.unknown: Ningún estilo coincide con "{what}". :style los lista.
style.unbalanced: 'Una llave, comilla o comentario no se cierra, o se cierra dos veces: {css}'
style.noRule: 'Esto no es una regla CSS: {css}. Escribe los sitios, un selector y luego las declaraciones entre llaves.'
