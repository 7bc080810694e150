command.split: Abrir esta página, una dirección o las pestañas de un rango en una ventana encima o debajo
command.vsplit: Abrir esta página, una dirección o las pestañas de un rango en una división al lado
command.new: Abrir una pestaña nueva en una ventana encima o debajo
command.vnew: Abrir una pestaña nueva en una división al lado
command.only: Terminar las demás divisiones y traer sus pestañas a esta. Con !, cerrar sus pestañas
command.hide: Quitar esta división y mover sus pestañas a la anterior en la que estuviste
command.wincmd: Moverse entre las divisiones o reorganizarlas. También sirve la tecla de Vim de cada acción, como h para left
command.wincmd.left: Ir a la división de la izquierda
command.wincmd.down: Ir a la división de abajo
command.wincmd.up: Ir a la división de arriba
command.wincmd.right: Ir a la división de la derecha
command.wincmd.next: Ir a la división siguiente, o a la número [count]
command.wincmd.previous: Ir a la división anterior, o a la número [count]
command.wincmd.first: Ir a la división de arriba a la izquierda
command.wincmd.last: Ir a la división de abajo a la derecha
command.wincmd.back: Volver a la división en la que estabas antes
command.wincmd.exchange: Intercambiar esta división con la siguiente, o con la número [count], de su fila o columna
command.wincmd.rotate: Rotar las divisiones de esta fila o columna
command.wincmd.rotate_back: Rotar hacia atrás las divisiones de esta fila o columna
command.wincmd.move_left: Llevar esta división al borde izquierdo
command.wincmd.move_down: Llevar esta división al borde inferior
command.wincmd.move_up: Llevar esta división al borde superior
command.wincmd.move_right: Llevar esta división al borde derecho
command.wincmd.taller: Hacer más alta esta división
command.wincmd.shorter: Hacer más baja esta división
command.wincmd.wider: Hacer más ancha esta división
command.wincmd.narrower: Hacer más estrecha esta división
command.wincmd.equalize: Igualar el tamaño de las divisiones
command.resize: Fijar la altura de esta división en píxeles o en porcentaje, o cambiarla con +N o -N. Sin tamaño, hacerla lo más grande posible
flag.resize.vertical: La anchura en su lugar
command.fullscreen: Entrar en la pantalla completa o salir de ella
command.fullscreen.on: Ocupar toda la pantalla
command.fullscreen.off: Salir de la pantalla completa
command.hint.split: Abrir en una división encima o debajo
command.hint.vsplit: Abrir en una división al lado
flag.pointeropen.split: En una división encima o debajo
flag.pointeropen.vsplit: En una división al lado

option.splitbelow: Una división nueva va debajo de esta, no encima.
option.splitright: Una división vertical nueva va a la derecha de esta, no a la izquierda.
option.splitview: Una división vertical de una sola página usa la vista dividida del navegador, si las extensiones pueden abrirla. Si se desactiva, cada división es una ventana.
option.fullscreen: Iniciar el navegador en pantalla completa. Cambiar esta opción cambia también la ventana actual

splits.none: Esta ventana no está dividida. :split y :vsplit la dividen.
splits.noRoom.width: 'No hay sitio: las ventanas necesitan {needed} píxeles de ancho y tienen {room}. Empieza con una ventana más grande.'
splits.noRoom.height: 'No hay sitio: las ventanas necesitan {needed} píxeles de alto y tienen {room}. Empieza con una ventana más grande.'
splits.undivided.width: No hay ninguna división al lado de esta, así que su anchura no puede cambiar.
splits.undivided.height: No hay ninguna división encima ni debajo de esta, así que su altura no puede cambiar.
splits.allTabs: Eso dejaría esta ventana sin pestañas.
splits.rangeAndAddress: Indica un rango de pestañas o una dirección, no ambos.
splits.badSize: '"{text}" no es un tamaño. Escríbelo como 600, 50%, +100 o -10%.'
splits.cannotMove: 'El navegador se negó a mover la ventana: {cause}'
splits.viewRefused: 'El navegador no quiso abrir su vista dividida: {cause} Usa ":set nosplitview" para dividir con ventanas.'
splits.viewIsFixed: Este navegador no deja que una extensión termine su vista dividida ni cambie su tamaño. Usa el menú o el separador de la vista.
splits.notPlaced: El escritorio no ha puesto las ventanas donde pidió Vimana. Wayland y los gestores de ventanas en mosaico las colocan por su cuenta.
