command.mark: Set a mark. A mark named by a capital letter works from any page
command.gomark: Go to a mark. The mark ' is where you were before the last jump
command.marks: List this page's marks and the global ones
command.delmarks: Delete marks by name. With !, delete all the marks of this page
command.jumpback: Go to an older place in the jump list
command.jumpforward: Go to a newer place in the jump list
command.jumps: Show the jump list
command.clearjumps: Empty the jump list
command.qmark: Set a quickmark to this page, or to an address
command.goqmark: Open a quickmark. With !, open it in a new tab, which is in the background if 'activate' has quickmark, and in front if not
command.qmarks: List the quickmarks
command.delqmarks: Delete quickmarks by name. With !, delete them all

mark.title: Marks
mark.jumps: Jumps
mark.steps: Steps
mark.position: Position
mark.pixels: '{top} px'
mark.setLocal: Set mark {name}.
mark.setGlobal: Set global mark {name}.
mark.deleted: 'Deleted: {names}'
mark.none: No such mark is set.
mark.noLocal: Mark {name} is not set on this page.
mark.noGlobal: Global mark {name} is not set.
mark.noJump: There has been no jump to go back from.
mark.noOlder: The jump list has no older place.
mark.noNewer: The jump list has no newer place.
mark.badName: '"{name}" cannot name a mark. Use one letter or digit.'
mark.badSpan: '"{span}" is not a span of marks, such as a-f.'
mark.namesOrBang: :{command} needs either names or a "!".

quickmark.title: Quickmarks
quickmark.set: Set quickmark {name} to {url}
quickmark.none: No such quickmark is set.
quickmark.unknown: Quickmark {name} is not set.
quickmark.notUrl: '"{text}" is not an address.'
