command.sync: Sync now, and say how it went
command.sync.clear: Delete the copy in the browser's sync storage
option.sync: Sync the rc, quickmarks, global marks, macros and the reading queue through the browser's account
sync.off: Sync is off.
sync.synced: The browser's sync storage is up to date.
sync.arriving: Changes from another device are still arriving.
sync.waiting: Your changes are saved here, and will be sent in a few seconds.
sync.newer: Sync is paused, as another device has a newer Vimana. Update this one. Everything stays saved here.
sync.full: 'Too much to sync: {size} KB when compressed, and the browser allows {limit} KB. Everything stays saved here. Move a part of the rc into a script.'
sync.failed: 'Could not sync, and will try again. Everything stays saved here. The cause: {cause}'
sync.changedMeanwhile: Your data changed in the middle of it.
sync.collided: 'Edits from two devices collide ({count}), and both are kept. Choose one in :options, under Your data.'
sync.cleared: The synced copy is deleted. A device on which sync is on will send its own again.
sync.notErased: Deleted on this device, but the synced copy is from a newer Vimana and stays. :sync clear deletes that copy.
sync.title: Sync
sync.intro: Your settings, quickmarks, global marks, macros and reading queue reach your other devices through the browser's own sync, if you are signed in to the browser.
sync.switch: Sync this device
sync.now: Sync now
sync.used: '{size} of {limit} KB used'
sync.part.rc: Your vimanarc
sync.part.quickmarks: Quickmark {name}
sync.part.globalmarks: Mark {name}
sync.part.macros: Macro {name}
sync.inEffect: in effect
sync.keep: Keep this one
sync.keepBoth: Keep both
sync.collision: '{part}: two devices made different changes. Which do you want to keep?'
