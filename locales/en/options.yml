options.title: Vimana options
options.sections: Sections
options.rc.title: vimanarc
options.intro: Your configuration is this text, one Ex command a line, such as "set scrollstep=80" or "nnoremap s G". What you set or map on the command line is written here too. Ctrl+S saves.
options.text: Ex commands
options.script: Script
options.save: Save
options.delete: Delete
options.confirmDelete: Delete the script "{name}"?
options.discard: Discard the changes that are not saved?
options.unsaved: Not saved yet.
options.saved: Saved.
options.savedWithProblems: Saved. Every line applies but those below.
options.problem: 'Line {line}: {message}'
options.diff.same: There is no difference.
options.diff.label: Lines added and removed
