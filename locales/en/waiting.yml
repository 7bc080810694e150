command.sleep: Do nothing for a number of seconds, or with m after it, of milliseconds. Escape ends this
command.wait: Wait until the page shows a text or an element, or else until it has loaded. With !, wait until the text or element has gone
command.cedit.edit: Put the row on the command line to edit it, as for a macro
flag.wait.selector: Wait for an element that matches this CSS selector
flag.wait.timeout: Fail after this many seconds, or with m after it, milliseconds. By default, 10 seconds
title.sleep: Do nothing for a while
synonyms.sleep: delay macro
title.wait: Wait for the page, a text or an element
synonyms.wait: until appears macro
title.play.bang: Play a macro until it fails
synonyms.play.bang: repeat loop
title.cedit.edit: Edit the row
picker.key.edit: edit
picker.cannot.edit: This row cannot be edited.
macro.playing: playing @{name}
macro.round: '@{name}, round {round}'
macro.roundOf: '@{name}, round {round} of {rounds}'
macro.escapeStops: Esc stops
macro.neverFailed: Macro "{name}" has stopped after {limit} rounds without failing. That is the limit in 'countlimit'.
wait.badTime: '"{text}" is not a time. Write 2 for two seconds, or 200m for 200 milliseconds.'
wait.longTime: The longest time to wait is {limit} seconds.
wait.badSelector: '"{selector}" is not a CSS selector.'
wait.closed: The tab was closed during the wait.
wait.sleeping: sleeping, {seconds} s
wait.text: '"{text}"'
wait.textInTarget: '"{text}" in {selector}'
wait.waiting.load: waiting for the page, {seconds} s
wait.waiting.appear: waiting for {name}, {seconds} s
wait.waiting.go: waiting for {name} to go, {seconds} s
wait.failed.load: The page did not finish loading within {seconds} s.
wait.failed.appear: '{name} did not appear within {seconds} s.'
wait.failed.go: '{name} was still there after {seconds} s.'
