ex.didYouMean: Did you mean "{name}"?
ex.unknownCommand: Unknown command "{name}".{near}
ex.ambiguous: '"{name}" could be any of: {names}.'
ex.noCommand: No command in "{text}".
ex.noBang: :{command} takes no "!".
ex.noCount: :{command} takes no count.
ex.noRange: :{command} takes no range of tabs.
ex.missingArgument: :{command} needs the argument "{name}".
ex.trailing: :{command} does not understand "{text}".
ex.flagNeedsValue: '{flag} needs a value.'
ex.unclosedQuote: The quote in {text} is not closed.
ex.notInteger: '"{value}" is not a whole number.'
ex.outOfRange: '{value} is not between {min} and {max}.'
ex.notOneOf: '"{value}" is not one of: {values}.{near}'
ex.tooDeep: Nested more than {limit} deep. Does a command or a script call itself?
ex.tooMuchWork: This expands to more than {limit} commands.
ex.tooLong: A script can be at most 1 MB long.
ex.finishOutsideScript: :finish works only in a script.
ex.noPage: :{command} needs a page, and the browser keeps extensions out of this one.
ex.workerStopped: The browser stopped Vimana during ":{line}". Check whether it took effect.
ex.verbatim: '{text}'

range.unclosed: The search in the range needs its closing "/".
range.globalAlone: A "g" search takes no offset and no second address.
range.badPattern: '"{pattern}" is not a regular expression.'
range.noMatch: No tab matches "{pattern}".
range.allMatch: Every tab matches "{pattern}".
range.noSuchTab: There is no tab {number}; this window has {total}.
range.backwards: 'The range runs backwards: from tab {first} to tab {last}.'

expression.invalid: Expected a number, a quoted string, a variable, an &option or a @register at "{text}".
expression.incomplete: The expression is not complete.
expression.divisionByZero: Division by zero.
expression.tooLong: A string can be at most 1 MB long.
expression.tooBig: The number is too big.

keys.runaway: The mapping of "{keys}" does not end. Use :noremap, or raise 'maxmapdepth'.
keys.interrupted: Interrupted.
keys.dropped: The keys that you typed ahead were dropped, because {reason}.
keys.dropped.escape: you pressed Escape
keys.dropped.switched: another tab came to the front
keys.dropped.closed: their tab was closed
keys.dropped.left: their page was left
keys.dropped.noPage: the page did not load or cannot take keys
keys.dropped.dialog: the page asked whether to leave it
keys.dropped.private: keys from a private window stay in private windows
keys.dropped.workerStopped: the browser stopped Vimana meanwhile
keys.dropped.slow: a command ran for more than a minute

message.refused: The message "{name}" is not allowed from here.
message.malformed: The message "{name}" is malformed at "{path}".
message.noTab: No tab is open.

storage.corrupt: The stored "{key}" could not be read. It is kept in extension storage as "{aside}".
storage.newer: The stored "{key}" is from a newer Vimana. It is kept in extension storage as "{aside}".
storage.unwritable: 'Could not save "{key}": {cause}'

permission.title: Vimana needs the permission "{name}"
permission.needed: This needs the permission "{name}". Allow it in the tab that has opened.
permission.impossible: This needs the permission "{name}", which this browser does not offer.
permission.needsKey: The browser asks only after a real key or click. Press Enter.
permission.allow: Allow
permission.refuse: Not now
permission.downloads: It is used to save the files that you ask for, and to run your commands when a download ends.

column.abbreviation: Abbreviation
column.action: Action
column.arguments: Arguments
column.category: Category
column.command: Command
column.description: Description
column.event: Event
column.keys: Keys
column.level: Level
column.mode: Mode
column.name: Name
column.option: Option
column.pattern: Pattern
column.text: Text
column.time: Time
column.value: Value
column.where: Where
