command.actions: Show a menu of all that can be done with a link, an image, a video, a text or a field. The menu is for what is under the pointer, or for the field that you are typing in. Otherwise you choose an element by its label
title.actions: Show what can be done with an element
synonyms.actions: menu context link image video field
mode.menu: MENU
hints.none.anything: There is no link, image, video, text or field on screen.
menu.pick: Show the menu of an element
menu.gone: The page has removed that element.
menu.keys: Press a row's key, or j, k and Enter. Escape closes.
menu.space: Space
menu.link: Link
menu.image: Image
menu.video: Video
menu.audio: Audio
menu.field: Field
menu.text: Text
menu.selection: Selection
menu.element: Element
menu.hint.open: Open in this tab
menu.hint.tab: Open in a new tab
menu.hint.background: Open in a background tab
menu.hint.window: Open in a new window
menu.hint.private: Open in a private window
menu.hint.split: Open in a split above or below
menu.hint.vsplit: Open in a split at the side
menu.hint.cmdline: Edit the address and open it
menu.hint.yank: Copy the address
menu.hint.yankmarkdown: Copy as Markdown
menu.hint.download: Download
menu.hint.image: Open in this tab
menu.hint.tabimage: Open in a new tab
menu.hint.yankimage: Copy the image
menu.hint.saveimage: Save
menu.hint.yanktext: Copy the text
menu.hint.select: Select the text
menu.hint.click: Click
menu.hint.menu: Right-click
menu.hint.hover: Hover
menu.hint.yankanchor: Copy the address of this place
menu.hint.hide: Hide
menu.bookmark: Bookmark
menu.external: Open in the external program
menu.copyAddress: Copy the address
menu.play: Play
menu.pause: Pause
menu.mute: Mute
menu.unmute: Unmute
menu.loop: Repeat
menu.noLoop: Stop repeating
menu.showControls: Show the controls
menu.hideControls: Hide the controls
menu.faster: Play faster
menu.slower: Play slower
menu.type: Type here
menu.editor: Edit in your editor
menu.paste: Paste
menu.clear: Delete the text
menu.search: Search the web for it
menu.openFrame: Open its frame in a new tab
menu.hint.queue: Add to the reading queue
menu.fullscreen: Switch fullscreen
menu.pip: Switch picture-in-picture
menu.table: Table
menu.tableForSpreadsheet: Copy for a spreadsheet
menu.column: Copy this column
