command.media: Controlar el audio o el vídeo que hay bajo el puntero o, si no, el principal de la página
command.media.toggle: Reproducir o pausar
command.media.play: Reproducir
command.media.pause: Pausar
command.media.mute: Silenciar o reactivar el sonido
command.media.loop: Activar o desactivar la repetición
command.media.controls: Mostrar u ocultar los controles del navegador
command.media.volume: Ajustar el volumen en porcentaje, como 50, +10 o -10
command.media.speed: Ajustar la velocidad, como 1.5, +0.25 o -0.25
command.media.seek: Ir a un momento, como 1:30, 50%, +10 o -10

media.playing: Reproduciendo
media.paused: En pausa
media.muted: Silenciado
media.loopOn: Repetición activada
media.loopOff: Repetición desactivada
media.controlsOn: Controles visibles
media.controlsOff: Controles ocultos
media.volume: Volumen al {percent}%
media.speed: Velocidad {times}×
media.position: '{now} de {length}'
media.none: Esta página no tiene audio ni video.
media.refused: 'El navegador se negó a reproducirlo: {cause}'
media.cannotSeek: Este audio o video aún no se ha cargado, o no permite saltar a otro momento.
media.badAmount: '"{text}" no es una cantidad. Escribe una como 50, +10, -0.25, 25% o 1:30.'
media.noAmount: '"{action}" no admite una cantidad.'
