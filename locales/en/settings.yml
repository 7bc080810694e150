layout.menu: Menu

settingsSearch.label: Search all settings
settingsSearch.none: Nothing matches "{query}".
settingsSearch.count: 'Results: {count}'
settingsSearch.best: The best {shown} of {count} results

general.title: General
general.intro: Each change applies at once, in every tab.
general.scrolling: Scrolling
general.hints: Link hints
general.tabs: Tabs and addresses
general.pages: Pages and keys
general.more: See all options

allOptions.title: All options
allOptions.intro: Every option, with the name that :set knows it by. The name links to its help.
allOptions.synonyms: advanced settings
allOptions.noneChanged: You have not changed any option.

appearance.title: Appearance
appearance.intro: How Vimana's command line, hint labels and pages look.
appearance.synonyms: look style
appearance.pages: Web pages
sample.label: A sample of hint labels, search matches and the command line
sample.title: Sample
sample.link1: News
sample.link2: Maps
sample.link3: Sign in
sample.text: Find marks this {match} and every other {match}.
sample.match: word

setting.changed: '{title}: {value}'
setting.on: 'on'
setting.off: 'off'
setting.empty: none
setting.other: Another value
setting.order: In this order
setting.choice.ask: Ask each time
setting.choice.allow: Allow
setting.choice.block: Block

setting.about.smoothscroll: The page glides instead of jumping, unless your system asks for reduced motion.
setting.title.scrollstep: Scroll distance
setting.about.scrollstep: How far one press of a scrolling key moves the page.
setting.unit.scrollstep: px
setting.title.hintmode: How you choose a link
setting.about.hintmode: Hints put a label on each link and button, so that you can click it from the keyboard.
setting.choice.hintmode.labels: Type the letters of its label
setting.choice.hintmode.filter: Type part of its text, or its number
setting.title.hintchars: Hint letters
setting.about.hintchars: Labels are made of these letters. Put the easiest to type first.
setting.about.tabnewposition: Applies to the tabs that Vimana opens.
setting.choice.tabnewposition.right: To the right of the current tab
setting.choice.tabnewposition.left: To the left of the current tab
setting.choice.tabnewposition.start: Before all other tabs
setting.choice.tabnewposition.end: After all other tabs
setting.title.tabclosefocus: After closing a tab
setting.about.tabclosefocus: Which tab you see next.
setting.choice.tabclosefocus.previous: The one that you used last
setting.title.newtaburl: New tab page
setting.about.newtaburl: What you see when Vimana opens an empty tab.
setting.choice.newtaburl.start: Vimana's start page
setting.choice.newtaburl.browser: The browser's page, where Vimana's keys do not work
setting.other.newtaburl: Another address
setting.example.newtaburl: https://example.com
setting.title.complete: Address suggestions
setting.about.complete: What Vimana suggests while you type an address or a search.
setting.choice.complete.s: Keywords of search engines
setting.choice.complete.S: Search suggestions, from the engines that you allow
setting.title.focuscontent: Stop pages from taking the keyboard
setting.about.focuscontent: Vimana's keys keep working when a page puts the cursor in its own search box.
setting.title.ignorecase: Ignore case when finding text
setting.about.ignorecase: A search of the page for "paris" also finds "Paris".
setting.title.pdfviewer: Open PDFs in Vimana's viewer
setting.about.pdfviewer: Vimana's keys work in its own viewer. They cannot work in the browser's.
setting.title.timeoutlen: Time to finish a key sequence
setting.about.timeoutlen: How long Vimana waits for the next key of a sequence such as gg.
setting.unit.timeoutlen: ms

setting.title.colorscheme: Theme
setting.about.colorscheme: System and High contrast are light or dark, as your system is. A theme does not change web pages.
setting.synonyms.colorscheme: dark light night color contrast
setting.choice.colorscheme.default: System
setting.choice.colorscheme.light: Light
setting.choice.colorscheme.dark: Dark
setting.choice.colorscheme.contrast: High contrast
setting.choice.colorscheme.dusk: Dusk
setting.choice.colorscheme.forest: Forest
setting.choice.colorscheme.ocean: Ocean
setting.choice.colorscheme.paper: Paper
setting.title.hintsize: Hint size
setting.about.hintsize: The size of the letters on the labels of links.
setting.unit.hintsize: px
setting.title.hintfont: Hint font
setting.about.hintfont: The font of the labels of links.
setting.choice.hintfont.mono: Monospace
setting.choice.hintfont.sans: Sans serif
setting.choice.hintfont.serif: Serif
setting.other.hintfont: Another installed font
setting.example.hintfont: Verdana
setting.title.darkmode: Dark mode for all sites
setting.about.darkmode: Shows light pages dark, and leaves their pictures as they are. Under Sites you can switch it for one site.

setting.about.followhints: Applies when you choose a link by typing its text.
setting.choice.followhints.single: As soon as only one link is left
setting.choice.followhints.enter: Only on Enter, or by its number
setting.choice.followhints.tab: Only on Enter or by its number, and among several links only after Tab
setting.unit.hinttimeout: ms
setting.about.sanitizetimespan: The time that :sanitize covers when you give it none.
setting.choice.sanitizetimespan.hour: The last hour
setting.choice.sanitizetimespan.twoHours: The last two hours
setting.choice.sanitizetimespan.fourHours: The last four hours
setting.choice.sanitizetimespan.today: Today
setting.choice.sanitizetimespan.all: All time
setting.example.sanitizetimespan: 30m, 12h, 7d, 2w
setting.about.suspendtimeout: Unloading a tab frees its memory. Tabs that are playing, are pinned or hold form input stay loaded.
setting.choice.suspendtimeout.never: Never
setting.choice.suspendtimeout.quarter: After 15 minutes
setting.choice.suspendtimeout.hour: After an hour
setting.choice.suspendtimeout.day: After a day
setting.unit.suspendtimeout: ms
setting.about.verbose: Errors and warnings always show.
setting.choice.verbose.errors: Only errors and warnings
setting.choice.verbose.all: All messages
setting.choice.verbose.log: All messages, and log each command
setting.choice.verbose.show: All messages, and show each command
setting.choice.wildmode.listFull: Show the matches and take the next one
setting.choice.wildmode.full: Take the next match
setting.choice.wildmode.listLongest: Show the matches and take what they all start with
setting.choice.wildmode.longestFull: First take what all matches start with, then each match
setting.example.wildmode: longest,list,full

sites.form.title: Sites
sites.form.intro: Switch Vimana off on a site, let the site have some keys, or show it dark.
sites.add: Add a site
sites.add.about: 'example.com includes its subdomains. For a part of a site, add a path: example.com/docs. A * matches any text.'
sites.added: Added {site}
sites.listed: '{site} is in the list already.'
sites.removed: Removed {site}
sites.removedPartly: Removed the rules of {site}, except those that you can change only in your vimanarc
sites.list: Your sites
sites.none: You have not added a site. Vimana works the same on all of them.
sites.enabled: Vimana's keys
sites.enabled.on: Vimana is on for {site}
sites.enabled.off: Vimana is off for {site}
sites.darkmode: Dark mode
sites.darkmode.on: Dark mode is on for {site}
sites.darkmode.off: Dark mode is off for {site}
sites.passkeys: Keys to pass
sites.passkeys.set: '{site} gets these keys: {keys}'
sites.passkeys.none: "{site} gets none of Vimana's keys"
sites.keySet: "{site}'s own shortcuts"
sites.keySet.on: '{site} has its own shortcuts'
sites.keySet.off: Vimana has its keys back on {site}
sites.keySets: Sites with shortcuts of their own
sites.keySets.intro: Add one of these, and the site gets the keys that its own shortcuts use. Vimana keeps the rest.
sites.rules: Other rules, as Ex commands
sites.rule: Rule
sites.rule.add: Add a rule
sites.rule.inRc: Edit in vimanarc
sites.rule.saved: Saved a rule for {site}
sites.rule.removed: Removed a rule of {site}
sites.search.off: Switch Vimana off for a site
sites.search.off.synonyms: disable exclude exclusion blacklist blocklist website domain
sites.search.dark: Dark mode for one site
sites.search.pass: Let a site have some keys
sites.search.pass.synonyms: pass passkeys passthrough exclude conflict website
