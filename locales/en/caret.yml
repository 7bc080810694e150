command.caret: Move a caret through the text of the page
command.caret.hint: Put the caret on a text chosen by hint
command.visual: Select text with the keys
command.visual.hint: Select a text chosen by hint
command.visual.last: Select the last selection again
command.visualline: Select whole lines with the keys
command.caretmove: Move the caret, or the end of the selection
command.caretmove.left: One letter left
command.caretmove.right: One letter right
command.caretmove.down: One line down
command.caretmove.up: One line up
command.caretmove.word: To the next word
command.caretmove.word_back: To the start of the word
command.caretmove.word_end: To the end of the word
command.caretmove.bigword: To the next word after a space
command.caretmove.bigword_back: Back to the word after a space
command.caretmove.bigword_end: To the last letter before a space
command.caretmove.line_start: To the start of the line
command.caretmove.line_text: To the first letter of the line
command.caretmove.line_end: To the end of the line
command.caretmove.sentence: To the next sentence
command.caretmove.sentence_back: To the start of the sentence
command.caretmove.paragraph: To the end of the paragraph
command.caretmove.paragraph_back: To the start of the paragraph
command.caretmove.top: To the start of the page, or to [count] percent
command.caretmove.bottom: To the end of the page, or to [count] percent
command.caretfind: Move the caret to a letter in its paragraph
command.caretfind.to: Forward to a letter
command.caretfind.till: Forward to just before a letter
command.caretfind.back_to: Back to a letter
command.caretfind.back_till: Back to just after a letter
command.caretfind.again: To that letter again
command.caretfind.reverse: To that letter again, the other way
command.caretselect: Select the word, sentence or paragraph at the caret
command.caretselect.inner: Select without the spaces beside it
command.caretselect.around: Select with the spaces beside it
command.caretselect.word: The word
command.caretselect.bigword: All between two spaces
command.caretselect.sentence: The sentence
command.caretselect.paragraph: The paragraph
command.selection: Act on the selected text
command.selection.yank: Yank the selection
command.selection.yank_lines: Yank the selected lines
command.selection.open: Open the selection, or search the web for it
command.selection.tabopen: Open the selection, or search the web for it, in a new tab
command.selection.swap: Go to the other end of the selection
command.selection.leave: Leave caret or visual mode
mode.caret: CARET
mode.visual: VISUAL
mode.visualline: VISUAL LINE
caret.noText: This page has no text to select
caret.noPrevious: There is no previous selection on this page
caret.noSelection: Nothing is selected. Start a selection with :visual
caret.noSeek: The caret has not been moved to a letter yet
caret.needsLetter: Name the letter to move to
caret.noLetter: No further "{letter}" in this paragraph
