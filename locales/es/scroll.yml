command.scroll: Desplazar la página, o el último panel que usaste
command.scroll.down: Desplazar hacia abajo
command.scroll.up: Desplazar hacia arriba
command.scroll.left: Desplazar a la izquierda
command.scroll.right: Desplazar a la derecha
command.scroll.halfdown: Bajar media página
command.scroll.halfup: Subir media página
command.scroll.pagedown: Bajar una página
command.scroll.pageup: Subir una página
command.scroll.top: Ir al inicio, o al [count] por ciento
command.scroll.bottom: Ir al final, o al [count] por ciento
command.scroll.leftmost: Ir al borde izquierdo, o al [count] por ciento
command.scroll.rightmost: Ir al borde derecho, o al [count] por ciento
command.pane: Elegir qué parte de la página mueven las teclas de desplazamiento
command.pane.next: Desplazar el panel siguiente
command.pane.previous: Desplazar el panel anterior
command.pane.main: Volver a desplazar el panel principal
option.scrollstep: Cuántos píxeles se desplaza cada paso
option.scroll: Cuántos pasos avanza un desplazamiento de media página. Con 0, avanza la mitad de la altura del panel
option.smoothscroll: Animar el desplazamiento, salvo que el sistema pida reducir el movimiento
scroll.noPanes: No hay nada en pantalla que se pueda desplazar
command.scroll.pageleft: Desplazar una página a la izquierda
command.scroll.pageright: Desplazar una página a la derecha
