options.title: Vimana options
options.sections: Sections
options.rc.title: vimanarc
options.intro: Your configuration is this text, one Ex command a line, such as "set scrollstep=80" or "nnoremap s G". What you set or map on the command line is written here too.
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
options.newScript: New script
options.scriptName: The name under which :source will find the script
options.merged: It was changed elsewhere meanwhile, and that change is now in your text. Not saved yet.
options.conflict: Lines that you have changed were changed elsewhere too. Nothing is saved until you choose. Saving yours would do this.
options.keepMine: Save my text
options.takeTheirs: Take the other text

options.add: Add
options.cancel: Cancel
options.remove: Remove
options.removeOne: Remove {name}
options.reset: Reset
options.resetOne: Reset {name}
options.changedOnly: Only what I changed
options.helpOn: Help on {name}
forms.notSetting: That command changes no setting.
forms.unfit: '"{line}" cannot be written into the rc as it stands. Edit the text under vimanarc.'

undoNotice.saved: The change is saved.
undoNotice.undo: Undo
undoNotice.undoEarlier: Undo the change before
undoNotice.undone: 'Undone: {change}'
undoNotice.dismiss: Dismiss
undoNotice.changedSince: That change cannot be undone here, because its line in your vimanarc has been edited since.
