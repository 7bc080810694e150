command.tabnext: Go to the next tab
command.tabprevious: Go to the previous tab
command.tabnew: Open a new tab
command.tabclose: Close the tab
command.undo: Reopen the tab that was closed last
tabs.noneClosed: No closed tab is left to reopen.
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
