# The titles and synonyms of actions. lib/core/ex/titles.ts says how an Ex line becomes a key.

# Scrolling
title.scroll: Scroll the page
title.scroll.down: Scroll down
synonyms.scroll.down: move
title.scroll.up: Scroll up
synonyms.scroll.up: move
title.scroll.left: Scroll left
title.scroll.right: Scroll right
title.scroll.halfdown: Scroll down half a page
synonyms.scroll.halfdown: move
title.scroll.halfup: Scroll up half a page
synonyms.scroll.halfup: move
title.scroll.pagedown: Scroll down a page
synonyms.scroll.pagedown: move
title.scroll.pageup: Scroll up a page
synonyms.scroll.pageup: move
title.scroll.pageleft: Scroll left a page
title.scroll.pageright: Scroll right a page
title.scroll.top: Scroll to the top
synonyms.scroll.top: go jump page start beginning
title.scroll.bottom: Scroll to the bottom
synonyms.scroll.bottom: go jump page end
title.scroll.leftmost: Scroll to the left edge
synonyms.scroll.leftmost: go
title.scroll.rightmost: Scroll to the right edge
synonyms.scroll.rightmost: go
title.pane: Choose the pane to scroll
synonyms.pane: sidebar panel
title.pane.next: Scroll the next pane
synonyms.pane.next: sidebar panel
title.pane.previous: Scroll the previous pane
synonyms.pane.previous: sidebar panel
title.pane.main: Scroll the main pane
synonyms.pane.main: panel

# Hints
title.hint: Click a link or button
synonyms.hint: follow labels hints press
title.hint.menu: Right-click an element
synonyms.hint.menu: context link
title.hint.open: Open a link in this tab
synonyms.hint.open: follow
title.hint.tab: Open a link in a new tab
synonyms.hint.tab: follow
title.hint.background: Open a link in a background tab
synonyms.hint.background: new follow
title.hint.bang.background: Open several links in background tabs
synonyms.hint.bang.background: many multiple
title.hint.window: Open a link in a new window
title.hint.private: Open a link in a private window
title.hint.split: Open a link in a split above or below
title.hint.vsplit: Open a link in a split at the side
title.hint.yank: Copy a link's address
title.hint.yanktext: Copy an element's text
synonyms.hint.yanktext: link
title.hint.yankmarkdown: Copy a link as Markdown
title.hint.yankanchor: Copy the address of a place in the page
synonyms.hint.yankanchor: anchor heading section permalink link
title.hint.download: Download a link
synonyms.hint.download: save file target
title.hint.image: Open an image
title.hint.tabimage: Open an image in a new tab
title.hint.yankimage: Copy an image
title.hint.saveimage: Save an image
synonyms.hint.saveimage: download
title.hint.hover: Hover over an element
synonyms.hint.hover: mouse mouseover
title.hint.focus: Focus an element
synonyms.hint.focus: select
title.hint.scroll: Pick an area to scroll
synonyms.hint.scroll: pane
title.hint.select: Select an element's text
title.hint.hide: Hide an element
synonyms.hint.hide: remove banner popup overlay zap
title.hint.media: Pick a video to play or pause
synonyms.hint.media: audio
title.hint.cmdline: Put a link's address in the command line
synonyms.hint.cmdline: edit
title.hint.cmdline.open: Edit a link's address and open it
title.hint.cmdline.tabopen: Edit a link's address for a new tab
synonyms.hint.cmdline.tabopen: open
title.hint.cmdline.winopen: Edit a link's address for a new window
synonyms.hint.cmdline.winopen: open
title.hint.run: Run a command on a link
title.hint.program: Give a link to a program
synonyms.hint.program: external application
title.hint.describe: Show where a link leads
synonyms.hint.describe: address tooltip preview
title.hint.teach: Teach a key to click something on this site
synonyms.hint.teach: button shortcut
title.unhide: Bring back a hidden element
synonyms.unhide: restore show
title.hedit: Work on the hint labels
title.hedit.rotate: Bring the next overlapping label to the top
title.hedit.next: Mark the next target
title.hedit.previous: Mark the previous target

# Opening and bookmarks
title.open: Open an address or search the web
synonyms.open: go visit navigate site website google internet
title.tabopen: Open or search in a new tab
synonyms.tabopen: address web site
title.winopen: Open a new window
title.winopen._private: Open a private window
synonyms.winopen._private: incognito new browsing mode
title.tab: Run a command in a new tab
title.put: Open the copied address
synonyms.put: paste go clipboard search
title.tab.put: Open the copied address in a new tab
synonyms.tab.put: paste clipboard
title.editurl: Edit the page's address
synonyms.editurl: bar location
title.tab.editurl: Edit the page's address for a new tab
title.home: Go to the home page
synonyms.home: homepage start
title.tab.home: Open the home page in a new tab
title.searchengine: Add or list search engines
synonyms.searchengine: keyword
title.delsearchengine: Remove a search engine
synonyms.delsearchengine: keyword
title.history: Show the history
synonyms.history: visited pages recent browsing search
title.bmark: Bookmark this page
synonyms.bmark: add save star
title.bmark.bang: Add or remove this page's bookmark
synonyms.bmark.bang: toggle
title.bmark._folder: Bookmark this page in a folder
title.bmarks: Show the bookmarks
synonyms.bmarks: all manage
title.bopen: Open a bookmark
synonyms.bopen: search go
title.tab.bopen: Open a bookmark in a new tab
title.delbmarks: Remove this page's bookmark
synonyms.delbmarks: unbookmark unstar
title.bookmarklet: Run a bookmarklet

# Navigation
title.back: Go back
synonyms.back: previous page history
title.forward: Go forward
synonyms.forward: next page history
title.reload: Reload the page
synonyms.reload: tab
title.reload.bang: Reload the page without the cache
synonyms.reload.bang: hard force bypass
title.stop: Stop loading the page
synonyms.stop: cancel abort
title.parent: Go up one level in the address
synonyms.parent: folder directory
title.parent.subdomain: Go to the parent domain
synonyms.parent.subdomain: up
title.root: Go to the root of the site
synonyms.root: main front page
title.root.subdomain: Go to the domain without subdomains
title.nextpage: Go to the next page
synonyms.nextpage: pagination results
title.previouspage: Go to the previous page
synonyms.previouspage: pagination results
title.increment: Increase a number in the address
title.decrement: Decrease a number in the address
title.nextframe: Focus the next frame
synonyms.nextframe: iframe
title.mainframe: Focus the main frame
synonyms.mainframe: iframe
title.frameonly: Show only this frame
synonyms.frameonly: iframe
title.viewsource: Show the page's source
synonyms.viewsource: html code
title.pageinfo: Show facts about the page
synonyms.pageinfo: information details properties feeds rss meta
title.yank: Copy the page's address
synonyms.yank: link share clipboard
title.yank.title: Copy the page's title
synonyms.yank.title: name
title.yank.markdown: Copy a Markdown link to the page
synonyms.yank.markdown: address
title.yank.html: Copy an HTML link to the page
synonyms.yank.html: address
title.yank.rst: Copy a reStructuredText link to the page
title.yank.org: Copy an Org link to the page
synonyms.yank.org: emacs

# Tabs and windows
title.tabnew: Open a new tab
synonyms.tabnew: blank empty
title.tabclose: Close the tab
synonyms.tabclose: page remove
title.quit: Close the tab, or with the last the browser
title.tabonly: Close the other tabs
synonyms.tabonly: all except but keep only rest
title.lclose: Close the tabs to the left
title.rclose: Close the tabs to the right
title.winclose: Close the window
title.winonly: Close the other windows
synonyms.winonly: all except
title.quitall: Quit the browser
synonyms.quitall: all windows everything
title.wqall: Save the session and quit the browser
title.undo: Reopen a closed tab
synonyms.undo: last back bring
title.undoall: Reopen all closed tabs
title.undolist: Show the closed tabs
synonyms.undolist: recently history
title.tabnext: Go to the next tab
synonyms.tabnext: right switch
title.tabprevious: Go to the previous tab
synonyms.tabprevious: left switch
title.tabfirst: Go to the first tab
synonyms.tabfirst: leftmost switch
title.tablast: Go to the last tab
synonyms.tablast: rightmost switch
title.buffer: Switch to a tab
synonyms.buffer: go find search pick
title.buffer.hash: Go to the tab used before
synonyms.buffer.hash: last recent alternate switch back
title.tabs: Show the open tabs
synonyms.tabs: all
title.tabduplicate: Duplicate the tab
synonyms.tabduplicate: clone copy
title.tabmove: Move the tab to a position
synonyms.tabmove: reorder
title.tabmove._1: Move the tab left
title.tabmove.plus1: Move the tab right
title.tabmove.1: Move the tab to the start
synonyms.tabmove.1: first beginning
title.tabmove.dollar: Move the tab to the end
synonyms.tabmove.dollar: last
title.tabdetach: Move the tab to a new window
synonyms.tabdetach: detach pop out
title.tabattach: Move the tab to another window
synonyms.tabattach: attach
title.tabdo: Run a command in every tab
synonyms.tabdo: all each
title.tabdo.reload: Reload all tabs
synonyms.tabdo.reload: every
title.tabgroup: Put the tab in a group
synonyms.tabgroup: add create
title.tabgroup._collapse: Collapse the tab's group
synonyms.tabgroup._collapse: fold
title.tabgroup._expand: Expand the tab's group
synonyms.tabgroup._expand: unfold
title.tabungroup: Take the tab out of its group
synonyms.tabungroup: ungroup remove
title.pin: Pin or unpin the tab
synonyms.pin: toggle
title.pin.off: Unpin the tab
synonyms.pin.off: release
title.mute: Mute or unmute the tab
synonyms.mute: toggle sound silence quiet
title.mute.off: Unmute the tab
synonyms.mute.off: sound
title.mute._others: Mute or unmute the other tabs
synonyms.mute._others: all sound silence
title.suspend: Unload the tab
synonyms.suspend: sleep discard memory hibernate
title.zoom: Zoom to a percentage
synonyms.zoom: level size
title.zoom.in: Zoom in
synonyms.zoom.in: bigger larger enlarge increase magnify text font size page
title.zoom.out: Zoom out
synonyms.zoom.out: smaller shrink decrease reduce text font size page
title.zoom.reset: Reset the zoom
synonyms.zoom.reset: normal actual default size 100
title.fullscreen: Turn full screen on or off
synonyms.fullscreen: enter leave toggle exit maximize
title.mksession: Save the open tabs as a session
synonyms.mksession: workspace later
title.session: Open a saved session
synonyms.session: restore load workspace
title.sessions: Show the saved sessions
title.delsession: Delete a saved session
title.addons: Open the browser's extensions
synonyms.addons: add-ons manage
title.preferences: Open the browser's settings
title.dialog: Open one of the browser's own pages
title.dialog.passwords: Open the browser's passwords
synonyms.dialog.passwords: logins manager saved
title.dialog.shortcuts: Open the browser's shortcuts for extensions
synonyms.dialog.shortcuts: global hotkeys

# Splits
title.split: Split the window, one above the other
synonyms.split: horizontal screen tile
title.vsplit: Split the window, side by side
synonyms.vsplit: vertical screen tile two
title.new: Open an empty split above or below
synonyms.new: horizontal
title.vnew: Open an empty split at the side
synonyms.vnew: vertical
title.only: End the other splits
synonyms.only: unsplit
title.hide: End this split
synonyms.hide: unsplit
title.resize: Resize this split
synonyms.resize: height width
title.wincmd: Move between splits or rearrange them
title.wincmd.next: Go to the next split
title.wincmd.previous: Go to the previous split
title.wincmd.exchange: Exchange this split with the next
synonyms.wincmd.exchange: swap
title.wincmd.rotate_back: Rotate the splits backwards

# Find and selection
title.find: Find in the page
synonyms.find: text word
title.find.bang: Find backwards in the page
synonyms.find.bang: reverse
title.findnext: Go to the next match
synonyms.findnext: find result again
title.findprevious: Go to the previous match
synonyms.findprevious: find result
title.findword: Find the selected word
synonyms.findword: selection
title.findword.bang: Find the selected word backwards
synonyms.findword.bang: selection
title.nohlsearch: Hide the highlights of a search
synonyms.nohlsearch: clear matches
title.visual: Select text
synonyms.visual: highlight mode
title.visual.last: Select the last selection again
synonyms.visual.last: reselect
title.visualline: Select whole lines
synonyms.visualline: text
title.caret: Move a caret through the text
synonyms.caret: cursor browsing mode
title.caret.hint: Pick a text for the caret
synonyms.caret.hint: cursor
title.caretmove: Move the caret
title.caretmove.top: To the start of the page
title.caretmove.bottom: To the end of the page
title.caretfind: Move the caret to a letter
title.caretselect: Select around the caret
title.caretselect.inner.word: Select the word
title.caretselect.around.word: Select the word and its space
title.caretselect.inner.bigword: Select all between two spaces
title.caretselect.around.bigword: Select all between two spaces, and a space
title.caretselect.inner.sentence: Select the sentence
title.caretselect.around.sentence: Select the sentence and its space
title.caretselect.inner.paragraph: Select the paragraph
title.caretselect.around.paragraph: Select the paragraph and its space
title.selection: Act on the selected text
title.selection.yank: Copy the selected text
synonyms.selection.yank: selection
title.selection.yank_lines: Copy the selected lines
synonyms.selection.yank_lines: selection
title.selection.open: Open or search for the selected text
synonyms.selection.open: web
title.selection.tabopen: Open or search for the selection in a new tab
synonyms.selection.tabopen: web text

# Marks
title.mark: Mark this place
synonyms.mark: set position remember
title.gomark: Go to a mark
title.marks: Show the marks
title.delmarks: Delete marks
title.qmark: Set a quickmark
title.goqmark: Open a quickmark
title.tab.goqmark: Open a quickmark in a new tab
title.qmarks: Show the quickmarks
title.delqmarks: Delete quickmarks
title.jumpback: Go to the place before the last jump
synonyms.jumpback: older position
title.jumpforward: Go to the place after the next jump
synonyms.jumpforward: newer position
title.jumps: Show the jump list
title.clearjumps: Clear the jump list

# Typing
title.focusinput: Go to a text field
synonyms.focusinput: focus input box form type search
title.focusinput.next: Go to the next text field
synonyms.focusinput.next: input box
title.focusinput.previous: Go to the previous text field
synonyms.focusinput.previous: input box
title.startinsert: Type into the page
synonyms.startinsert: insert mode
title.stopinsert: Go back to normal mode
synonyms.stopinsert: leave field escape
title.passthrough: Give all keys to the page until Escape
synonyms.passthrough: pass ignore pause vimana
title.passnext: Give the next key to the page
synonyms.passnext: pass
title.sendkeys: Send keys to the page
title.sitekeys: Let this site have its own shortcuts
synonyms.sitekeys: gmail youtube github
title.editor: Edit the field in your own editor
synonyms.editor: external vim text
title.textarea: Edit the field with Vim's keys
synonyms.textarea: text
title.iedit: Edit the field as Readline does
title.tedit: Move or edit in text-area mode
title.tedit.top: To the first line
title.tedit.bottom: To the last line
title.tedit.insert: Insert before the character
title.tedit.append: Insert after the character
title.tedit.open_below: Open a line below

# Reading, pointer and media
title.reader: Show only the article
synonyms.reader: reading read mode view distraction clean
title.outline: Show the page's headings
synonyms.outline: table contents toc sections go
title.markdown: Show the page as Markdown
synonyms.markdown: render
title.pdf: Show the PDF in Vimana's viewer
title.pdffit: Fit the PDF to the window
synonyms.pdffit: width zoom
title.docs: Open local documentation
title.style: Add your own CSS to sites
synonyms.style: custom stylesheet
title.delstyle: Remove your own CSS
synonyms.delstyle: style
title.styleenable: Turn your own CSS on
synonyms.styleenable: style
title.styledisable: Turn your own CSS off
synonyms.styledisable: style
title.styletoggle: Turn your own CSS on or off
synonyms.styletoggle: style
title.pointer: Move a pointer with the keys
synonyms.pointer: mouse cursor mode
title.pointermove: Move the pointer
title.pointermove.match: Move the pointer to the match
title.pointermove.left.1: Left by one pixel
title.pointermove.right.1: Right by one pixel
title.pointermove.up.1: Up by one pixel
title.pointermove.down.1: Down by one pixel
title.pointermove.left.100: Left by 100 pixels
title.pointermove.right.100: Right by 100 pixels
title.pointermove.up.100: Up by 100 pixels
title.pointermove.down.100: Down by 100 pixels
title.pointerscroll: Scroll under the pointer
title.pointerclick: Click at the pointer
title.pointerclick.middle: Click the middle button
title.pointerselect: Select text with the pointer
title.pointerstop: End the selection or pointer mode
title.pointeropen: Open what is under the pointer
title.pointeropen._split: Open it in a split above or below
title.pointeropen._vsplit: Open it in a split at the side
title.pointeryank: Copy the address under the pointer
title.pointeryank.link: Copy the address of the link
title.pointeryank.image: Copy the address of the image
title.pointeryank.video: Copy the address of the video
title.pointeryank.audio: Copy the address of the audio
title.pointeryank.frame: Copy the address of the frame
title.pointeryank.text: Copy the text
title.pointeryank.title: Copy the tooltip
title.pointerdownload: Download what is under the pointer
title.storepointerpos: Store the pointer's position
title.restorepointerpos: Move the pointer to a stored position
title.pointerpos: Show the pointer's stored positions
title.delpointerpos: Delete a stored position of the pointer
title.media: Control the video or audio
synonyms.media: player
title.media.toggle: Play or pause the video
synonyms.media.toggle: audio music
title.media.play: Play the video
synonyms.media.play: audio music resume
title.media.pause: Pause the video
synonyms.media.pause: audio music stop
title.media.mute: Mute or unmute the video
synonyms.media.mute: audio sound
title.media.loop: Repeat the video, or no longer
synonyms.media.loop: audio
title.media.controls: Show or hide the video's controls
synonyms.media.controls: audio
title.media.volume: Set the video's volume
synonyms.media.volume: audio
title.media.volume.plus10: Make the video louder
synonyms.media.volume.plus10: audio up increase
title.media.volume._10: Make the video quieter
synonyms.media.volume._10: audio down decrease lower
title.media.speed: Set the video's speed
synonyms.media.speed: audio playback rate
title.media.speed.plus0_25: Play the video faster
synonyms.media.speed.plus0_25: audio up increase playback
title.media.speed._0_25: Play the video slower
synonyms.media.speed._0_25: audio down decrease playback
title.media.speed.1: Play the video at normal speed
synonyms.media.speed.1: audio reset playback
title.media.seek: Go to a time in the video
synonyms.media.seek: audio
title.media.seek.plus10: Skip 10 seconds ahead
synonyms.media.seek.plus10: video audio forward
title.media.seek._10: Skip 10 seconds back
synonyms.media.seek._10: video audio rewind

# Saving
title.write: Save the page
synonyms.write: download file offline html
title.print: Print the page
synonyms.print: save pdf export paper
title.screenshot: Take a screenshot
synonyms.screenshot: capture screen image snapshot
title.screenshot._full: Take a screenshot of the whole page
synonyms.screenshot._full: capture entire
title.screenshot._hint: Take a screenshot of an element
synonyms.screenshot._hint: capture
title.screenshot._clipboard: Copy a screenshot
synonyms.screenshot._clipboard: capture
title.downloads: Show the downloads
synonyms.downloads: files
title.downloads.pause: Pause a download
title.downloads.resume: Resume a download
synonyms.downloads.resume: continue retry
title.downloads.cancel: Cancel a download
synonyms.downloads.cancel: stop
title.downloads.show: Show a download in its folder
synonyms.downloads.show: file reveal

# Privacy
title.sanitize: Delete private data
synonyms.sanitize: browsing
title.sanitize.history: Delete the history
synonyms.sanitize.history: browsing
title.sanitize.cache: Delete the cache
title.sanitize.cookies: Delete the cookies of all sites
title.sanitize.downloads: Delete the list of downloads
title.cookies: Show this site's cookies
title.delcookies: Delete this site's cookies
synonyms.delcookies: log out
title.privatemode: Enter or leave private browsing
title.privatemode.off: Close all private windows
synonyms.privatemode.off: leave
title.container: Reopen the page in a container
title.containers: Show the containers
title.tabnewcontainer: Open a tab in a container
title.delcontainer: Delete a container
title.block: Block a site or its requests
synonyms.block: ban distracting
title.allow: Allow blocked requests
synonyms.allow: whitelist exception
title.delblock: Remove a blocking rule
synonyms.delblock: unblock site
title.blocklist: Add a block list
synonyms.blocklist: ads adblock trackers hosts
title.blocklists: Show the block lists
title.delblocklist: Remove a block list
title.redirect: Redirect a site to another
title.delredirect: Remove a redirect

# Macros and registers
title.record: Record a macro
synonyms.record: keys start stop
title.play: Play a macro
synonyms.play: run replay
title.macro: Edit a macro
title.macros: Show the macros
title.delmacros: Delete macros
title.repeat: Repeat the last action
synonyms.repeat: again redo
title.registers: Show the registers
synonyms.registers: clipboard copied
title.useregister: Choose the register for the next copy or paste
title.setregister: Put text in a register

# The command line
title.cmdline: Open the command line
synonyms.cmdline: palette
title.cedit: Edit the command line
title.cedit.complete: Complete
title.cedit.complete_back: Complete backwards
title.cedit.up: Go up the completions or the history
title.cedit.down: Go down the completions or the history
title.messages: Show the recent messages
synonyms.messages: log errors
title.messages.clear: Clear the messages
synonyms.messages.clear: log
title.beep: Ring the bell
title.echo: Show the value of an expression
synonyms.echo: calculate
title.echoerr: Fail with a message

# Configuration
title.options: Open Vimana's settings
synonyms.options: page
title.set: Show or change an option
title.setlocal: Change an option for this tab
title.setglobal: Change an option for the other tabs
title.site: Limit a setting to some sites
synonyms.site: rule exclude
title.preset: Choose the built-in keys
synonyms.preset: layout vimium vimperator vieb vimb
title.map: Map a key
synonyms.map: remap bind rebind change custom shortcut
title.noremap: Map a key to built-in keys
title.unmap: Remove a key's mapping
synonyms.unmap: unbind shortcut
title.mapclear: Remove all your mappings
synonyms.mapclear: reset keys
title.nmap: Map a key in normal mode
title.nnoremap: Map a key to built-in keys in normal mode
title.nunmap: Remove a mapping in normal mode
title.nmapclear: Remove your mappings in normal mode
title.vmap: Map a key in visual mode
title.vnoremap: Map a key to built-in keys in visual mode
title.vunmap: Remove a mapping in visual mode
title.vmapclear: Remove your mappings in visual mode
title.imap: Map a key in insert mode
title.inoremap: Map a key to built-in keys in insert mode
title.iunmap: Remove a mapping in insert mode
title.imapclear: Remove your mappings in insert mode
title.cmap: Map a key in command-line mode
title.cnoremap: Map a key to built-in keys in command-line mode
title.cunmap: Remove a mapping in command-line mode
title.cmapclear: Remove your mappings in command-line mode
title.hmap: Map a key in hint mode
title.hnoremap: Map a key to built-in keys in hint mode
title.hunmap: Remove a mapping in hint mode
title.hmapclear: Remove your mappings in hint mode
title.tmap: Map a key in text-area mode
title.tnoremap: Map a key to built-in keys in text-area mode
title.tunmap: Remove a mapping in text-area mode
title.tmapclear: Remove your mappings in text-area mode
title.pmap: Map a key in pointer mode
title.pnoremap: Map a key to built-in keys in pointer mode
title.punmap: Remove a mapping in pointer mode
title.pmapclear: Remove your mappings in pointer mode
title.gmap: Map a key in pass-through mode
title.gnoremap: Map a key to built-in keys in pass-through mode
title.gunmap: Remove a mapping in pass-through mode
title.gmapclear: Remove your mappings in pass-through mode
title.abbreviate: Add an abbreviation
synonyms.abbreviate: snippet expand
title.iabbrev: Add an abbreviation for fields
title.cabbrev: Add an abbreviation for the command line
title.unabbreviate: Remove an abbreviation
title.iunabbrev: Remove an abbreviation for fields
title.cunabbrev: Remove an abbreviation for the command line
title.abclear: Remove all abbreviations
title.iabclear: Remove all abbreviations for fields
title.cabclear: Remove all abbreviations for the command line
title.command: Define a command of your own
synonyms.command: alias custom
title.delcommand: Delete a command of your own
title.comclear: Delete all your own commands
title.autocmd: Run a command on an event
synonyms.autocmd: automatically hook
title.doautocmd: Run an event's commands now
title.let: Set or show a variable
title.unlet: Delete a variable
title.execute: Run an expression as a command
title.normal: Run keys as if typed
title.silent: Run a command without its output
title.time: Time a command
synonyms.time: measure benchmark
title.mkrc: Save the settings into the rc
synonyms.mkrc: vimanarc
title.reloadconfig: Drop unsaved settings and run the rc again
synonyms.reloadconfig: vimanarc reload
title.source: Run a script of commands
synonyms.source: file load
title.runtime: Run a script from the runtime folders
title.scriptnames: Show the scripts that have run
title.finish: Stop reading this script
title.sync: Sync the settings now
synonyms.sync: synchronize account
title.sync.clear: Delete the synced copy of the settings

# Scripts and programs
title.javascript: Run JavaScript in the page
synonyms.javascript: eval console code
title.userscript: Add a user script
synonyms.userscript: greasemonkey
title.deluserscript: Remove a user script
title.plugins: Show the plugins
title.loadplugins: Load new and changed plugins
title.plugincall: Call a plugin's function
title.companion: Turn the companion on
synonyms.companion: native status
title.companion.off: Turn the companion off
title.companion.restart: Restart the companion
title.shell: Run a shell command
synonyms.shell: terminal
title.run: Run a program
synonyms.run: launch application
title.external: Give the page to another program
synonyms.external: open application
title.cd: Change the working folder
synonyms.cd: directory
title.pwd: Show the working folder
synonyms.pwd: directory

# Help and looks
title.help: Open the help
synonyms.help: manual documentation guide
title.listkeys: Show the keys
synonyms.listkeys: keyboard shortcuts bindings keybindings hotkeys cheat sheet
title.tutor: Open the tutorial
synonyms.tutor: learn introduction getting started
title.version: Show the version
synonyms.version: about bug report
title.colorscheme: Choose Vimana's theme
synonyms.colorscheme: colours color scheme appearance change
title.highlight: Restyle a part of Vimana
synonyms.highlight: css font

# Switches. Each title completes "Turn … on".
title.option.autosave: saving typed settings
title.option.closablepinnedtabs: closing of pinned tabs
title.option.darkhues: true hues in inverted pages
title.option.darkinvert: darkening by inversion
synonyms.option.darkinvert: invert colours
title.option.darkmode: dark mode
synonyms.option.darkmode: night light theme black page
title.option.enabled: Vimana's keys
synonyms.option.enabled: extension
title.option.errorbells: the beep on errors
title.option.focuscontent: the guard against autofocus
synonyms.option.focuscontent: steal focus
title.option.freeselect: copying on pages that block it
synonyms.option.freeselect: allow select
title.option.fullscreen: starting the browser in full screen
title.option.hintlisteners: hints for scripted elements
title.option.hlsearch: highlighting of all matches
title.option.ignorecase: ignoring case in searches
synonyms.option.ignorecase: sensitive
title.option.images: images
synonyms.option.images: load block
title.option.incsearch: searching while you type
synonyms.option.incsearch: incremental
title.option.insertmode: insert mode in text areas
title.option.linksearch: searching only links
title.option.pdfviewer: Vimana's PDF viewer
title.option.popups: pop-up windows
synonyms.option.popups: allow block
title.option.private: private browsing
title.option.quitonlasttabclose: quitting with the last tab
title.option.regexsearch: regular expressions in searches
synonyms.option.regexsearch: regex
title.option.scripts: JavaScript
synonyms.option.scripts: js block allow
title.option.showcmd: the display of unfinished keys
title.option.showmode: the mode indicator
synonyms.option.showmode: status
title.option.smartcase: matching case for capitals
title.option.smoothscroll: smooth scrolling
synonyms.option.smoothscroll: animation
title.option.splitbelow: new splits below
title.option.splitright: new splits on the right
title.option.splitview: splits in the browser's own split view
title.option.sync: syncing
synonyms.option.sync: synchronize
title.option.tabcycle: wrapping around the tabs
title.option.timeout: the time limit for key sequences
title.option.usermode: pages without their style
synonyms.option.usermode: plain css
title.option.visualbell: the flash on errors
title.option.wrapscan: wrapping searches around the page

# Other options. Each title completes "Change …".
title.option.activate: which new tabs come to the front
title.option.camera: access to the camera
synonyms.option.camera: webcam permission
title.option.colorscheme: the colour scheme
title.option.complete: the sources of address suggestions
title.option.container: a site's container
title.option.countlimit: the largest count
title.option.defsearch: the default search engine
synonyms.option.defsearch: provider
title.option.docsdir: the documentation folders
title.option.editor: the external editor
title.option.eventignore: the ignored events
title.option.extendedhinttags: what gets the other hints
title.option.externalcommand: the external program
title.option.followhints: when a filtered hint is chosen
title.option.geolocation: access to your location
synonyms.option.geolocation: permission
title.option.hintchars: the letters of hint labels
synonyms.option.hintchars: characters
title.option.hintinputs: the hint text of fields
title.option.hintmatching: how hints match typed text
title.option.hintmode: how a hint is chosen
title.option.hinttags: what gets a hint
title.option.hinttimeout: the wait for a hint's number
title.option.history: the number of remembered lines
title.option.homepage: the home page
title.option.langmap: the keyboard layout's translation
title.option.mapsuggest: the number of suggested keys
title.option.maxitems: the number of rows in the list
title.option.maxmapdepth: the depth of nested mappings
title.option.messages: the number of kept messages
title.option.microphone: access to the microphone
synonyms.option.microphone: permission
title.option.newtaburl: what a new tab shows
title.option.nextpattern: the labels of next-page links
title.option.notifications: whether pages may notify you
synonyms.option.notifications: permission
title.option.pageinfo: the sections of page facts
title.option.passkeys: the keys that go to the page
title.option.pointerposlocalid: what a pointer position belongs to
title.option.pointerpostype: which pointer positions are global
title.option.previouspattern: the labels of previous-page links
title.option.requestheaders: the request headers
title.option.runtimepath: the runtime folders
title.option.sanitizeitems: what counts as private data
title.option.sanitizeshutdown: the data deleted at each start
title.option.sanitizetimespan: how far back data is deleted
title.option.scroll: the size of half a page
title.option.scrollstep: the scrolling step
synonyms.option.scrollstep: speed distance
title.option.searchpointeralignment: where the pointer lands on a match
title.option.shell: the shell
title.option.shellcmdflag: the shell's arguments
title.option.suggestengines: the engines that suggest searches
title.option.suspendtimeout: when idle tabs are unloaded
title.option.tabclosefocus: which tab follows a closed one
title.option.tabnewposition: where new tabs open
title.option.tabskip: which tabs are passed over
title.option.timeoutlen: the wait for the next key
title.option.urlseparator: the separator between addresses
title.option.useragent: the user agent
title.option.verbose: how many messages show
title.option.wildcase: whether case counts in completion
title.option.wildmode: what Tab does in completion
title.option.wildoptions: how completions are listed
title.option.wordseparators: what divides words in hints
