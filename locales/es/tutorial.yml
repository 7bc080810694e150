tutorial.link: Tutorial
tutorial.title: Te damos la bienvenida a Vimana
tutorial.import: Importar de Vimium y otros
tutorial.progress: Pasos completados
tutorial.position: Paso {step} de {total}
tutorial.finished: Terminado
tutorial.skip: Omitir
tutorial.again: Empezar de nuevo
tutorial.scroll.title: Desplázate
tutorial.scroll.text: Prueba las teclas de Vimana en este sitio de práctica. Pulsa {down} varias veces para bajar. Con {up} subes.
tutorial.top.title: Salta al principio
tutorial.top.text: Escribe {top} para volver arriba. Cuando haya dos letras, pulsa una y después la otra.
tutorial.hint.title: Sigue un enlace
tutorial.hint.text: Pulsa {hint} y aparecerá una etiqueta en todo lo que admita un clic. Escribe la de "Leer las nubes", sin Mayús.
tutorial.back.title: Vuelve atrás
tutorial.back.text: Pulsa {back} para volver a la portada. Con {forward} avanzas. Para una mayúscula, mantén pulsada Mayús.
tutorial.open.title: Abre una página
tutorial.open.text: Pulsa {open} y escribe *mareas*. Pulsa `Tab` para elegir la página de la lista, y después `Enter`. Sin `Tab`, buscarías en la web.
tutorial.newTab.title: Abre otra pestaña
tutorial.newTab.text: Pulsa {hintTab} y escribe la etiqueta de "El cielo nocturno". El enlace se abre en una pestaña nueva.
tutorial.switchTab.title: Cambia de pestaña
tutorial.switchTab.text: '{next} va a la pestaña siguiente y {previous} a la anterior. Ve a la otra pestaña de este sitio. El tutorial continúa allí.'
tutorial.closeTab.title: Cierra una pestaña
tutorial.closeTab.text: Pulsa {close} para cerrar esta pestaña. Si alguna vez cierras una por error, {undo} la reabre.
tutorial.find.title: Busca en la página
tutorial.find.text: Pulsa {find}, escribe *silbato* y pulsa `Enter`. La página salta a la palabra.
tutorial.field.title: Escribe en un campo
tutorial.field.text: Teclea {field} para ir al campo y escribe algo. Allí las teclas escriben texto hasta que pulses `Esc`.
tutorial.command.title: Pide cualquier acción
tutorial.command.text: No necesitas saber la tecla de una acción. Pulsa {command}, escribe *ir al principio* y pulsa `Enter`.
tutorial.done: No necesitas nada más
tutorial.more.keys: '{keys} muestra estas teclas en cualquier página.'
tutorial.more.command: '{command} encuentra todas las demás acciones, con palabras como *modo oscuro*.'
tutorial.more.limits: Las teclas no funcionan en las páginas del propio navegador, como sus ajustes.

practice.name: Notas de campo
practice.headline: Guías breves para caminatas largas
practice.lead: Lo que el cielo y el mar pueden decirte, sin cobertura y sin batería.
practice.tip: Consejo de la semana
practice.tip.text: Lleva un silbato. Se oye mucho más lejos que un grito, y sigue sonando cuando la voz se cansa.
practice.note: Una nota para tu próxima caminata
practice.about: Notas de campo es un sitio de práctica dentro de Vimana. Lo que escribas aquí no se guarda ni se envía.
practice.clouds.title: Leer las nubes
practice.clouds.lead: Tres formas te dicen casi todo lo que traerán las próximas horas.
practice.clouds.first: Hebras
practice.clouds.first.text: Los cirros son de hielo y están muy por encima de cualquier monte. Unas pocas vetas no dicen mucho. Si se extienden como un velo y el sol lleva un halo, suele llover antes de un día.
practice.clouds.second: Montones
practice.clouds.second.text: Los cúmulos pequeños de base plana son propios del buen tiempo. Si a mediodía son más altos que anchos, espera chubascos y baja pronto de la cresta.
practice.clouds.third: Capas
practice.clouds.third.text: Los estratos son bajos y grises, y pueden ocultar una cima durante días. Traen llovizna más a menudo que lluvia. En una mañana en calma, quizá los atravieses y salgas al sol.
practice.tides.title: Las mareas y la costa
practice.tides.lead: La playa que cruzas a mediodía puede estar bajo el agua a las tres.
practice.tides.first: Dos veces al día
practice.tides.first.text: En casi todas las costas el mar sube y baja dos veces al día. La pleamar llega unos cincuenta minutos más tarde que el día anterior, así que las horas de ayer engañan.
practice.tides.second: Vivas y muertas
practice.tides.second.text: Justo después de la luna nueva o llena, el agua sube y baja más que nunca. Son los mejores días para ver las pozas, y los peores para entretenerse bajo un acantilado.
practice.tides.third: Las horas rápidas
practice.tides.third.text: La mitad de la subida ocurre en las dos horas centrales. Sal mientras el agua aún baja, y da la vuelta antes que ella.
practice.stars.title: El cielo nocturno
practice.stars.lead: Siete estrellas brillantes bastan para encontrar el norte.
practice.stars.first: Acostumbra la vista
practice.stars.first.text: Pasa veinte minutos lejos de lámparas y pantallas. Si necesitas luz para el mapa, que sea roja.
practice.stars.second: Encuentra el Carro
practice.stars.second.text: Busca siete estrellas con forma de cazo. El cazo gira a lo largo de la noche y del año, así que puede estar de pie sobre el mango o boca abajo.
practice.stars.third: Sigue la línea
practice.stars.third.text: Toma las dos estrellas más alejadas del mango y prolonga su línea cinco veces más allá del borde. Allí está la Estrella Polar, y debajo de ella, el norte.
