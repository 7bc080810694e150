command.sanitize: Delete private data from the browser and from Vimana. The timespan limits only visits, cookies, downloads, formdata and passwords. Other data, such as marks, is deleted completely. With !, do not ask first
flag.sanitize.timespan: How far back to delete, instead of 'sanitizetimespan'
command.sanitize.all: Everything but passwords and, in Chromium, formdata
command.sanitize.cache: The cache
command.sanitize.commandline: The commands and searches that you have typed, and the last yank
command.sanitize.cookies: Cookies
command.sanitize.downloads: The list of downloads, not the files
command.sanitize.formdata: What the browser remembers of forms. In Chromium, also saved payment cards and addresses
command.sanitize.history: The history, with Vimana's index of it, the jump list, the lines that opened pages, the last yank and the messages
command.sanitize.macros: Macros
command.sanitize.marks: All local and global marks and the pointer's positions, whatever the timespan
command.sanitize.messages: The log of messages
command.sanitize.offlineapps: What sites have stored, and their service workers
command.sanitize.passwords: Saved passwords, in Firefox
command.sanitize.registers: Registers
command.sanitize.savedsessions: The sessions of :mksession
command.sanitize.sessions: The cookies that last until the browser closes, which logs you out of many sites
option.sanitizeitems: What :sanitize deletes when it is given no items. In Firefox, the default also has formdata
option.sanitizeshutdown: The :sanitize items to delete each time the browser starts. They are deleted for all time, without asking
option.sanitizetimespan: 'How far back :sanitize deletes visits, cookies, downloads, form entries and passwords. Give a time such as 30m, 12h, 7d or 2w, or a code: 0 is all time, 1 is one hour, 2 is two hours, 3 is four hours, and 4 is today'
sanitize.always: all time
sanitize.today: today
sanitize.last: last {duration}
sanitize.badTimespan: '"{text}" is no timespan. Write 0 to 4, or a time such as 30m, 12h, 7d or 2w.'
sanitize.nothing: "'sanitizeitems' is empty. Say what to delete, as in :sanitize history"
sanitize.noPasswords: Chromium lets no extension delete passwords. Use its password manager.
sanitize.willDelete: 'To delete ({span}):'
sanitize.kind.formEntriesAndCards: saved payment cards, saved addresses and remembered form entries
sanitize.kind.formEntries: remembered form entries and searches
sanitize.kind.passwords: saved passwords
sanitize.kind.cookies: cookies, which logs you out of sites
sanitize.kind.visits: the history of visited pages and closed tabs
sanitize.kind.downloads: the list of downloads, not the files
sanitize.kind.sessionCookies: the cookies that last until the browser closes, which logs you out of many sites
sanitize.kind.siteStorage: what sites have stored, such as drafts and offline files, and their service workers
sanitize.kind.cache: the cache
sanitize.kind.globalMarks: global marks, also on synced devices
sanitize.kind.localMarks: local marks and saved pointer positions
sanitize.kind.macros: macros, also on synced devices
sanitize.kind.registers: the text in registers
sanitize.kind.savedSessions: the tab sessions that :mksession saved
sanitize.kind.typedLines: the commands and searches that you have typed, and the key to repeat
sanitize.kind.openedPages: the jump list, and the typed commands that opened pages
sanitize.kind.recentRegisters: the last yank, command and search
sanitize.kind.messages: the log of messages
sanitize.confirm: Delete all of this?
sanitize.cancelled: Nothing was deleted.
sanitize.done: Deleted {what}.
sanitize.failed: 'Could not delete: {items}'

option.private: Whether this is a private window. Turning it on goes to a private window, and turning it off closes them all
command.privatemode: Go to a private window, or close them all

command.cookies: List the cookies of this site, or of the host that you name. * means all sites
command.delcookies: Delete the named cookies of a site. Without names, ask and then delete them all. With !, do not ask
cookies.title: Cookies of {host}
cookies.expires: Expires
cookies.flags: Flags
cookies.session: session
cookies.none: No cookies for {host}.
cookies.badHost: '"{host}" is not a host. Write example.com, or * for all.'
cookies.whichHost: This page is of no site. Name a host, or * for all.
cookies.unknown: '{host} has no cookie "{name}".'
cookies.confirm: Delete all cookies of {host} ({count})?
cookies.inseparable: 'The browser cannot delete these cookies without others of the same name, so they stay: {names}'
cookies.deleted: 'Cookies deleted: {count}'

command.tabnewcontainer: Open a tab in a Firefox container. A container that does not exist is created
command.container: Reopen this page in a Firefox container. The name "default" means no container
command.containers: List Firefox's containers, with their sites
command.delcontainer: Delete a Firefox container and its cookies. With !, do not ask first
option.container: The Firefox container in which a site always opens. Set it by :site
container.title: Containers
container.color: Colour
container.tabs: Tabs
container.sites: Sites
container.notInChromium: Only Firefox has containers. In this browser, use a private window or another profile.
container.badName: '"{name}" cannot name a container. Use 1 to 100 characters, on one line.'
container.private: Private windows have no containers.
container.already: This tab is already in "{name}".
container.notWeb: Only a web page can move to a container. Use :tabnewcontainer.
container.unknown: There is no container "{name}".{near}
container.isDefault: '"default" stands for no container, and cannot be deleted.'
container.inUse: '"{name}" still has tabs ({count}). Close them first.'
container.confirm: Delete the container "{name}" with its cookies?
container.deleted: Deleted the container "{name}".
