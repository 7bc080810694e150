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
