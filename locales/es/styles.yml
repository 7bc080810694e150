option.darkmode: Oscurecer las páginas claras y dejar sus imágenes como están
option.darkinvert: En modo oscuro, invertir toda la página en vez de darle colores nuevos
option.darkhues: Con 'darkinvert', conservar los tonos del texto y de los fondos. Las imágenes de colores vivos quedan entonces más apagadas
option.usermode: Mostrar las páginas sin su propio estilo
option.freeselect: Permitir seleccionar, copiar y usar el menú contextual en las páginas que lo impiden

command.style: Añadir tu propio CSS a ciertos sitios, o listar lo que has añadido
command.delstyle: Quitar CSS añadido con :style
flag.style.name: Un nombre para el estilo. Reemplaza a cualquier otro con ese nombre
flag.delstyle.name: El nombre del estilo
style.title: Estilos
style.css: CSS
style.none: No hay estilos.
style.whichOne: 'Indica qué estilo: :{command} example.com, o :{command} -name=ancho'
style.unknown: Ningún estilo coincide con "{what}". :style los lista.
style.unbalanced: 'Hay una llave, unas comillas o un comentario sin cerrar, o con un cierre de más: {css}'
style.noRule: 'Esto no es una regla CSS: {css}. Escribe los sitios, un selector y después las declaraciones entre llaves.'
command.styleenable: Activar el CSS que añadiste con :style
command.styledisable: Desactivar el CSS que añadiste con :style, sin quitarlo
command.styletoggle: Activar o desactivar el CSS que añadiste con :style
style.state: Estado
style.disabled: desactivado
flag.styleenable.name: El nombre del estilo
flag.styledisable.name: El nombre del estilo
flag.styletoggle.name: El nombre del estilo
