command.selection.quote: Yank the selection as a Markdown quotation, with a link to its source
title.selection.quote: Copy the selection as a quotation
synonyms.selection.quote: quote cite citation markdown source blockquote
caret.secret: A password is not quoted.

command.insertregister: Type a register's text into the field. Without a name, the next key that you press chooses the register
title.insertregister: Insert a register into the field
synonyms.insertregister: paste put text clipboard
mode.register: 'INSERT REGISTER · a to z, " last yank, + clipboard, % address'
fields.focusMoved: Nothing was inserted, because the focus left the field.
