/** The settings that Vim Vixen and Vimmatic use for a section that the user's file leaves out. */
export interface VixenDefaults {
  keymaps: Record<string, Record<string, unknown>>;
  search: { default: string; engines: Record<string, string> };
  properties: Record<string, unknown>;
  /** Whether a hint that opens a new tab leaves it in the background, unless the mapping says. */
  background: boolean;
}

/** Reads entries of the form `keys type option option=value`, with commas or line breaks between them. */
function readKeymaps(list: string): VixenDefaults['keymaps'] {
  const entries = list.split(/[,\n]\s*/).map((entry) => {
    const [keys = '', type, ...words] = entry.split(' ');
    const options = words
      .map((word) => word.split('='))
      .map(([name, value = 'true']) => [name, JSON.parse(value) as unknown]);
    return [keys, { type, ...Object.fromEntries(options) }] as [string, Record<string, unknown>];
  });
  return Object.fromEntries(entries);
}

const SHARED_KEYMAPS = `j scroll.vertically count=1, k scroll.vertically count=-1
  h scroll.horizonally count=-1, l scroll.horizonally count=1
  <C-D> scroll.pages count=0.5, <C-U> scroll.pages count=-0.5, <C-F> scroll.pages count=1, <C-B> scroll.pages count=-1
  gg scroll.top, G scroll.bottom, 0 scroll.home, $ scroll.end
  f follow.start, F follow.start newTab background=false, gi focus.input
  o command.show.open, O command.show.open alter, t command.show.tabopen, T command.show.tabopen alter
  w command.show.winopen, W command.show.winopen alter, b command.show.buffer, a command.show.addbookmark alter
  y urls.yank, p urls.paste, P urls.paste newTab
  H navigate.history.prev, L navigate.history.next, [[ navigate.link.prev, ]] navigate.link.next
  gu navigate.parent, gU navigate.root, gf page.source, gh page.home, gH page.home newTab
  J tabs.next, K tabs.prev, gt tabs.next, gT tabs.prev, g0 tabs.first, g$ tabs.last, <C-6> tabs.prevsel
  d tabs.close, D tabs.close select="left", !d tabs.close.force, x$ tabs.close.right, u tabs.reopen
  r tabs.reload, R tabs.reload cache, zp tabs.pin.toggle, zd tabs.duplicate, gr tabs.reader.toggle
  zi zoom.in, zo zoom.out, zz zoom.neutral, / find.start, n find.next, N find.prev
  m mark.set.prefix, ' mark.jump.prefix, . repeat.last, <S-Esc> addon.toggle.enabled`;

const VIMMATIC_KEYMAPS = `;o hint.open, ;t hint.tabopen, ;w hint.winopen, ;y hint.yankurl, ;Y hint.yanklinktext
  ;O hint.command.open, ;T hint.command.tabopen, ;W hint.command.winopen, ;i hint.openimage, ;I hint.openimage newTab`;

const SHARED_ENGINES = {
  google: 'https://google.com/search?q={}',
  bing: 'https://www.bing.com/search?q={}',
  duckduckgo: 'https://duckduckgo.com/?q={}',
  yahoo: 'https://search.yahoo.com/search?p={}',
  wikipedia: 'https://en.wikipedia.org/w/index.php?search={}',
};

const SHARED_PROPERTIES = { hintchars: 'abcdefghijklmnopqrstuvwxyz', smoothscroll: false, complete: 'sbh' };

export const VIM_VIXEN_DEFAULTS: VixenDefaults = {
  keymaps: readKeymaps(SHARED_KEYMAPS),
  search: { default: 'google', engines: { ...SHARED_ENGINES, twitter: 'https://twitter.com/search?q={}' } },
  properties: SHARED_PROPERTIES,
  background: true,
};

export const VIMMATIC_DEFAULTS: VixenDefaults = {
  keymaps: readKeymaps(`${SHARED_KEYMAPS}\n${VIMMATIC_KEYMAPS}`),
  search: { default: 'google', engines: { ...SHARED_ENGINES, x: 'https://x.com/search?q={}' } },
  properties: { ...SHARED_PROPERTIES, ignorecase: true },
  background: false,
};
