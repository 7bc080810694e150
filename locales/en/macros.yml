command.record: Start recording keys as a macro. Without a name, stop recording
command.play: Play a macro, [count] times. With !, play it until it fails. The name @ means the macro that you played last, and ":" means your last command
command.macro: Define a macro. Without keys, put the macro on the command line to edit it
command.macros: List the macros whose names match a regular expression
command.delmacros: Delete the macros whose whole name matches a regular expression. With !, delete all macros
macro.title: Macros
macro.none: No macro found.
macro.recording: recording @{name}
macro.badName: '"{name}" cannot name a macro. Use letters and digits.'
macro.unknown: There is no macro "{name}".{near}
macro.alreadyRecording: Macro "{name}" is being recorded. Stop that first.
macro.notRecording: No macro is being recorded.
macro.nonePlayed: No macro has been played yet.
macro.noCommandLine: No command has been typed yet.
macro.tooLong: That would be more than {limit} keys.
macro.deleted: 'Macros deleted: {count}.'
macro.dropped: The macro stopped, because {reason}.

command.useregister: Choose the register for the next yank or paste
command.setregister: Put text in a register
command.registers: List the registers
register.title: Registers
register.none: Every register is empty.
register.unknown: There is no register "{name}". There are a to z, ", +, _, :, / and %.
register.readOnly: Register "{name}" can only be read.
register.empty: Register "{name}" is empty.
register.tooLong: Register "{name}" can hold at most 1 MB.
register.lines: '{lines} lines: {text}'
register.yanked: Yanked {text}
register.yankedTo: 'Yanked to register {name}: {text}'
clipboard.empty: The clipboard holds no text.
clipboard.failed: 'Could not use the clipboard: {cause}'
