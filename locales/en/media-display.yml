command.media.fullscreen: Show the video on the whole screen, or leave fullscreen
command.media.pip: Show the video in a small window above all others, or put it back
title.media.fullscreen: Watch the video on the whole screen
synonyms.media.fullscreen: player
title.media.pip: Watch the video picture-in-picture
synonyms.media.pip: float floating pop out
mode.confirmmedia: PRESS ENTER TO SHOW THE VIDEO · Esc cancels

media.fullscreen.on: The video is fullscreen
media.fullscreen.off: Fullscreen is off
media.fullscreen.forbidden: The page does not allow fullscreen for this video.
media.pip.on: Picture-in-picture is on
media.pip.off: Picture-in-picture is off
media.pip.forbidden: The page, or a setting of the browser, does not allow picture-in-picture for this video.
media.pip.notLoaded: The video has no picture yet. Play it first.
media.pip.unsupported: This browser does not let an extension start picture-in-picture. Use the browser's own button on the video.
media.noVideo: There is no video here.
media.pressEnter: Press Enter to go on. The browser needs a key that is pressed in the video's own frame.
media.displayRefused: 'The browser refused: {cause}'
