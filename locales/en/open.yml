command.open: Open an address or search for words
command.tabopen: Open an address or search for words in a new tab
command.put: Open the text of the clipboard or a register
