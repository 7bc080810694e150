tutorial.link: Tutorial
tutorial.title: Te damos la bienvenida a Vimana
tutorial.intro: Seis pequeños pasos y estarás navegando sin ratón.
tutorial.import: Trae tu configuración de Vimium o de otra herramienta.
tutorial.progress: Pasos completados
tutorial.skip: Omitir
tutorial.scroll.title: Desplázate
tutorial.scroll.text: Pulsa {down} varias veces para bajar. Con {up} subes.
tutorial.top.title: Salta
tutorial.top.text: Escribe {top} para volver arriba. Cuando haya dos letras, pulsa una y después la otra.
tutorial.hint.title: Haz clic sin el ratón
tutorial.hint.text: Pulsa {hint} y aparecerá una etiqueta en todo lo que admita un clic. Escribe la etiqueta del botón "Despegar".
tutorial.field.title: Escribe en un campo
tutorial.field.text: Teclea {field} para ir al campo y escribe algo. Allí las teclas son texto normal, hasta que salgas con `Esc`.
tutorial.find.title: Busca
tutorial.find.text: Hay algo escondido mucho más abajo. Pulsa {find}, escribe el nombre del metal amarillo y pulsa `Enter`.
tutorial.command.title: Ejecuta un comando
tutorial.command.text: Cada tecla representa un comando. Pulsa `:`, escribe `colorscheme dusk` y pulsa `Enter`.
tutorial.button: Despegar
tutorial.name: ¿Adónde vamos?
tutorial.treasure: Encontraste el oro.
tutorial.done: No necesitas nada más
tutorial.more.open: '{open} abre una dirección o una búsqueda, y {back} vuelve atrás.'
tutorial.more.tabs: '{previous} y {next} cambian de pestaña, y {close} cierra una.'
tutorial.more.keys: '{keys} muestra todas las teclas. `:colorscheme default` recupera los colores iniciales.'
tutorial.more.limits: El navegador no permite extensiones en sus propias páginas, así que allí las teclas no funcionan.
