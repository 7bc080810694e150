command.cmdline: Open the command line, with some text in it
command.cedit: Edit the command line. Map it with :cnoremap
command.cedit.complete: Complete, as 'wildmode' says
command.cedit.complete_back: Complete backwards, as 'wildmode' says
command.cedit.next: Take the next completion
command.cedit.previous: Take the previous completion
command.cedit.next_page: Go a page down the completions
command.cedit.previous_page: Go a page up the completions
command.cedit.older: Recall an older line that starts like this one
command.cedit.newer: Recall a newer line that starts like this one
command.cedit.up: Go up the completions when one is taken, or else back in the history
command.cedit.down: Go forward in the history when a line is recalled, or else down the completions
command.cedit.delete_to_end: Delete to the end of the line
command.cedit.delete_word: Delete the word before the cursor
command.cedit.register: Insert the register that the next key names
command.cedit.delete_to_start: Delete back to the prompt
option.history: How many command lines, and how many searches, are remembered
option.maxitems: How many completions are shown at once
option.wildcase: Whether case counts in completion
option.wildcase.smart: In a word that holds a capital
option.wildcase.match: Always
option.wildcase.ignore: Never
option.wildmode: 'What each press of Tab does in the command line: the first press, the second, and so on'
option.wildmode.full: Take the next match
option.wildmode.longest: Take what all matches start with
option.wildmode.list: Show the matches
option.wildmode.list_full: Show the matches and take the next
option.wildmode.list_longest: Show the matches and take what all start with
option.wildoptions: How completions are listed
option.wildoptions.auto: Show them while typing
option.wildoptions.sort: Sort them by name instead of by rank
overlay.label: Command line
overlay.completions: Completions
overlay.position: '{number} of {count}'
overlay.matches: 'Matches: {count}'
overlay.inRange: 'Tabs in the range: {count}'
overlay.plain: No completion or history on this page
overlay.noRegisters: This page is sandboxed, so only the registers % and + can be inserted here.
overlay.notEditing: :cedit works only in a mapping for the command line.
overlay.noListings: This page is sandboxed, so a listing cannot be shown safely here.
overlay.moreRows: '{count} more are not shown.'
overlay.paging: j k h l scroll · Space b page · g G ends · q closes
