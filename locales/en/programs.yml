command.shellex: Run a line in the shell, and run each line that it prints as a command
title.shellex: Run the commands that a shell line prints
option.downloadcommand: The program that downloads a link or an image in place of the browser, with its first arguments. It gets the address as its last argument
option.downloadall: Also hand the downloads that pages start to the program in 'downloadcommand'
title.option.downloadcommand: the program for downloads
title.option.downloadall: handing every download to a program
shellex.tooLong: '"{name}" printed too much, so none of it was run.'
shellex.oldCompanion: This version of the companion cannot tell a program's output from its errors, so nothing was run. Update the companion.
downloads.handed: '{program} is downloading {url}'
downloads.programDone: '{program} has downloaded {url}'
downloads.programFailed: '{cause} Not downloaded: {url}'
downloads.keptByBrowser: The browser downloads this file itself. {cause}
downloads.needsPermission: "'downloadall' needs the permission to manage downloads. Run :downloads to grant it."
