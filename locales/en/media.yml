command.media: Control the audio or video under the pointer, or else the page's main one
command.media.toggle: Play or pause
command.media.play: Play
command.media.pause: Pause
command.media.mute: Switch the sound off or on
command.media.loop: Switch repeating on or off
command.media.controls: Show or hide the browser's own controls
command.media.volume: Set the volume in percent, as 50, +10 or -10
command.media.speed: Set the speed, as 1.5, +0.25 or -0.25
command.media.seek: Go to a time, as 1:30, 50%, +10 or -10

media.playing: Playing
media.paused: Paused
media.muted: Muted
media.loopOn: Repeating
media.loopOff: Not repeating
media.controlsOn: Controls shown
media.controlsOff: Controls hidden
media.volume: Volume {percent}%
media.speed: Speed {times}×
media.position: '{now} of {length}'
media.none: This page has no audio or video.
media.refused: 'The browser would not play it: {cause}'
media.cannotSeek: This audio or video has not loaded yet, or does not allow seeking.
media.badAmount: '"{text}" is no amount. Write one like 50, +10, -0.25, 25% or 1:30.'
media.noAmount: '"{action}" takes no amount.'
