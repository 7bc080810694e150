versions.title: Versions
versions.intro: The changes to your settings, newest first. Open one to go back to before it.
versions.none: You have not changed any setting yet.
versions.changes: Going back also takes back all later changes. It removes (-) and adds (+) these lines of your vimanarc.
versions.restored: Went back to your settings from before {time}.
versions.goBack: Go back to before this change
versions.showAll: Show all {count} changes

backup.title: Backup
backup.intro: One file holds your vimanarc, scripts, marks, macros and all else that you have stored in Vimana. You see what restoring it would change before anything does.
backup.export: Export everything
backup.choose: Restore a backup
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
backup.notOurs: Nothing was changed. This is not a backup of Vimana. Give another program's file to the box under Import, above.
backup.newer: Nothing was changed. The backup is from a newer Vimana.
backup.invalid: Nothing was changed. The backup is damaged at "{path}".
backup.tooBig: Nothing was changed. A backup is never larger than {limit} MB.
backup.save: Save a backup
backup.keepPrivate: Keep the file private. It contains addresses and text that you have copied.
backup.changes: What restoring would change
backup.restore: Restore

data.title: Your data
data.intro: Bring your settings in, keep a copy, share them between devices, or go back to earlier ones.
data.synonyms.import: migrate convert Vimium cVim Vixen Vimmatic Tridactyl Vimperator Pentadactyl Vieb vimb Surfingkeys qutebrowser DOCV
data.synonyms.backup: export restore save download file copy
data.synonyms.sync: synchronise devices computers account cloud collisions
data.synonyms.versions: history undo revert earlier changes

dropZone.how: Drop a file here, or click to choose one
dropZone.oneFile: Drop exactly one file here.
dropZone.unreadable: 'Could not read "{name}". It must be a file, not a folder. The cause: {cause}'

rcChange.option: changed {title} to {value}
rcChange.optionEmptied: emptied {title}
rcChange.optionOn: turned on {title}
rcChange.optionOff: turned off {title}
rcChange.optionReset: reset {title}
rcChange.mapped: mapped {keys} to “{title}”
rcChange.keyRemoved: removed the key {keys}
rcChange.keyReset: reset the key {keys}
rcChange.engineAdded: added the search engine {name}
rcChange.engineChanged: changed the search engine {name}
rcChange.engineRemoved: removed the search engine {name}
rcChange.preset: changed the preset to {title}
rcChange.lineAdded: added “{line}”
rcChange.lineRemoved: removed “{line}”
rcChange.onSite: '{change} for {site}'
rcChange.error: added a line with an error
rcChange.textOnly: edited the text without changing a setting
rcChange.andMore: '{changes}, and {count} more'
