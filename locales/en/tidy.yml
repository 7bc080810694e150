command.tabdedupe: Close duplicate tabs. With !, also close those that are pinned, are playing or have text that you typed
title.tabdedupe: Close duplicate tabs
synonyms.tabdedupe: remove dedupe deduplicate same twice double identical unique tidy clean
command.tabsort: Sort the tabs of this window. With !, reverse the order
title.tabsort: Sort tabs
synonyms.tabsort: order arrange organize tidy
command.tabsort.address: Sort the tabs by address
title.tabsort.address: Sort tabs by address
synonyms.tabsort.address: order url site domain
command.tabsort.title: Sort the tabs by title
title.tabsort.title: Sort tabs by title
synonyms.tabsort.title: order name alphabetical
command.tabsort.recent: Sort the tabs by when they were last used, latest first
title.tabsort.recent: Sort tabs by last use
synonyms.tabsort.recent: order recent time
command.winmerge: Move the tabs of all other windows to this one
title.winmerge: Merge all windows
synonyms.winmerge: join combine gather collect tabs tidy
command.tabaudio: Go to the next tab that plays sound
title.tabaudio: Go to the tab that plays sound
synonyms.tabaudio: audio audible music noise noisy playing
command.tabgroupnext: Go to the next group of tabs
title.tabgroupnext: Go to the next tab group
command.tabgroupprevious: Go to the previous group of tabs
title.tabgroupprevious: Go to the previous tab group
command.tabhint: Label the tabs, and go to the one whose label you type
title.tabhint: Jump to a tab by its label
synonyms.tabhint: hint letter pick
option.tabskip.collapsed: Tabs in collapsed groups

dedupe.none: There are no duplicate tabs.
dedupe.closed: 'Duplicate tabs closed: {count} ({names}).'
dedupe.undo: ':{count}undo reopens them.'
dedupe.undoSome: 'The browser remembers only {count} of them, which :{count}undo reopens.'
dedupe.noUndo: The browser does not remember them for :undo.
dedupe.kept: 'Duplicates left open because they are in front, pinned or in use: {count}. Add ! to close all but those in front.'
dedupe.keptInFront: 'Duplicates left open because they are in front or asked to stay: {count}.'

tabs.merged: 'Merged into this window (tabs: {tabs}, windows: {windows}).'
tabs.noTabStrip: This window has no tab strip, so it cannot take other tabs.
tabs.noSound: No tab is playing sound.
tabs.soundIsHere: The sound comes from this tab.
tabs.noFurtherGroup: There is no further group of tabs in this window.

mode.tabhints: GO TO TAB
tabhints.thisWindow: This window
tabhints.window: Window {number}
tabhints.keys: Type a label to go to its tab · Esc cancels
tabhints.keysAndPaging: Type a label to go to its tab · Space shows more · Esc cancels
tabhints.closed: That tab has been closed.
tabhints.noOverlay: This page does not let Vimana show the tabs. Type a label all the same, or press Escape.

session.alreadyOpen: 'Restored the session "{name}". Tabs that were open already: {count} of {total}.'
