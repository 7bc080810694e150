option.tabnumbers: El título de cada página empieza por el número de su pestaña, para que puedas leerlo en la barra de pestañas. :buffer 3 va a la pestaña 3 y, con las teclas predeterminadas, 3g0 también
title.option.tabnumbers: los números en los títulos de las pestañas
option.titlestring: Texto con el que empieza el título de la ventana, para que lo lean los gestores de ventanas y de contraseñas. <url> y <host> representan la dirección y el host de la página. Solo en Firefox
title.option.titlestring: el comienzo del título de la ventana
titlestring.firefoxOnly: "'titlestring' no tiene efecto en este navegador, que no deja a las extensiones cambiar el título de una ventana. Funciona en Firefox."
option.messagetimeout: Cuántos milisegundos permanece un mensaje. Con 0, permanece de 2 a 12 segundos, más si es largo o es un error
title.option.messagetimeout: cuánto permanecen los mensajes
command.substitute: Sustituye una parte de la dirección de la página y abre el resultado. Escribe /patrón/sustituto/, seguido de g para sustituir todas las coincidencias o de i para ignorar las mayúsculas
title.substitute: Sustituir una parte de la dirección
synonyms.substitute: reescribir url patrón regex
substitute.form: Escribe el cambio como /patrón/sustituto/, por ejemplo :sub/www/old/
substitute.badFlags: '"{flags}" no es una opción de :substitute. Usa g o i, y escribe una / del patrón o del sustituto como \/.'
substitute.badPattern: 'El patrón no es una expresión regular válida: {cause}'
substitute.noMatch: 'La dirección no tiene ninguna coincidencia con "{pattern}".'
substitute.noAddress: 'El resultado, "{text}", no es la dirección de una página.'
command.winsize: Fija el ancho y el alto de la ventana en píxeles. Sin argumentos, los muestra
title.winsize: Mostrar o fijar el tamaño de la ventana
synonyms.winsize: redimensionar ancho alto
command.winpos: Mueve la esquina superior izquierda de la ventana a un punto de la pantalla, en píxeles. Sin argumentos, muestra dónde está
title.winpos: Mostrar o fijar la posición de la ventana
command.maximize: Maximiza la ventana. Con !, recupera su tamaño anterior
title.maximize: Maximizar la ventana
window.size: La ventana mide {first} por {second} píxeles.
window.position: La ventana está en {first}, {second}.
window.notAsAsked: El navegador o el gestor de ventanas no ha permitido lo que has pedido.
window.twoNumbers: Indica dos números, como en :{example}.
substitute.short: 'Para sustituir una parte de la dirección, escribe :sub/patrón/sustituto/. :s/patrón/ nombra una pestaña silenciosa.'
