const KEYS = `j scrollDown, s scrollDown, k scrollUp, w scrollUp, h scrollLeft, l scrollRight
  d scrollPageDown, u scrollPageUp, e scrollPageUp, gg scrollToTop, G scrollToBottom, g% percentScroll
  0 scrollToLeft, $ scrollToRight, # resetScrollFocus
  f createHint, F createTabbedHint, W createHintWindow, mf createMultiHint, q createHoverHint, gy yankUrl, my multiYankUrl
  i insertMode, gi goToInput, gI goToLastInput, . repeatCommand
  / openSearchBar, ? openSearchBarReverse, n nextSearchResult, N previousSearchResult
  v toggleVisualMode, V toggleVisualLineMode
  o :open<Space>, O :open @%, t :tabnew<Space>, T :tabnew @%, a :tabnew google<Space>
  b :bookmarks<Space>, I :history<Space>, B :buffer<Space>, p openPaste, P openPasteTab, <C-b> createBookmark
  gd :chrome downloads<CR>, ge :chrome extensions<CR>, gs :viewsource<CR>
  H goBack, S goBack, L goForward, D goForward, gu goUpUrl, gU goToRootUrl, g+ incrementURLPath, g- decrementURLPath
  ]] nextMatchPattern, [[ previousMatchPattern, gf nextFrame, gF rootFrame
  r reloadTab, gR reloadTabUncached, cr reloadAllButCurrent, gq cancelWebRequest, gQ cancelAllWebRequests
  yy yankDocumentUrl, yY yankFrameUrl, ya yankWindowUrls, yh yankHighlight
  K nextTab, R nextTab, gt nextTab, J previousTab, E previousTab, gT previousTab
  g0 firstTab, g$ lastTab, % goToTab, <C-6> lastUsedTab, g' lastActiveTab, < moveTabLeft, > moveTabRight
  x closeTab, gxT closeTabLeft, gxt closeTabRight, gx0 closeTabsToLeft, gx$ closeTabsToRight, X lastClosedTab
  gp pinTab, cm muteTab, zi zoomPageIn, zo zoomPageOut, z0 zoomOrig
  ;* setMark, '* goToMark, <C-o> previousScrollPosition, <C-i> nextScrollPosition
  M* addQuickMark, go* openQuickMark, gn* openQuickMarkTabbed`;

const INSERT_KEYS = `<C-i> beginningOfLine, <C-e> endOfLine, <C-b> backwardChar, <C-f> forwardChar
  <C-h> backwardWord, <C-l> forwardWord, <C-k> backwardLine, <C-j> forwardLine
  <C-y> deleteWord, <C-p> deleteForwardWord, <C-u> deleteToBeginning, <C-o> deleteToEnd`;

export const CVIM_ENGINES = new Map(
  Object.entries({
    google: 'https://www.google.com/search?q=%s',
    'google-image': 'https://www.google.com/search?tbm=isch&q=%s',
    'google-maps': 'https://www.google.com/maps/search/%s',
    amazon: 'https://www.amazon.com/s/?field-keywords=%s',
    baidu: 'https://www.baidu.com/s?wd=%s',
    bing: 'https://www.bing.com/search?q=%s',
    duckduckgo: 'https://duckduckgo.com/?q=%s',
    ebay: 'https://www.ebay.com/sch/i.html?_nkw=%s',
    imdb: 'https://www.imdb.com/find?s=all&q=%s',
    themoviedb: 'https://www.themoviedb.org/search?query=%s',
    urbandictionary: 'https://www.urbandictionary.com/define.php?term=%s',
    webster: 'https://www.merriam-webster.com/dictionary/%s',
    wikipedia: 'https://en.wikipedia.org/w/index.php?search=%s',
    wiktionary: 'https://en.wiktionary.org/wiki/%s',
    wolframalpha: 'https://www.wolframalpha.com/input/?i=%s',
    yahoo: 'https://search.yahoo.com/search?p=%s',
    youtube: 'https://www.youtube.com/results?search_query=%s',
  }),
);

const mapLines = (command: string, list: string): string[] =>
  list
    .split(/,? *\n */)
    .flatMap((row) => row.split(', '))
    .map((entry) => `${command} ${entry}`);

/** The defaults of cVim that Vimana has a counterpart of, in cVim's language. */
export const CVIM_DEFAULTS = [
  'let scrollstep = 70',
  'let hintcharacters = "asdfgqwertzxcvb"',
  'set nosmoothscroll',
  'set autofocus',
  'set regexp',
  ...[...CVIM_ENGINES].map(([name, url]) => `let searchengine ${name} = "${url}"`),
  'let searchalias g = "google"',
  'let defaultengine = "google"',
  ...mapLines('map', KEYS),
  ...mapLines('imap', INSERT_KEYS),
].join('\n');
