command.focusinput: Go to the text field that you used last, or else to the first one in view. A count chooses a field by its number
command.focusinput.next: Go to the next text field
command.focusinput.previous: Go to the previous text field
command.textarea: Edit the text field with Vim's commands
option.insertmode: Text areas start in insert mode. When off, they start in text-area mode
mode.textarea: TEXT AREA
mode.textareavisual: TEXT AREA VISUAL

fields.none: This page has no text field.
fields.notInField: No text field has the focus. Map this command in insert mode.
fields.noText: This field has no text that Vimana can edit.
fields.drawn: This editor draws its own text, so Vimana cannot edit it. Use the editor's keys.
fields.notNumber: Firefox hides the text of a number field while it is not a number.
fields.ownUndo: This editor keeps its own undo. Use its key for that in insert mode.
fields.needsCharacter: '"{action}" needs a character, as in :tedit {action} x'

command.iedit: Edit the text field with one of Readline's commands
command.iedit.backward_char: One character back
command.iedit.forward_char: One character on
command.iedit.backward_word: To the start of the word
command.iedit.forward_word: To the end of the word
command.iedit.beginning_of_line: To the start of the line
command.iedit.end_of_line: To the end of the line
command.iedit.previous_line: One line up
command.iedit.next_line: One line down
command.iedit.backward_delete_char: Delete the character before the caret
command.iedit.delete_char: Delete the character after the caret
command.iedit.backward_kill_word: Kill to the start of the word
command.iedit.kill_word: Kill to the end of the word
command.iedit.unix_word_rubout: Kill back to a space
command.iedit.backward_kill_line: Kill to the start of the line
command.iedit.kill_line: Kill to the end of the line
command.iedit.kill_whole_line: Kill the line
command.iedit.upcase_word: Put the word in capitals
command.iedit.downcase_word: Put the word in small letters
command.iedit.capitalize_word: Start the word with a capital
command.iedit.transpose_chars: Swap the characters around the caret
command.iedit.transpose_words: Swap the words around the caret
command.iedit.yank: Insert what was last killed
command.iedit.undo: Undo
command.iedit.redo: Redo

command.tedit: Move or edit in text-area mode
command.tedit.left: Left
command.tedit.right: Right
command.tedit.up: Up
command.tedit.down: Down
command.tedit.word: To the next word
command.tedit.word_back: Back to the start of a word
command.tedit.word_end: To the end of a word
command.tedit.bigword: To the next run of non-blanks
command.tedit.bigword_back: Back to the start of a run of non-blanks
command.tedit.bigword_end: To the end of a run of non-blanks
command.tedit.line_start: To the start of the line
command.tedit.line_text: To the first non-blank of the line
command.tedit.line_end: To the end of the line
command.tedit.top: To the first line, or line [count]
command.tedit.bottom: To the last line, or line [count]
command.tedit.paragraph: Past this paragraph
command.tedit.paragraph_back: To before this paragraph
command.tedit.bracket: To the matching bracket
command.tedit.find: To a character in the line
command.tedit.find_back: Back to a character in the line
command.tedit.till: To just before a character in the line
command.tedit.till_back: Back to just after a character in the line
command.tedit.find_again: Find the same character again
command.tedit.find_reverse: Find the same character the other way
command.tedit.inner: A text object without its surroundings
command.tedit.around: A text object with its space, quotes or brackets
command.tedit.delete: Delete over a motion or text object
command.tedit.change: Change over a motion or text object
command.tedit.yank: Yank over a motion or text object
command.tedit.delete_char: Delete the character
command.tedit.delete_char_back: Delete the character before
command.tedit.delete_to_end: Delete to the end of the line
command.tedit.change_char: Change the character
command.tedit.change_to_end: Change to the end of the line
command.tedit.change_line: Change the line
command.tedit.yank_line: Yank the line
command.tedit.insert: Insert before the character, or begin an inner text object
command.tedit.append: Insert after the character, or begin a whole text object
command.tedit.insert_line: Insert at the start of the line
command.tedit.append_line: Insert at the end of the line
command.tedit.open_below: Open a line below, or go to the other end of the selection
command.tedit.open_above: Open a line above
command.tedit.put: Put text after the character
command.tedit.put_before: Put text before the character
command.tedit.replace: Replace the character by another
command.tedit.toggle_case: Switch the case of the character
command.tedit.join: Join the next line to this one
command.tedit.visual: Select by character
command.tedit.visual_line: Select by line
command.tedit.repeat: Repeat the last change
command.tedit.undo: Undo
command.tedit.redo: Redo
command.tedit.escape: Cancel, or leave the field
