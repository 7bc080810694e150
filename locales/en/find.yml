command.find: Search the page. Without a pattern, ask for one. With !, search backward
command.findnext: Go to the next match of the last search
command.findprevious: Go to the previous match of the last search
command.findword: Search for the selected text, or for the word at the caret or the match. With !, search backward
command.nohlsearch: Hide the matches until the next search
option.incsearch: Show matches while the pattern is being typed
option.hlsearch: Highlight all matches, not only the current one
option.ignorecase: Ignore case in searches of the page
option.smartcase: Match case when the pattern has a capital letter, even if 'ignorecase' is on
option.wrapscan: When a search reaches the end of the page, continue from the other end
option.linksearch: Search only the text of links
option.regexsearch: Take search patterns as regular expressions
find.count: '{number} of {total}'
find.none: No matches
find.notFound: 'Pattern not found: {pattern}'
find.empty: 'The pattern has nothing to look for: {pattern}'
find.noPrevious: There is no previous search
find.noWord: No word to search for. Select some text, or go to a match, first
find.hitBottom: 'Search hit the bottom without a match for: {pattern}'
find.hitTop: 'Search hit the top without a match for: {pattern}'
find.wrappedToTop: Continuing at the top
find.wrappedToBottom: Continuing at the bottom
find.badRegex: 'Bad regular expression: {cause}'
find.backtracks: Regular expressions here have no lookahead or backreferences, which could freeze the tab
find.tooComplex: The regular expression is too large. Shorten it, or lower its repeat counts
find.tooSlow: The regular expression was stopped, as it takes too long on this page
