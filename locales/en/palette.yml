titles.turnOn: Turn {name} on
titles.turnOff: Turn {name} off
titles.turnOnOrOff: Turn {name} on or off
titles.turnOnLong: Turn on {name}
titles.turnOffLong: Turn off {name}
titles.turnOnOrOffLong: Turn on or off {name}
titles.change: Change {name}
titles.withLine: '{title} (:{line})'
titles.sequence: '{first}, then {next}'
titles.key.esc: Cancel
titles.key.bs: Delete the last character
titles.key.home: Go to the start of the line
titles.key.end: Go to the end of the line
titles.onWords: on enable activate
titles.offWords: off disable deactivate no
titles.switchWords: toggle switch

# Words that a search may contain without having to match.
palette.fillerWords: a an the this that these my me i to of in into on for as at by with and or it is current please how do can want make use get turn here what which
# Groups of words, separated by commas. Each word of a group also finds the others.
palette.sameWords: >-
  copy yank, paste put, address url, close quit exit kill shut, delete remove clear erase wipe forget empty,
  reopen undo restore unclose recover, reload refresh, show list view see display, find search look,
  go jump, previous prev, bookmark favorite favourite, settings options preferences config configuration,
  private incognito, image picture photo, video movie media, new create, change set edit, whole full,
  colours colors

palette.empty: Type a command, or what you want to do
palette.enter: 'Enter: {action}'
palette.enterRuns: 'Enter: {action} (:{line})'
palette.enterAsks: 'Enter asks first: {action} (:{line})'
palette.enterFills: 'Enter: {action}, with :{line} to go on typing'
palette.targets: '{action} → {targets}'
palette.target: '"{title}"'
palette.manyTargets: '{count} tabs: {titles}'
palette.noTargets: no tab
palette.question: '{action} (:{line})?'
palette.recording: While a macro is recorded, choose an action with Tab.
