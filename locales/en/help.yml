command.help: Open the help on a command, an option, a key or a subject
command.listkeys: Show the keys that work on this page, and search them
command.tutor: Open the tutorial

help.title: '{topic} - Vimana help'
help.link: Help
help.contents: Contents
help.keys: Keys
help.commands: Commands
help.options: Options
help.search: Search the help
help.results: Search for "{words}"
help.count: 'Topics found: {count}'
help.unknown: There is no help on "{topic}".{near}
help.noKey: No key matches.
help.noSheet: This page cannot show the keys. Enter opens them in a tab.
help.sheetKeys: Type to search. Arrows scroll, Enter opens the help, Escape closes.
help.inMode: In {mode} mode
help.inNewTab: '{text}, in a new tab'
help.inManual: In the manual
help.notation: What is in `{braces}` is required, and what is in `[brackets]` may be left out, the end of a name included.
help.aliases: 'Also written: {names}.'
help.permission: Needs the permission "{name}".
help.definition: Your definition
help.values: Values
help.flags: Flags
help.short: Short name
help.default: Default
help.present: Now
help.empty: (empty)
help.change: Change it on the options page
help.ownKey: Your own mapping, in {mode} mode
help.presetKey: From the preset, in {mode} mode
help.type.boolean: On or off
help.type.number: A number
help.type.string: A text
help.type.enum: One of some values
help.type.charlist: Distinct characters
help.type.stringlist: Items between commas
help.atLeast: at least {min}
help.atMost: at most {max}
help.global: the same on every site

subject.scrolling: Scrolling
subject.hints: Link hints
subject.opening: Opening and bookmarks
subject.navigation: Navigation
subject.tabs: Tabs and windows
subject.find: Find and selection
subject.marks: Marks
subject.typing: Text fields
subject.reading: Pointer, media and reading
subject.saving: Saving and downloads
subject.privacy: Privacy and requests
subject.macros: Registers and macros
subject.cmdline: Command line and messages
subject.language: Modes and configuration
subject.scripting: Scripting and the desktop
subject.help: Help and colours
subject.other: Other
subject.own: Your own

tutorial.link: Tutorial
tutorial.title: Welcome to Vimana
tutorial.intro: Six small steps, and you are browsing without a mouse.
tutorial.import: Bring your set-up from Vimium or another tool.
tutorial.progress: Steps done
tutorial.skip: Skip
tutorial.scroll.title: Scroll
tutorial.scroll.text: Press {down} a few times to scroll down. {up} scrolls up.
tutorial.top.title: Jump
tutorial.top.text: Type {top} to go back to the top. Where there are two letters, press one after the other.
tutorial.hint.title: Click without the mouse
tutorial.hint.text: Press {hint}, and everything that can be clicked gets a label. Type the label on the button "Take off".
tutorial.field.title: Type into a field
tutorial.field.text: Type {field} to go to the field, and write something. Keys are plain text there, until you leave with `Esc`.
tutorial.find.title: Find
tutorial.find.text: Something is hidden far below. Press {find}, type the name of the yellow metal, and press `Enter`.
tutorial.command.title: Give a command
tutorial.command.text: Every key stands for a command. Press `:`, type `colorscheme dusk`, and press `Enter`.
tutorial.button: Take off
tutorial.name: Where to?
tutorial.treasure: You have found the gold.
tutorial.done: That is all you need
tutorial.more.open: '{open} opens an address or a search, and {back} goes back.'
tutorial.more.tabs: '{previous} and {next} switch tabs, and {close} closes one.'
tutorial.more.keys: '{keys} shows every key. `:colorscheme default` brings the first colours back.'
tutorial.more.limits: The browser keeps extensions out of its own pages, so the keys do not work there.

access.missing: The browser does not let Vimana into all web sites, so its keys may not work there.
access.grant: Allow on all sites
