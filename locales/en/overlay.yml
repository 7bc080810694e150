command.cmdline: Open the command line, with some text in it
command.cedit: Edit the command line, from a :cmap
command.cedit.complete: Take the next completion
command.cedit.complete_back: Take the previous completion
command.cedit.delete_to_start: Delete back to the prompt
overlay.label: Command line
overlay.notEditing: :cedit works only in a mapping for the command line.
overlay.noListings: This page is sandboxed, so a listing cannot be shown safely here.
overlay.moreRows: '{count} more are not shown.'
overlay.paging: j k Space u g G scroll · q closes
