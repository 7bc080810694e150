command.mark: Poner una marca. Si su nombre es una mayúscula, funciona desde cualquier página
command.gomark: Ir a una marca. La marca ' es el lugar donde estabas antes del último salto
command.marks: Listar las marcas de esta página y las globales
command.delmarks: Eliminar marcas por su nombre. Con !, todas las de esta página
command.jumpback: Ir a una posición más antigua de la lista de saltos
command.jumpforward: Ir a una posición más reciente de la lista de saltos
command.jumps: Mostrar la lista de saltos
command.clearjumps: Vaciar la lista de saltos
command.qmark: Definir una marca rápida para esta página o para una dirección
command.goqmark: Abrir una marca rápida. Con !, abrirla en una pestaña nueva, que queda en segundo plano si 'activate' incluye quickmark, y al frente si no
command.qmarks: Listar las marcas rápidas
command.delqmarks: Eliminar marcas rápidas por su nombre. Con !, todas

mark.title: Marcas
mark.jumps: Saltos
mark.steps: Pasos
mark.position: Posición
mark.pixels: '{top} px'
mark.setLocal: Se puso la marca {name}.
mark.setGlobal: Se puso la marca global {name}.
mark.deleted: 'Eliminadas: {names}'
mark.none: No hay ninguna marca así.
mark.noLocal: La marca {name} no está definida en esta página.
mark.noGlobal: La marca global {name} no está definida.
mark.noJump: No ha habido ningún salto del que volver.
mark.noOlder: La lista de saltos no tiene una posición más antigua.
mark.noNewer: La lista de saltos no tiene una posición más reciente.
mark.badName: '"{name}" no sirve como nombre de marca. Usa una sola letra o un dígito.'
mark.badSpan: '"{span}" no es un intervalo de marcas, como a-f.'
mark.namesOrBang: :{command} necesita o bien nombres o bien un "!".

quickmark.title: Marcas rápidas
quickmark.set: La marca rápida {name} apunta ahora a {url}
quickmark.none: No hay ninguna marca rápida así.
quickmark.unknown: La marca rápida {name} no está definida.
quickmark.notUrl: '"{text}" no es una dirección.'
