command.media.fullscreen: Mostrar el vídeo en toda la pantalla, o salir de la pantalla completa
command.media.pip: Mostrar el vídeo en una ventana pequeña sobre las demás, o devolverlo a la página
title.media.fullscreen: Ver el vídeo en toda la pantalla
synonyms.media.fullscreen: reproductor
title.media.pip: Ver el vídeo en imagen en imagen
synonyms.media.pip: flotante
mode.confirmmedia: PULSA INTRO PARA MOSTRAR EL VÍDEO · Esc cancela

media.fullscreen.on: El vídeo está en pantalla completa
media.fullscreen.off: Pantalla completa desactivada
media.fullscreen.forbidden: La página no permite la pantalla completa para este vídeo.
media.pip.on: Imagen en imagen activada
media.pip.off: Imagen en imagen desactivada
media.pip.forbidden: La página, o un ajuste del navegador, no permite imagen en imagen para este vídeo.
media.pip.notLoaded: El vídeo aún no tiene imagen. Reprodúcelo primero.
media.pip.unsupported: Este navegador no deja que una extensión active imagen en imagen. Usa el botón del propio navegador sobre el vídeo.
media.noVideo: Aquí no hay ningún vídeo.
media.pressEnter: Pulsa Intro para continuar. El navegador necesita una tecla pulsada en el marco del vídeo.
media.displayRefused: 'El navegador se negó: {cause}'
