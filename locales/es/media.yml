command.media: Controlar el audio o vídeo bajo el puntero, o el principal de la página
command.media.toggle: Reproducir o pausar
command.media.play: Reproducir
command.media.pause: Pausar
command.media.mute: Quitar o poner el sonido
command.media.loop: Activar o desactivar la repetición
command.media.controls: Mostrar u ocultar los controles del navegador
command.media.volume: Fijar el volumen en porcentaje, como 50, +10 o -10
command.media.speed: Fijar la velocidad, como 1.5, +0.25 o -0.25
command.media.seek: Ir a un instante, como 1:30, 50%, +10 o -10

media.playing: Reproduciendo
media.paused: En pausa
media.muted: Silenciado
media.loopOn: Con repetición
media.loopOff: Sin repetición
media.controlsOn: Controles visibles
media.controlsOff: Controles ocultos
media.volume: Volumen {percent}%
media.speed: Velocidad {times}×
media.position: '{now} de {length}'
media.none: Esta página no tiene audio ni vídeo.
media.refused: 'El navegador no quiso reproducirlo: {cause}'
media.cannotSeek: Este audio o vídeo aún no se ha cargado, o no permite cambiar de instante.
media.badAmount: '"{text}" no es una cantidad. Escribe una como 50, +10, -0.25, 25% o 1:30.'
media.noAmount: '"{action}" no admite una cantidad.'
