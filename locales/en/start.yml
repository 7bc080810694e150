option.newtabprompt: A new tab that you open by hand starts with the :open line, ready for an address
title.option.newtabprompt: the address line in new tabs
synonyms.option.newtabprompt: start page prompt open type omnibar
start.hint: Type an address or a search, or ! for search keywords. Escape leaves the line.
start.session: Session ({size})
flag.session: Restore the saved session of this name

command.shortcut: Set the command that one of the ten browser shortcuts runs, or list them
title.shortcut: Set a browser shortcut
synonyms.shortcut: hotkey global key everywhere restricted
command.delshortcut: Clear the command that a browser shortcut runs
title.delshortcut: Clear a browser shortcut
synonyms.delshortcut: remove delete hotkey global
shortcut.name: Shortcut
shortcut.title: Browser shortcuts
shortcut.number: Number
shortcut.empty: Shortcut {number} has no command. Give it one on the options page, or as in ":shortcut {number} tabclose".
shortcut.none: No shortcut has a command. Give one on the options page, or as in ":shortcut 1 tabclose".
shortcut.form.intro: The browser handles these keys itself, so they also work on its own pages and in the address bar.
shortcut.form.noKey: no key yet
shortcut.form.empty: no command
shortcut.form.chooseKeys: Choose the keys in the browser

newtab.name: Vimana New Tab
newtab.description: Makes the browser's new tab Vimana's start page, where its keys work. Needs Vimana.
newtab.title: New tab
newtab.missing: Vimana is not installed, is turned off, or is not allowed in this window. Vimana New Tab only shows Vimana's start page, so install Vimana, or remove Vimana New Tab to get the browser's own new tab back.
newtab.used: This tab has pages to go forward to, so Vimana New Tab leaves it as it is. Open another tab for Vimana's start page.
