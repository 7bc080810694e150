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
help.bestOf: 'The best {shown} of {count} topics'
help.noResults: Nothing in the help matches. Try fewer or other words.
help.searchTip: Type what you want to do, or the name of a command, an option or a key.
# Words of a question that a search of the help may contain without having to match, besides palette.fillerWords.
help.fillerWords: does are was why where when should you your there way some from
# Other words by which a search finds the three lists, and any option that is not a switch.
help.listWords: all list reference
help.optionWords: change
help.manualPage: Manual
help.prev: 'Previous: {title}'
help.next: 'Next: {title}'
help.examples: Examples
help.example: Example
help.effect: What it does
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

chapter.start: Start here
chapter.page: In the page
chapter.browser: Pages and tabs
chapter.commands: Giving commands
chapter.settings: Settings
chapter.privacy: Privacy
chapter.extending: Extending Vimana
chapter.reference: Reference
chapter.moving: Moving over
chapter.plugins: From your plugins

# Other words by which a search finds a page or a heading of the manual.
manual.synonyms.getting_started: beginner basics introduction first steps learn quickstart
manual.synonyms.help: manual documentation
manual.synonyms.recipes: examples tips tricks ideas cookbook
manual.synonyms.troubleshooting: problem broken stuck fix bug faq not doesn t work
manual.synonyms.troubleshooting.no_key_works_on_a_page: not doesn t dead stopped respond
manual.synonyms.troubleshooting.one_key_does_nothing_or_the_wrong_thing: mapping not doesn t work
manual.synonyms.troubleshooting.a_link_or_button_gets_no_label: hints missing not doesn t show appear work
manual.synonyms.troubleshooting.the_wrong_part_of_the_page_scrolls: not doesn t work
manual.synonyms.troubleshooting.settings_do_not_reach_another_computer: sync doesn t work
manual.synonyms.scrolling: move
manual.synonyms.hints: link labels letters
manual.synonyms.find: search
manual.synonyms.selection: select text
manual.synonyms.text_fields: input form typing insert mode
manual.synonyms.pointer: mouse
manual.synonyms.reading: articles
manual.synonyms.opening: omnibar vomnibar
manual.synonyms.navigation: history
manual.synonyms.tabs: windows
manual.synonyms.new_tab: start page
manual.synonyms.splits: tile
manual.synonyms.saving: files
manual.synonyms.palette: commands
manual.synonyms.command_line: ex
manual.synonyms.picker: lists
manual.synonyms.options_page: settings
manual.synonyms.changing_keys: remap rebind shortcuts keybindings customize
manual.synonyms.themes: theme appearance font
manual.synonyms.mappings: keybindings
manual.synonyms.configuration: rc vimanarc vimrc dotfile file
manual.synonyms.your_data: backup export restore versions settings
manual.synonyms.sync: synchronize settings devices computers
manual.synonyms.private_data: delete
manual.synonyms.requests: adblock
manual.synonyms.privacy: tracking telemetry collect data permissions
manual.synonyms.threat_model: security safe
manual.synonyms.scripting: scripts code
manual.synonyms.plugins: api extend
manual.synonyms.companion: native host cli terminal
manual.synonyms.language: ex syntax
manual.synonyms.import: migrate move settings vimium tridactyl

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
