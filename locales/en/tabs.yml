command.tabnext: Go to the next tab, or to the one with this number
command.tabprevious: Go to the previous tab
command.tabfirst: Go to the first tab, or with a count to the tab with that number
command.tablast: Go to the last tab
command.buffer: 'Go to a tab by its number, or by words from its title or address. # means the tab that you used before'
command.tabs: List the tabs
command.tabnew: Open a new tab
command.tabduplicate: Duplicate the tab
command.tabclose: Close the tab. With !, close it even if it is pinned
command.quit: Close the tab. If it is the last one, close the browser
command.tabonly: Close the other tabs. With !, close pinned ones too
command.lclose: Close the tabs to the left. With !, close pinned ones too
command.rclose: Close the tabs to the right. With !, close pinned ones too
command.winclose: Close the window
command.quitall: Close every window
command.undo: Reopen the tab that was closed last, or one from the list
command.undolist: List the closed tabs
command.tabmove: Move the tab to a position, or by +N or -N places. With !, wrap around at the ends
command.tabdetach: Move the tab to a new window
command.tabattach: Move the tab to another window
command.tabdo: Run a command in every tab
command.pin: Pin or unpin the tab. With !, always pin it
command.pin.on: Pin the tab
command.pin.off: Unpin the tab
command.mute: Mute or unmute the tab. With !, always mute it
command.mute.on: Mute the tab
command.mute.off: Unmute the tab
command.suspend: Unload the tab until it is shown again
command.zoom: Zoom to a percentage, by +N or -N, or by a step
command.zoom.in: Zoom in
command.zoom.out: Zoom out
command.zoom.reset: Reset the zoom
command.tabgroup: Put the tab in a group. A group that does not exist is created
command.tabungroup: Take the tab out of its group
command.mksession: Save the open tabs as a named session. With !, replace a session of that name
command.session: Open a saved session. With !, close the tabs that are not part of it
command.sessions: List the saved sessions
command.delsession: Delete a saved session
command.wqall: Save the session and close every window

flag.tabgroup.color: The colour of the group
flag.tabgroup.collapse: Fold the group up
flag.tabgroup.expand: Unfold the group
permission.tabGroups: It is used to name, colour and fold groups of tabs.

shortcut.tabnext: Go to the next tab
shortcut.tabprevious: Go to the previous tab

start.title: New tab

session.title: Sessions
session.holds: Holds
session.size: 'tabs: {tabs}, windows: {windows}'
session.saved: Saved the session "{name}" ({size}).
session.savedPrivately: Saved the session "{name}" ({size}) until the private windows close.
session.deleted: Deleted the session "{name}".
session.exists: The session "{name}" exists. Use :mksession! to replace it.
session.unknown: There is no session "{name}".{near}
session.none: No session is saved. :mksession saves one.
session.badName: '"{name}" cannot name a session. Use letters, digits, dots, dashes and underscores.'
session.refused: 'The browser would not open these tabs of the session: {urls}'
session.privateQuit: A session of private windows would be gone after quitting.

tabs.title: Tabs
tabs.closedTitle: Closed tabs
tabs.number: Number
tabs.pageTitle: Title
tabs.address: Address
tabs.state: State
tabs.pinned: pinned
tabs.muted: muted
tabs.audible: playing
tabs.suspended: suspended
tabs.window: '{title} (tabs: {count})'
tabs.closedWindow: 'Window: {title} (tabs: {count})'
tabs.zoom: Zoom {percent}%
tabs.zoomReset: Zoom reset.
tabs.nowMuted: Muted.
tabs.nowUnmuted: Unmuted.
tabs.manyMuted: 'Tabs muted: {muted}, unmuted: {unmuted}.'
tabs.pinnedKept: 'Pinned tabs left open: {count}. Add ! to close those too.'
tabs.guarded: Pinned tabs stay open. Add ! to the command, or set 'closablepinnedtabs'.
tabs.noneToClose: There is no tab to close there.
tabs.noneClosed: No closed tab is left to reopen.
tabs.noSuchClosed: No closed tab matches "{text}".
tabs.noOther: There is no other tab.
tabs.noOtherWindow: There is no other window.
tabs.noSuchWindow: There is no window {number}; there are {total}.
tabs.sameWindow: The tab is in that window already.
tabs.rangeAndName: Give a range or name a tab, but not both.
tabs.tooMany: That would open {count} tabs; the limit is {limit} at once.
tabs.badPlace: '"{text}" is not a place. Give a number, +N, -N or $.'
tabs.badZoom: '"{text}" is not a zoom. Give a percentage, +N, -N, in, out or reset.'
tabs.failedIn: 'Failed in {count} of {total} tabs: {cause}'
tabs.suspendOnly: The only tab of a window cannot be suspended.
tabs.cannotSuspend: 'The browser would not suspend a tab: {cause}'
tabs.pinnedInGroup: A pinned tab cannot be in a group. Unpin it first.
tabs.noGroup: The tab is in no group.
tabs.cannotOpen: 'The browser would not open {url}: {cause}'
tabs.badNewTabUrl: '"{url}" is not a whole URL, such as https://example.com/.'

option.activate: Which new tabs come to the front
option.activate.homepage: The home page
option.activate.quickmark: A quickmark
option.activate.tabopen: A tab from :tabopen
option.activate.paste: A tab for pasted text
option.tabnewposition: Where a new tab opens
option.tabnewposition.right: To the right of this one
option.tabnewposition.left: To the left of this one
option.tabnewposition.start: First
option.tabnewposition.end: Last
option.newtaburl: What a new tab shows; empty for Vimana's start page, about:newtab for the browser's
option.tabclosefocus: Which tab comes to the front when this one is closed
option.tabclosefocus.browser: The one that the browser picks
option.tabclosefocus.right: The one to the right
option.tabclosefocus.left: The one to the left
option.tabclosefocus.previous: The one that was in front before
option.tabcycle: Going to the next or previous tab wraps around at the ends
option.tabskip: Which tabs are skipped when you go to the next or previous tab
option.tabskip.restricted: Pages where the browser lets no extension run
option.tabskip.disabled: Sites where Vimana is off
option.tabskip.suspended: Tabs that are not loaded
option.closablepinnedtabs: Let commands close pinned tabs without a !
option.quitonlasttabclose: Closing the very last tab closes the browser, instead of leaving a new tab
command.winonly: Close the other windows
command.undoall: Reopen all the tabs and windows in the list of closed ones
flag.mute.others: All the other tabs instead, in every window
option.suspendtimeout: Unload a tab this many milliseconds after you leave it, unless it is playing, is pinned or has text that you typed. With 0, tabs are never unloaded

command.addons: Open the browser's list of extensions
command.preferences: Open the browser's settings. With !, open its experimental settings
command.dialog: Open one of the browser's own pages
command.dialog.addons: Extensions
command.dialog.preferences: Settings
command.dialog.downloads: Downloads
command.dialog.bookmarks: Bookmarks
command.dialog.history: History
command.dialog.passwords: Passwords
command.dialog.searchengines: Search engines
command.dialog.privacy: Privacy settings
command.dialog.shortcuts: The shortcuts of extensions
command.dialog.config: Experimental settings
command.dialog.about: The browser's version
dialog.forbidden: Firefox lets no extension open {url}. Type that into its address bar.
dialog.library: Firefox lets no extension open its Library. :{command} lists the same.
