command.wq: In the rc editor, save the text and close the tab. The tab stays open if the text has errors
title.wq: Save the rc editor's text and close it
option.vimeditor: Use Vim's keys and modes in the rc editor of the options page
title.option.vimeditor: Vim's keys in the rc editor

rcEditor.synonyms: rc editor text config configuration script source vim
rcEditor.vimKeys: Vim keys
rcEditor.vimLine: Vim's command or search
rcEditor.hint: Ctrl+S saves, Ctrl+Space completes, F8 goes to the next problem, and Tab leaves the editor.
rcEditor.vimHint: ':w saves, and :wq also closes the tab. Escape stays in the editor. Tab or Shift+Escape leaves it.'
rcEditor.notShown: ':wq works only in the rc editor. :wqall saves the session and quits the browser.'
rcEditor.notSaved: Not saved, because the same lines were changed elsewhere. Choose which text to keep.
rcEditor.unsavedQuit: The text is not saved. :wq saves it, and :q! discards it.
rcEditor.noFileName: ':{name} takes no file name here.'
rcEditor.problems: Errors and warnings
rcEditor.warning: Warning
rcEditor.fix: Replace
rcEditor.fixLine: Replace line {line}
rcEditor.fixAll: Replace all {count} lines
rcEditor.fixKey: Alt+Enter in the editor replaces one line.

warning.fails: '{keys} will fail when you press it. {error}'
warning.reservedKey: The browser keeps {key} for itself, so this mapping never gets the key.
warning.unclosedCmd: <Cmd> has no <CR> after its command, so each letter is pressed as a key.
warning.unknownKey: '{name} is not the name of a key, so it means these characters one by one. Keys are written like <C-x>, <A-x>, <Space> and <F5>.'
warning.missingColon: 'This presses each letter of "{name}" as a key. To run the command, write: {keys}'
warning.vimium: "This line is in Vimium's language. In Vimana, write: {ours}"
warning.vimiumOnly: '"{name}" is an action of Vimium, and Vimana has no translation for it in this form. Here each letter is pressed as a key.'

permission.confirmByKey: A hint or a macro cannot grant a permission. Press Enter to allow it.
