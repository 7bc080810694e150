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
