command.screenshot: Save a picture of what is on screen. With !, overwrite a file that has the same name
flag.screenshot.full: The whole page
flag.screenshot.hint: An element, chosen by hint
flag.screenshot.region: A part of the screen, as width,height,x,y
flag.screenshot.clipboard: To the clipboard instead of a file
flag.screenshot.ask: Choose the place in the browser's dialog
command.write: Save the page. With !, overwrite a file that has the same name. In the rc editor, save its text
flag.write.format: html or mhtml for the page as it stands, or source for what the server sends
flag.write.ask: Choose the place in the browser's dialog
command.print: Open the browser's print dialog
command.downloads: List the downloads, or act on one. A number or words choose which, and the latest match is taken. With !, every action but show takes all matches
command.downloads.pause: Pause a download
command.downloads.resume: Resume a download that is paused or has failed
command.downloads.cancel: Cancel a download
command.downloads.show: Show a downloaded file in its folder
command.downloads.clear: Take a download off the list, and keep its file

screenshot.title: Screenshot
screenshot.saved: Saved {width}×{height} pixels as {path}
screenshot.cut: '{text}. The rest is too large for one picture, or cannot be scrolled into view.'
screenshot.badRegion: '"{text}" is no region. Write width,height,x,y, as in 400,300,0,0.'
screenshot.offScreen: No part of that is on screen.
screenshot.oneSubject: Give only one of -full, -hint and -region.
screenshot.onePlace: A screenshot goes to the clipboard or to a file, not to both.
screenshot.notInFront: A tab has to stay in front for its screenshot.
screenshot.refused: 'The browser allows no screenshot of this page: {cause}'
write.saved: Saved as {path}
write.partly: 'Saved as {path}. Images and style sheets that could not be fetched, and stay links: {count}.'
write.noMhtml: Firefox cannot write MHTML. -format=html also gives a single file.
write.browserPage: This page belongs to the browser or to an extension, and has no source to download.
write.noAnswer: The browser did not finish saving this page in a minute. Try :write -format=html.
write.refused: 'The browser would not save this page: {cause}'
print.notInFront: Only the tab in front can be printed.

downloads.title: Downloads
downloads.file: File
downloads.state: State
downloads.progress: Progress
downloads.state.running: running
downloads.state.paused: paused
downloads.state.done: done
downloads.state.cancelled: cancelled
downloads.state.failed: failed
downloads.share: '{percent}% of {size}'
downloads.left: '{text}, {time} left'
downloads.none: No downloads.
downloads.nothing: There is no download to {action}.
downloads.noMatch: There is no download to {action} that matches "{text}". :downloads lists them.
downloads.refused: 'The browser would not {action} {name}: {cause}'
downloads.several: '{count} downloads'
downloads.did.pause: Paused {name}
downloads.did.resume: Resumed {name}
downloads.did.cancel: Cancelled {name}
downloads.did.show: Showing {name} in its folder
downloads.did.clear: Took {name} off the list
downloads.outside: '"{path}" is outside the downloads folder, the only one that an extension can write to. With -ask you can choose any.'
downloads.badName: 'Browsers refuse the name "{path}". It may not be very long, start or end with a dot, or hold any of : * ? " < > | % ~'
downloads.notSaved: '{name} was not saved: {cause}'
