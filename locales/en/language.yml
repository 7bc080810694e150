command.set: Show or change options
command.setlocal: Show or change options for this tab only
command.setglobal: Show or change options, without changing what :setlocal has set for this tab
set.title: Options
set.allDefault: Every option has its default value.
set.unknown: Unknown option "{name}".{near}
set.malformed: '"{text}" is not a setting. Write name, noname, name?, name!, name& or name=value.'
set.invalid: "Cannot set '{name}': {cause}"
set.badOperator: it takes no "{operator}".
set.notBoolean: '''{name}'' is not a switch, so it takes no "no".'
set.notInvertible: "'{name}' has no opposite. Name the values to toggle: {name}!=a,b"
set.globalOnly: "'{name}' is the same on every site and in every tab."
set.noTab: :setlocal needs a tab. In the rc, use :site or :autocmd.
set.langmapUneven: '"{part}" does not pair each character with another.'
set.presentValue: The present value

option.autosave: Save each setting and mapping in the rc as soon as you type it. When off, they are saved only by :mkrc
option.enabled: Whether Vimana's keys work. Turn it off with :site to give a site all keys
option.passkeys: The keys that go to the page instead of to Vimana, in key notation
option.focuscontent: Stay in normal mode when a page focuses a text field by itself
option.timeout: Give up on an unfinished key sequence after 'timeoutlen'
option.timeoutlen: Milliseconds to wait for the next key of a sequence
option.maxmapdepth: How deep mappings may call mappings
option.countlimit: The largest count that can be typed, and the most rounds that :play! runs
option.langmap: Make some characters act as others in commands. Both "aAbB" and "ab;AB" make a act as A, and b as B

command.map: Map keys in normal and visual mode, or list mappings
command.noremap: Map keys in normal and visual mode. Your other mappings do not apply to the right side
command.unmap: Remove a mapping in normal and visual mode, or give a built-in key back to the page
command.mapclear: Restore the default keys of normal and visual mode, or only the keys that you name. With !, remove the default mappings too
map.about.map: Map keys in {mode} mode, or list its mappings
map.about.noremap: Map keys in {mode} mode. Your other mappings do not apply to the right side
map.about.unmap: Remove a mapping in {mode} mode
map.about.mapclear: Restore the default keys of {mode} mode, or only the keys that you name. With !, remove the default mappings too
map.mode.normal: normal
map.mode.visual: visual
map.mode.insert: insert
map.mode.cmdline: command-line
map.mode.hints: hint
map.mode.textarea: text-area
map.mode.pointer: pointer
map.mode.passthrough: pass-through
map.title: Mappings
map.none: No mapping found.
map.builtin: preset
map.unmapped: (given to the page)
map.notMapped: '"{keys}" is not mapped.'
map.badLeftSide: '"{keys}" cannot be typed, so it cannot be mapped.'
map.tooLong: A mapping can start from at most {limit} keys.
flag.modes: The modes to use instead, as letters or names separated by commas
flag.builtin: Do not apply your other mappings to the right side
flag.ex: The right side is an Ex command
flag.silent: Show none of the output
flag.nowait: Do not wait for a longer mapping
flag.count: Takes a count
flag.nopersist: Do not save it in the rc
flag.description: The text that listings show for it
flag.nargs: 'How many arguments it takes: 0, 1, ?, * or +'
flag.bang: Takes a !
flag.complete: How its arguments are completed

command.abbreviate: Define or list abbreviations for fields and the command line
command.iabbrev: Define or list abbreviations for fields
command.cabbrev: Define or list abbreviations for the command line
command.unabbreviate: Remove an abbreviation
command.iunabbrev: Remove an abbreviation for fields
command.cunabbrev: Remove an abbreviation for the command line
command.abclear: Remove all abbreviations
command.iabclear: Remove all abbreviations for fields
command.cabclear: Remove all abbreviations for the command line
abbreviation.title: Abbreviations
abbreviation.none: No abbreviation found.
abbreviation.unknown: '"{text}" is not an abbreviation.'
abbreviation.invalid: '"{text}" cannot be an abbreviation. It must be one word, like teh, #i or def#, with no quote inside.'

command.command: Define a command of your own, or list yours
command.delcommand: Delete a command of your own
command.comclear: Delete all your own commands
user.description: User-defined command
user.title: User commands
user.none: No user command found.
user.exists: The command "{name}" exists. Use :command! to replace it.
user.unknown: There is no user command "{name}".{near}
user.badName: '"{name}" cannot name a command. Start with a letter, and go on with letters, digits or "_".'
user.badAttribute: Unknown attribute "{name}". There are -nargs, -bang, -count, -complete and -description.

command.echo: Show the values of expressions
command.echoerr: Fail with a message of your own
command.execute: Run the value of an expression as a command
command.let: Set or show variables, &options and @registers
command.unlet: Delete variables. With !, a variable that does not exist is not an error
variable.title: Variables
variable.none: No variable is set.
variable.unknown: Unknown variable "{name}".{near}
variable.badName: '"{name}" cannot be assigned to.'

command.silent: Run a command and hide its output. With !, hide its errors too
command.tab: Run a command so that what it opens goes into a new tab
command.normal: Run keys as if you had typed them. With !, ignore your mappings
command.time: Run a command [count] times, and show how long it took. With !, do not show the time
time.once: Took {total} ms.
time.many: Took {total} ms for {count} runs, {each} ms each.

command.site: Limit options and mappings to the sites that match a pattern, or list such rules
site.title: Site rules
site.none: No site rule found.
site.notScoped: :{command} cannot be limited to a site. To run a command on some pages, use :autocmd.
site.badHost: '"{pattern}" is not a site pattern. Write example.com, *.example.com/docs/* or /regular expression/.'
site.badRegExp: '"{pattern}" is not a regular expression: {cause}'

command.startinsert: Type into the focused field. If no field has the focus, pass all keys to the page until Escape
command.stopinsert: Leave the field or pass-through mode
command.passthrough: Pass all keys to the page until Escape
command.passnext: Pass the next [count] keys to the page
command.repeat: Repeat the last mapping

command.preset: Choose the built-in keys
command.preset.vimium: Vimium's keys
command.preset.vimperator: Vimperator's keys
command.preset.vieb: Vieb's keys
command.preset.vimb: vimb's keys
command.preset.docv: DOCV's keys
command.preset.none: Only ":"
command.source: Run the commands in a stored script, a file or a URL. With !, hide their errors
command.finish: Stop reading this script
command.scriptnames: List the scripts that have been run
command.mkrc: Write your unsaved settings into the rc. With a file name, also write the rc to that file
command.reloadconfig: Drop the settings that are not saved, and run the rc again
command.options: Open the options page
rc.problem: '{message} ({script}, line {line})'
rc.noRegisters: The rc cannot read registers.
rc.changedMeanwhile: Not saved, as the rc was changed elsewhere meanwhile. Save again to replace that change.
rc.private: Nothing is saved from a private window.
rc.unfit: '"{commands}" could not be written into the rc, so it lasts only until the browser closes. To keep it, add it by hand in :options.'
rc.unfitAfterError: '"{commands}" could not be written into the rc, so it lasts only until the browser closes. Fix line {line} of {script} in :options, then run :mkrc. The error there: {message}'
rc.saved: Saved to the rc.
rc.nothingToSave: The rc already has every setting.
rc.reloaded: The rc is reloaded.
rc.reloadsItself: The rc cannot reload itself.
source.title: Scripts
source.unknown: There is no script "{name}".{near} Scripts are written on the options page.
source.notStored: The script "{name}" is not stored. Write it on the options page. For a URL or a file such as ./name, run :reloadconfig.
source.badName: '"{name}" cannot name a script. Use letters, digits, ".", "-" and "_".'
source.insecure: '{url} is not fetched: it must come by https, or from this computer.'
source.unreachable: 'Could not fetch {url}: {cause}'
source.encoding: Line {line} is not valid {encoding}. Save the file as UTF-8.
