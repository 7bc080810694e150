help.noKey: No key matches.
help.noSheet: This page cannot show the keys. Enter opens them in a tab.
help.sheetKeys: Type to search. Arrows scroll, Enter opens the help, Escape closes.

everyday.page: On the page
everyday.going: Addresses and commands
everyday.scrolling: Scrolling
everyday.tabs: Tabs
