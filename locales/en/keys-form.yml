keys.form.intro: Choose a key to change or remove it. Every change works at once, and can be undone.
keys.form.synonyms: keyboard mappings bindings keybindings hotkeys shortcuts remap
keys.form.preset: Preset
keys.form.presetSynonyms: default keys layout reset Vimium Vimperator Vieb vimb DOCV
keys.form.aboutPreset: The keys to start from. Your own changes stay.
keys.form.resetAll: Reset all keys
keys.form.search: Find an action or a key
keys.form.show: What to show
keys.view.basics: Basics
keys.view.all: All
keys.view.changed: Changed
keys.form.anyMode: In any mode
keys.form.topics: All keys by topic
keys.form.otherChanges: Your other changes
keys.form.exactKey: The key {keys}
keys.form.noChanges: You have not changed any key.
keys.form.noMatch: No action matches. With "New key", you can give a key to any command.
keys.form.new: New key
keys.form.add: Add key
keys.form.addFor: 'Add key: {description}'
keys.form.reset: Reset
keys.form.resetFor: 'Reset: {title}'
keys.form.change: Change the key for “{title}” ({keys})
keys.form.remove: Remove key

keys.form.present: Press a key to replace {keys}
keys.form.recording: Press a key, or several in a row. Do not press Ctrl+W, Ctrl+T or Ctrl+N, which the browser keeps.
keys.form.pressed: You chose {keys}. Enter saves, and Backspace corrects.
keys.form.then: ', then '
keys.form.writing: Write the keys in Vim's notation, as in gT, <C-d> or <Space>f.
keys.form.write: Write them instead
keys.form.record: Press them instead
keys.form.more: Command and mode
keys.form.otherKeys: Keys to press
keys.form.kind: The key should
keys.form.kind.run: run a command
keys.form.kind.start: start a command for me to finish
keys.form.kind.press: press other keys
keys.form.how.run: Type a command, or words such as "close other tabs" and pick from the list.
keys.form.how.start: The command line opens with this text, such as "tabopen !w".
keys.form.how.press: Write the keys in Vim's notation, such as 5j.
keys.form.suggestions: Suggestions

keys.done.mapped: The key {keys} now does “{title}”.
keys.done.changed: Changed the key for “{title}” from {old} to {keys}.
keys.done.removed: Removed the key {keys} from “{title}”.
keys.done.reset: Reset the keys for “{title}”.
keys.done.resetAll: Reset all keys. Keys for single sites stay.
keys.done.preset: 'Changed the preset: {title}.'

keys.conflict.replaces: '{keys} is taken. If you save, it no longer does “{description}”.'
keys.conflict.reserved: The browser keeps {keys} for itself, so no page and no mapping gets it.
keys.conflict.longer: '{keys} has to wait for the next key, as it also starts {others}'
keys.conflict.shorter: '{keys} starts with {others}, which has to wait for the next key.'
keys.conflict.count: '{keys} also starts a count.'
keys.conflict.typing: '{keys} can then no longer be typed in this mode.'
keys.form.press: Press a key

shortcuts.keys: The keys are set in the browser
shortcuts.aboutKeys: Only the browser's own page can give a shortcut a key, or change it.
shortcuts.builtin: Built in
shortcuts.popup: Open Vimana's popup
shortcuts.own: Your own
shortcuts.how: Type a command, or words such as "close tab" and pick from the list. Enter saves. An empty field clears the shortcut.
shortcuts.set: Shortcut {number} now does “{title}”.
shortcuts.cleared: Cleared shortcut {number}.
