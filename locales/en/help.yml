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

access.missing: The browser does not let Vimana into all web sites, so its keys may not work there.
access.grant: Allow on all sites
