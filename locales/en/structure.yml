command.jumpto: Go to the next heading, code block, table or other kind of element. With !, go to the previous one. With a count, go that many
title.jumpto: Go to the next element of a kind
title.jumpto.bang: Go to the previous element of a kind
command.jumpto.heading: Headings
title.jumpto.heading: Go to the next heading
synonyms.jumpto.heading: jump section title
title.jumpto.bang.heading: Go to the previous heading
synonyms.jumpto.bang.heading: jump section title
jumpto.kinds.heading: headings
command.jumpto.paragraph: Paragraphs
title.jumpto.paragraph: Go to the next paragraph
synonyms.jumpto.paragraph: jump text list
title.jumpto.bang.paragraph: Go to the previous paragraph
synonyms.jumpto.bang.paragraph: jump text list
jumpto.kinds.paragraph: paragraphs
command.jumpto.code: Code blocks
title.jumpto.code: Go to the next code block
synonyms.jumpto.code: jump snippet example
title.jumpto.bang.code: Go to the previous code block
synonyms.jumpto.bang.code: jump snippet example
jumpto.kinds.code: code blocks
command.jumpto.table: Tables
title.jumpto.table: Go to the next table
synonyms.jumpto.table: jump grid
title.jumpto.bang.table: Go to the previous table
synonyms.jumpto.bang.table: jump grid
jumpto.kinds.table: tables
command.jumpto.image: Images
title.jumpto.image: Go to the next image
synonyms.jumpto.image: jump picture figure video
title.jumpto.bang.image: Go to the previous image
synonyms.jumpto.bang.image: jump picture figure video
jumpto.kinds.image: images
command.jumpto.field: Fields
title.jumpto.field: Go to the next field
synonyms.jumpto.field: jump input form
title.jumpto.bang.field: Go to the previous field
synonyms.jumpto.bang.field: jump input form
jumpto.kinds.field: fields
command.jumpto.result: Results and comments
title.jumpto.result: Go to the next result or comment
synonyms.jumpto.result: jump post reply item
title.jumpto.bang.result: Go to the previous result or comment
synonyms.jumpto.bang.result: jump post reply item
jumpto.kinds.result: results or comments
jumpto.kinds.own: 'elements of the kind "{kind}"'
jumpto.none: This page shows no {kinds}.
jumpto.noNext: There are no more {kinds} below.
jumpto.noPrevious: There are no more {kinds} above.
jumpto.unknown: '"{kind}" is not a kind of element here.{near} Use one of {kinds}, or add it to ''jumptags''.'
option.jumptags: What :jumpto goes to, as items such as result:.post with a kind and a CSS selector or an XPath expression. The items for a built-in kind replace it, unless one of them has the selector "auto". Any other name makes a new kind
title.option.jumptags: what jumps by structure go to
synonyms.option.jumptags: selectors headings results comments
jumptags.invalid: '"{item}" needs a kind, a colon and a selector, as in "result:.post". Repeat the kind for each selector.'

command.focusmove: Move the focus to the nearest link or control in a direction, and scroll if none is in view. Enter then follows the link, or starts typing in the field
title.focusmove: Move the focus in a direction
synonyms.focusmove: spatial navigation
command.focusmove.left: To the nearest link or control to the left
title.focusmove.left: Move the focus left
synonyms.focusmove.left: spatial navigation nearest
focusmove.none.left: There is no link or control to the left.
command.focusmove.down: To the nearest link or control below
title.focusmove.down: Move the focus down
synonyms.focusmove.down: spatial navigation nearest
focusmove.none.down: There is no link or control below.
command.focusmove.up: To the nearest link or control above
title.focusmove.up: Move the focus up
synonyms.focusmove.up: spatial navigation nearest
focusmove.none.up: There is no link or control above.
command.focusmove.right: To the nearest link or control to the right
title.focusmove.right: Move the focus right
synonyms.focusmove.right: spatial navigation nearest
focusmove.none.right: There is no link or control to the right.

command.hintword: Label the words on screen, or the matches of a search pattern, and copy or select the one whose label you type. With a count, copy that many. With !, keep copying until Escape
command.hintword.yank: Yank a word or a match
command.hintword.select: Start a selection at a word or a match
title.hintword: Pick a word or a match of a pattern
title.hintword.yank: Copy a word or a match of a pattern
synonyms.hintword.yank: regex hint
title.hintword.select: Select a word or a match of a pattern
synonyms.hintword.select: regex hint visual
hintword.noMatch: Nothing on screen matches {pattern}

command.hinttable: Label the tables on screen, or their columns, and copy the one whose label you type
command.hinttable.tsv: With tabs between the cells, for a spreadsheet
command.hinttable.markdown: As a Markdown table
command.hinttable.column: Only one column
title.hinttable: Copy a table
title.hinttable.tsv: Copy a table for a spreadsheet
synonyms.hinttable.tsv: csv excel grid
title.hinttable.markdown: Copy a table as Markdown
title.hinttable.tsv.column: Copy a table's column for a spreadsheet
synonyms.hinttable.tsv.column: csv excel grid
title.hinttable.markdown.column: Copy a table's column as Markdown
hinttable.none: There is no table on screen.
hinttable.empty: There is no text in those cells.
hinttable.tooLarge: That table has more than two million cells, which is too many to copy.
