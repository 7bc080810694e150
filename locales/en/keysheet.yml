help.noKey: No key matches.
help.noSheet: This page cannot show the keys. Enter opens them in a tab.
keysheet.prompt: 'Search all keys:'
keysheet.all: Show all keys
keysheet.everyday: Everyday keys
keysheet.scroll: Scroll
keysheet.help: Open the help
keysheet.searchHelp: Search the help
keysheet.close: Close

everyday.page: On the page
everyday.going: Addresses and commands
everyday.scrolling: Scrolling
everyday.tabs: Tabs
