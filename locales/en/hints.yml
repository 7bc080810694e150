command.hint: Label the targets on screen, and act on the one whose label you type. With a count, choose that many in a row. With !, keep choosing until Escape
command.hint.click: Click
command.hint.menu: Right-click
command.hint.open: Open in this tab
command.hint.tab: Open in a new tab
command.hint.background: Open in a background tab
command.hint.window: Open in a new window
command.hint.private: Open in a private window
command.hint.yank: Yank a link's URL
command.hint.yanktext: Yank text
command.hint.yankmarkdown: Yank a link as Markdown
command.hint.yankanchor: Yank the URL of a place in this page
command.hint.download: Download a link
command.hint.image: Open an image
command.hint.tabimage: Open an image in a new tab
command.hint.yankimage: Copy an image
command.hint.saveimage: Save an image
command.hint.hover: Hover
command.hint.describe: Show a link's address and its tooltip
command.hint.teach: Choose what a key shall click on this site
command.hint.focus: Focus
command.hint.scroll: Choose the pane to scroll
command.hint.select: Select text
command.hint.hide: Hide
command.hint.media: Play or pause
command.hint.cmdline: Put a link's URL on the command line
command.hint.run: Run a command on a link's URL
command.hedit: Change which hint label is marked or on top. Map it with :hnoremap
command.hedit.rotate: Bring the next of the overlapping labels to the top
command.hedit.next: When filtering, mark the next target for Enter
command.hedit.previous: When filtering, mark the previous target for Enter
command.unhide: Show the element that you last hid with ":hint hide". With a count, show that many. With !, show all

option.hintchars: The characters that hint labels are made of, the easiest to type first.
option.hintmode: How a hint is chosen.
option.hintmode.labels: By the letters of its label
option.hintmode.filter: By the target's own text, and by number among those that are left
option.hintmatching: How typed text is compared with a target's text when 'hintmode' is filter.
option.hintmatching.contains: Each typed word stands anywhere in the text
option.hintmatching.wordstartswith: The typed letters begin words of the text, in order
option.hintmatching.firstletters: The typed letters begin the words of the text, from the first and leaving none out
option.wordseparators: A regular expression for what divides a target's text into words, besides spaces.
option.followhints: 'When a target is chosen while you filter hints by text. 0: as soon as only one is left. 1: when you press Enter or type its number. 2: like 1, but if several are left you must press Tab before Enter'
option.hinttimeout: How many milliseconds to wait for another digit when you type hint number 1 and there is also a 12. With 0, wait for Enter
option.hintinputs: Which text of a form field you type when you filter hints by text. The first of these that the field has is used
option.hintinputs.label: Its label, or else its accessible name or placeholder
option.hintinputs.value: What it holds, unless it is a password
option.hintinputs.name: Its name attribute
option.hinttags: What gets a label for clicking and for opening in a tab. List CSS selectors or XPath expressions; "auto" means everything that Vimana finds by itself
option.extendedhinttags: What gets a label in the hint actions that 'hinttags' does not cover, such as copying a link or text
option.hintlisteners: Give hints to elements that only a script makes clickable. This adds a small script to each page. A change applies when the page next loads

hints.none.clickable: There is nothing to click on screen.
hints.none.links: There are no links on screen.
hints.none.images: There are no images on screen.
hints.none.media: There is no video or audio on screen.
hints.none.panes: There is nothing to scroll on screen.
hints.none.texts: There is no text on screen.
hints.none.anchors: Nothing on screen has an anchor to link to.
hints.none.hoverable: There is nothing to hover over on screen.
hints.none.focusable: There is nothing to focus on screen.
hints.none.blocks: There is no box of text, picture or other block on screen.
mode.teach: PRESS THE KEY THAT SHALL CLICK IT · Esc cancels
hints.taught: 'On {site}, {key} now clicks "{text}". The options page has the rule.'
hints.taughtNameless: On {site}, {key} now clicks that target. The options page has the rule.
hints.cannotTeachColon: '":" opens the command line, so it cannot click. Try again with another key.'
hints.noDescription: That target has no address and no tooltip.
hints.notShowing: No hint labels are showing.
hints.gone: The page has removed or changed that target. Try again.
hints.absent: Nothing on this page fits {target}.
hints.ambiguous: '{count} targets fit the {kind} "{text}". Record the macro on a page that has several, so that it notes which.'
hints.noCommand: '":hint {action}" takes nothing after it. Only "run" and "cmdline" take a command.'
hints.needsCommand: '":hint {action}" needs a command, as in ":hint run tabopen".'
hints.nothingHidden: Nothing has been hidden on this page.
hints.fewCharacters: "'hintchars' needs at least two different characters."
hints.spaceCharacter: "'hintchars' cannot hold a space, which rotates the labels."
hints.badSeparators: "'wordseparators' is not a regular expression: {cause}"
hints.unbalanced: 'A bracket or a quote is not closed in the selector "{selector}".'
hints.badSelector: '"{selector}" in ''{option}'' is neither CSS nor XPath: {cause}'
hints.forbidden: A web page may not lead to {url}.
hints.cannotDownload: 'The browser would not download {url}: {cause}'
hints.privateDownload: Chromium would not keep this download private. Open the link or image instead, and save it there.
hints.downloading: Downloading {name}
hints.badImage: 'Cannot read that image: {cause}'
hints.yankedImage: Copied an image of {width}×{height} pixels
hints.noSelector: '-selector needs a CSS selector or an XPath expression.'
flag.hint.selector: Label only what this CSS selector or XPath expression matches
command.sendkeys: Give keys to the page's own shortcuts
