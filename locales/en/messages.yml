command.messages: List the recent messages, or the last [count]. Name levels or categories to list only those
command.messages.clear: Delete them instead
command.version: Show the versions and settings to include in a bug report
option.verbose: 'How many messages are shown. 0: only errors and warnings. 1: all messages. 2: also log each command in :messages. 9: also show each command'
option.messages: How many messages are kept for :messages
option.errorbells: Beep on an error
option.visualbell: Flash the edge of the page on an error, instead of a beep
messages.title: Messages
messages.none: No messages
version.title: Version
version.browser: Browser
version.system: System
version.preset: Preset
version.rc: rc
version.rcSize: '{lines} lines, {errors} with errors'
version.options: Changed options
version.permissions: Permissions

option.showmode: Show the mode, and that a macro is being recorded or played
option.showcmd: Show the keys of an unfinished command
option.mapsuggest: How many possible next keys are listed when you pause in a key sequence. With 0, no list is shown
mode.insert: INSERT
mode.application: ALL KEYS GO TO THE PAGE · Shift+Esc leaves
mode.drawn: KEYS GO TO THE PAGE · Esc leaves
mode.passthrough: PASS THROUGH
mode.passnext: PASS NEXT KEY
command.beep: Ring the bell, or flash the page if 'visualbell' is set
