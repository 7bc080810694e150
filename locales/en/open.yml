command.open: Open an address or search for words
command.tabopen: Open an address or search for words in a new tab
command.winopen: Open an address or search for words in a new window
command.put: Open the address on the clipboard or in a register, or search for its text
command.editurl: Put this page's address in the command line, to edit and open
command.home: Go to the home page
command.searchengine: Define a search keyword, or list them
command.delsearchengine: Remove a search keyword
command.history: List the pages that you have visited; with !, open them
command.bmark: Bookmark a page, or change its bookmark's title and tags. With !, remove the bookmark if the page has one
command.bmarks: List bookmarks; with !, open them
command.delbmarks: Remove the bookmarks of this page or of an address
command.bopen: Open the bookmark that best matches some words
flag.switch: Go to a tab that shows the address, if there is one
flag.winopen.private: In a private window
flag.searchengine.suggest: The address that gives this engine's suggestions
flag.history.max: The most pages to list
flag.bmark.title: The bookmark's title
flag.bmark.tags: The tags to add, separated by commas. A minus before a tag removes it
flag.bmarks.tags: List only the bookmarks with these tags. A minus before a tag excludes it
flag.bmarks.max: The most bookmarks to list
option.complete: Where suggestions for an address come from, in order
option.complete.t: Open tabs
option.complete.b: Bookmarks
option.complete.h: History
option.complete.s: Search keywords
option.complete.S: Suggestions from 'suggestengines'
option.defsearch: The keyword of the search engine to use by default. When empty, the browser's own engine is used
option.homepage: The page that :home opens. When empty, it opens what a new tab shows
option.suggestengines: The keywords of the engines that are asked for suggestions while you type
option.urlseparator: A regular expression that separates several addresses in one :open. When empty, the text is never split
open.address: Address
open.title: Title
open.nothing: Give an address, or words to search for.
open.script: 'A javascript: address runs only when you type it after :open, or by :bookmarklet ({url}).'
open.noSearch: "The browser's own search failed: {cause}. Set 'defsearch' to use another."
open.noPrivate: Vimana may not run in private windows. Allow that on the browser's page of extensions.
open.noHome: "There is no home page to show here. Set 'homepage' to an address."
open.unknownDefault: '''defsearch'' is "{keyword}", but no :searchengine has that keyword.'
open.badSeparator: 'it is no regular expression ({cause}).'
engine.title: Search engines
engine.keyword: Keyword
engine.suggestions: Suggestions
engine.none: No search keyword is defined. Add one with :searchengine {keyword} {url}.
engine.unknown: No search engine has the keyword "{keyword}".{near}
engine.badKeyword: '"{keyword}" cannot be a keyword: use one word that starts with neither - nor ?.'
engine.badUrl: '"{url}" is no http or https address. Write it as in https://example.com/?q=%s.'
omnibar.opens: Open {url}
omnibar.searches: Search for “{terms}”
omnibar.searchesWith: Search {engine} for “{terms}”
omnibar.noSuggestions: '"{keyword}" gave no suggestions that could be read.'
omnibar.noSuggestUrl: '"{keyword}" is in ''suggestengines'', but no :searchengine gives it a -suggest address.'
history.title: History
history.none: No page in the history matches.
bookmark.title: Bookmarks
bookmark.tags: Tags
bookmark.added: Bookmarked {title}
bookmark.updated: Bookmark is now {title}
bookmark.removed: Removed the bookmark of {url}
bookmark.none: No bookmark matches.
bookmark.unknown: '{url} is not bookmarked.'
bookmark.noUrl: '"{text}" is no address. Give tags as -tags=a,b and a title as -title="…".'
bookmark.badTag: '"{tag}" cannot be a tag: use one word that starts with a letter.'
