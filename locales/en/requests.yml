set.notByTab: The browser applies '{name}' by site, not by tab. Use :site.
follow.private: This has no effect from a private window, as all windows share the browser's rules. Set it in a normal window.

requests.types: Types
requests.hostOnly: The browser can do this only for a whole host such as example.com, not for "{pattern}".
requests.noHost: '"{pattern}" has no host. Rules apply only to requests to servers.'
requests.notAscii: Browsers take only ASCII in "{pattern}". Write hosts in Punycode, and the rest percent-encoded.
requests.notRe2: A rule for requests can have no lookaround or back-reference, such as "{construct}" in "{pattern}".
requests.refused: 'The browser refuses "{line}": {cause}'
requests.tooComplex: its pattern is too long or too complex. Split it into several rules.
requests.tooMany: 'Some rules for requests are not in force: there are more than {most}, or the browser has refused {refused}. For many hosts, use :blocklist.'
requests.restart: Restart the browser once. Until then, it applies no rule for requests.

command.redirect: Send the addresses that match a pattern to another host or address, or list the redirects
command.delredirect: Remove a redirect
redirect.title: Redirects
redirect.target: Target
redirect.none: No redirects.
redirect.unknown: There is no redirect for "{pattern}". :redirect lists them.
redirect.badTarget: '"{target}" is neither a host nor an address that starts with http:// or https://.'
redirect.needsRegExp: $1 stands for a group, so the pattern must be a /regular expression/.
redirect.noGroup: '"{pattern}" has no group {group}.'
redirect.manyGroups: A redirect can have at most {most} groups. Write the others as (?:…).
redirect.loop: 'This redirect would make a loop: {chain}'
redirect.looped: '{url} redirects in a loop, probably through "{line}". :delredirect removes that.'

command.block: Block the requests that match a pattern, or only those of some types. Without a pattern, list the rules
command.allow: Allow requests that :block or a block list would stop
command.delblock: Remove the :block and :allow rules of a pattern
block.title: Blocked and allowed requests
block.none: No :block or :allow rules.
block.unknown: There is no rule for "{pattern}" here. :block lists them. One that was made with :site is removed with :site.

command.blocklist: Block every host that a list names. The list can be a URL, a file or a stored script
command.delblocklist: Remove a block list
command.blocklists: List the block lists, or with ! read them again
blocklist.title: Block lists
blocklist.hosts: Hosts
blocklist.skippedLines: Lines skipped
blocklist.notLoaded: not loaded
blocklist.none: No block lists.
blocklist.unknown: There is no block list "{source}". :blocklists lists them.
blocklist.loaded: 'Hosts blocked by {source}: {count}.'
blocklist.skipped: 'Lines that block no host: {count}. The first is line {line}, "{text}".'
blocklist.failed: The block list {source} was not loaded. {cause}
blocklist.empty: It has no hosts.
blocklist.noHosts: 'It is no hosts file: line {line} is "{text}". Write example.com or 0.0.0.0 example.com on each line.'
blocklist.tooLong: A list can be at most 16 MB long.
blocklist.tooMany: With it the lists would have {total} hosts, and the limit is {most}.
blocklist.manyLists: There can be at most {most} block lists.

option.requestheaders: 'Headers to change in requests: Name~value sets one, and Name removes it'
option.useragent: The User-Agent header to send. In it, %default stands for the browser's own header, and %sys for that header's operating system
headers.badName: '"{name}" cannot name a header. Write Name~value, and a comma in a value as \,'
headers.badValue: a header can have only printable ASCII, and "{value}" has more.
headers.badVariable: there is no {variable}. Use %default or %sys.
headers.inherited: only a whole host can do without the header "{name}" that a wider rule changes. Name it, to remove it.

option.scripts: Let pages run JavaScript
option.images: Let pages load images
option.popups: Let pages open windows without a click. Chromium only
option.notifications: Whether pages may show notifications. Chromium only
option.camera: Whether pages may use the camera. Chromium only
option.microphone: Whether pages may use the microphone. Chromium only
option.geolocation: Whether pages may know your location. Chromium only
sites.originOnly: The browser keeps this setting by host, scheme and port, as in https://example.com:8443, and not for "{pattern}".
sites.notInFirefox: Firefox lets no extension set {names} for a site. Use Permissions in its own settings.
