command.pick: Show a list that narrows as you type, and open its best match
command.pick.tabs: The open tabs
command.pick.history: The pages that you have visited
command.pick.bookmarks: The bookmarks and their folders
command.pick.closed: The tabs and windows that you have closed
command.pick.sessions: The saved sessions
command.pick.marks: The marks
command.pick.jumps: The jump list
command.pick.registers: The registers
command.pick.macros: The macros
command.pick.downloads: The downloads
command.pick.headings: The headings of the page
command.pick.matches: The lines of all open tabs that have some text
command.cedit.open_tab: Open the row, or what is typed, in a new tab
command.cedit.open_background: Open the row in a background tab, and keep the list open
command.cedit.delete: Close or delete the row, and keep the list open
command.cedit.undo: Bring back the rows that were deleted last, or else undo typing
command.cedit.copy: Copy the address or the text of the row
command.cedit.mark: Mark or unmark the row, so that the next key acts on all marked rows
command.cedit.mark_all: Mark or unmark all rows
title.pick: Open the first match in a list
title.cedit.open_tab: Open the row in a new tab
title.cedit.open_background: Open the row in the background
title.cedit.delete: Close or delete the row
title.cedit.undo: Undo the last deletion
title.cedit.copy: Copy the row
title.cedit.mark: Mark the row
title.cedit.mark_all: Mark all rows
picker.verb.open: open
picker.verb.switch: switch to
picker.verb.reopen: reopen
picker.verb.restore: restore
picker.verb.jump: go to
picker.verb.copy: copy
picker.verb.play: play
picker.verb.show: show in folder
picker.verb.pause: pause
picker.verb.resume: resume
picker.verb.clear: clear
picker.key.tab: new tab
picker.key.window: in this window
picker.key.background: background
picker.key.close: close
picker.key.delete: delete
picker.key.mark: mark
picker.empty: Nothing is in this list that matches.
picker.noMatch: Nothing in the list matches "{text}".
picker.noRow: Choose a row first, with Tab or the arrow keys.
picker.cannot.delete: This row cannot be deleted.
picker.cannot.background: Only a page that is not open yet can be opened in the background.
picker.marked: 'Marked: {count}. The keys act on all of them.'
picker.opened: 'Opened in the background: {count}.'
picker.closed: 'Closed: {count}.'
picker.deleted: 'Deleted: {count}.'
picker.undoable: '{key} undoes this.'
picker.notUndoable: The browser cannot undo this.
picker.pinned: The list does not close a pinned tab. Unpin it, or use :tabclose!
picker.notReopened: 'Tabs that the browser no longer remembers, and so cannot reopen: {count}.'
picker.undone: Undone.
picker.nothingToUndo: The browser can no longer undo this.
overlay.tooLong: The command line holds up to {limit} characters, so this text of {length} was not inserted.
flag.bmark.folder: The folder to save it in, such as Work/Docs; a missing folder is made
flag.bopen.folder: Open all the bookmarks of this folder in tabs
bookmark.exists: '{title} is already bookmarked.'
bookmark.savedIn: Bookmarked {title} in {folder}
bookmark.count: 'Bookmarks: {count}'
bookmark.wholeFolder: 'Open the whole folder. Bookmarks: {count}'
bookmark.noFolder: There is no bookmark folder "{path}".{near}
bookmark.emptyFolder: The folder "{path}" has no bookmarks.
bookmark.folderAndWords: Give :bopen a folder or some words, not both. Put quotes around a folder whose name has spaces.
command.grep: Search the text of all open tabs, and go to a match
command.gomatch: Go to a match that :grep has listed
title.grep: Search the text of all tabs
synonyms.grep: find everywhere across content every open
title.gomatch: Go to a listed match
grep.prompt: Type the text to look for in all open tabs.
grep.line: Line
grep.searching: 'Searching: {done} of {total} tabs. Matches: {count}.'
grep.searched: 'Tabs searched: {done} of {total}. Matches: {count}.'
grep.cut: Not all of them are listed.
grep.skipped: 'Not searched: {tabs}'
grep.skippedRow: 'Not searched: {reason}'
grep.reason.unloaded: unloaded
grep.reason.restricted: closed to extensions
grep.reason.silent: does not answer
grep.badPlace: '"{place}" is not the place of a match. Use :grep, and choose a row.'
grep.gone: That match is no longer there.
