command.tabnext: Go to the next tab
command.tabprevious: Go to the previous tab
command.tabnew: Open a new tab
command.tabclose: Close the tab
command.undo: Reopen the tab that was closed last
tabs.noneClosed: No closed tab is left to reopen.
