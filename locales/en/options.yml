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
options.noMatch: Nothing matches.
options.search: Search the options
options.helpOn: Help on {name}
options.anyOf: 'Any of: {values}'
options.form.intro: A change applies at once, in every tab, and is written into your vimanarc.
forms.notSetting: That command changes no setting.
forms.unfit: '"{line}" cannot be written into the rc as it stands. Edit the text under vimanarc.'

keys.form.intro: A preset gives the built-in keys, and yours lie over it. Press a key's button to remove it.
keys.form.preset: Preset
keys.form.resetAll: Reset all keys
keys.form.confirmReset: Undo all that you have mapped and unmapped? Site rules stay.
keys.form.search: Search commands and keys
keys.form.show: What to show
keys.form.all: Every command
keys.form.add: Add key
keys.form.addFor: 'Add key: {description}'
keys.form.recording: Press the keys. Enter saves them, and Escape stops recording. Do not press Ctrl+W, Ctrl+T or Ctrl+N, which the browser keeps.
keys.form.writing: Write the keys in Vim's notation, as in gT, <C-d> or <Space>f.
keys.form.write: Write them instead
keys.form.record: Press them instead
keys.conflict.replaces: '{keys} is taken, and will lose its present meaning: {description}'
keys.conflict.reserved: The browser keeps {keys} for itself, so no page and no mapping gets it.
keys.conflict.longer: '{keys} has to wait for the next key, as it also starts {others}'
keys.conflict.shorter: '{keys} starts with {others}, which has to wait for the next key.'
keys.conflict.count: '{keys} also starts a count.'
keys.conflict.typing: '{keys} can then no longer be typed in this mode.'

sites.form.title: Sites
sites.form.intro: Each rule is a command that holds on some sites only. "set noenabled" switches Vimana off there, and "set passkeys=jk" hands the site j and k. A pattern is a host, an address with *, or a /regular expression/.

engines.form.intro: Type a keyword before a search, as in ":open w Vimana". In the address, %s stands for the words. Suggestions are optional, and come from an address that answers in OpenSearch's JSON.
engines.form.default: A search without a keyword goes to
engines.form.browser: the browser's own engine

versions.title: Versions
versions.intro: Your vimanarc as it was before each of the last changes, and before those, day by day.
versions.none: There is no earlier version yet.
versions.until: 'Until {time} (lines: {lines})'
versions.changes: What restoring would change
versions.restore: Restore
versions.restored: Restored. The text that it replaced is now a version too.

backup.title: Backup
backup.intro: One file holds your vimanarc, scripts, marks, macros and all else that you have stored in Vimana. You see what restoring it would change before anything does.
backup.export: Export everything
backup.choose: Restore from a file
backup.mode: How to restore
backup.merge: "Merge: keep what the backup lacks. Where both have the same setting or name, take the backup's."
backup.replace: 'Replace: also remove what the backup lacks.'
backup.noChange: Nothing would change.
backup.kept: Not in the backup, and kept
backup.rcStays: The vimanarc stays as it is.
backup.rcChanges: The vimanarc changes.
backup.counts: 'Other entries removed: {removed}, overwritten: {changed}, added: {added}.'
backup.removed: 'Removed: {name}'
backup.changed: 'Overwritten: {name}'
backup.added: 'Added: {name}'
backup.store.rc: vimanarc
backup.store.scripts: Scripts
backup.store.macros: Macros
backup.store.registers: Registers
backup.store.quickmarks: Quickmarks
backup.store.globalmarks: Global marks
backup.store.localmarks: Local marks
backup.store.pointerPositions: Pointer positions
backup.store.sessions: Saved sessions
backup.store.plugins: Plugins
backup.store.plugins.data: Data of plugins
backup.position: '{x} pixels from the left, {y} from the top'
backup.pluginOn: (switched on)
backup.pluginOff: (switched off)
backup.rcTooLong: The vimanarc would be longer than 1 MB, so it cannot be restored this way.
backup.changedMeanwhile: Nothing was changed, because your data has changed since the preview. Check the new preview.
backup.previewUndo: Undo the restore of {time}…
backup.undoChanges: What undoing would change
backup.spared: 'You have changed these since the restore, so they stay as they are: {names}.'
backup.undo: Undo the restore
backup.undone: The restore is undone.
backup.nothingToUndo: There is no restore to undo.
backup.tooMuch: No backup was made, because it would be larger than {limit} MB. Delete registers, scripts or plugins that you do not need.
backup.skipped: 'This version of Vimana cannot restore, and leaves out: {names}.'
backup.actions: This vimanarc runs these commands whenever the browser starts.
backup.trust: I trust this file. Its vimanarc, plugins and macros may run JavaScript and programs, as far as I have allowed those.
backup.untrusted: Nothing was changed. This backup could run JavaScript or programs, so you have to say that you trust it.
backup.restored: Restored. You can undo this here, now or later.
backup.notJson: 'Nothing was changed. The file is not JSON: {cause}'
backup.notOurs: Nothing was changed. This is not a backup of Vimana. Files from other tools go under Import.
backup.newer: Nothing was changed. The backup is from a newer Vimana.
backup.invalid: Nothing was changed. The backup is damaged at "{path}".
backup.tooBig: Nothing was changed. A backup is never larger than {limit} MB.

permissions.title: Permissions
permissions.intro: Vimana works without these. A command that needs one asks for it on first use.
permissions.granted: Granted
permissions.notGranted: Not granted
permissions.grant: Grant
permissions.revoke: Revoke
permissions.refused: The browser has left it as it was.
permissions.privacy: Why Vimana needs its other permissions

undoNotice.saved: The change is saved.
undoNotice.undo: Undo
undoNotice.undoEarlier: Undo the change before
undoNotice.undone: 'Undone: {change}'
undoNotice.dismiss: Dismiss
undoNotice.changedSince: That change cannot be undone here, because its line in your vimanarc has been edited since.
