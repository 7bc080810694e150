command.back: Go back. With !, go back to the tab's first page
command.forward: Go forward. With !, go forward to the tab's last page
command.reload: Reload the page. With !, do not use the cache
command.stop: Stop loading the page
command.parent: Go up one level in the address
command.parent.path: Go up one level in the path
command.parent.subdomain: Go to the parent domain
command.root: Go to the root of the site
command.root.path: Go to the root of the site
command.root.subdomain: Go to the domain without its subdomains
command.increment: Increase a number in the address
command.increment.last: Increase the last number in the address
command.increment.first: Increase the first number in the address
command.increment.page: Increase the page number in the address
command.increment.port: Increase the port
command.decrement: Decrease a number in the address
command.decrement.last: Decrease the last number in the address
command.decrement.first: Decrease the first number in the address
command.decrement.page: Decrease the page number in the address
command.decrement.port: Decrease the port
command.nextpage: Follow the link to the next page
command.previouspage: Follow the link to the previous page
command.nextframe: Move the focus to the next frame
command.mainframe: Move the focus to the main frame
command.viewsource: Show the page's source. In a source view, show the page again
command.pageinfo: Show facts about the page, its feeds and its meta tags
command.yank: Copy the page's address, its title or a link to it
command.yank.url: Yank the page's URL
command.yank.title: Yank the page's title
command.yank.markdown: Yank a Markdown link to the page
command.yank.html: Yank an HTML link to the page
command.yank.rst: Yank a reStructuredText link to the page
command.yank.org: Yank an Org link to the page

option.nextpattern: Regular expressions for the label of a link to the next page, tried in order
option.previouspattern: Regular expressions for the label of a link to the previous page, tried in order
option.pageinfo: The sections of :pageinfo, in order
option.pageinfo.g: General
option.pageinfo.f: Feeds
option.pageinfo.m: Meta tags

navigation.noEarlier: There is no earlier page.
navigation.noLater: There is no later page.
navigation.atRoot: There is no level above this address.
navigation.noSubdomain: This address has no subdomain.
navigation.atLimit: The number can go no further.
navigation.no.first: This address has no number.
navigation.no.last: This address has no number.
navigation.no.page: This address has no page number.
navigation.no.port: This address has no port.
navigation.no.next: No link leads to a next page. 'nextpattern' says what to look for.
navigation.no.previous: No link leads to a previous page. 'previouspattern' says what to look for.
navigation.noFrames: This page has no other frame.

pageinfo.heading: About this page
pageinfo.none: This page has nothing of that kind.
pageinfo.title: Title
pageinfo.url: Address
pageinfo.canonical: Canonical address
pageinfo.referrer: Referrer
pageinfo.type: Type
pageinfo.encoding: Encoding
pageinfo.language: Language
pageinfo.size: Size
pageinfo.bytes: '{bytes} bytes'
pageinfo.mode: Layout mode
pageinfo.quirks: Quirks
pageinfo.standards: Standards
command.frameonly: Show only the frame that has the focus
navigation.notInFrame: The focus is in no frame. :nextframe moves it to one.
navigation.frameWithoutAddress: This frame has no address of its own.
