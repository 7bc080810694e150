import { describe, expect, test } from 'vitest';
import { translateInSlices, translatePeerConfig } from '@/lib/catalog/importer';
import { findEngine } from '@/lib/browser/open/engines';
import { fillTemplate } from '@/lib/browser/open/template';
import { imported, testKeys } from './imported.js';

describe("a right side that uses the peer's own keys", () => {
  testKeys([
    ['vimperator', 'map J 5j', 'J', ['5scroll down']],
    ['vimb', 'nnoremap ,n gt\nnnoremap ,p gT', ',n,p', ['tabnext', 'tabprevious']],
    ['vimb', 'nnoremap ,m ma', ',m', ['mark a']],
    ['vimb', "nnoremap M '", 'Ma', ['gomark a']],
    ['vimb', "nmap M '", 'Ma', ['gomark a']],
    ['pentadactyl', 'map J <C-n>\nmap -b K 2<C-S-Tab>', 'JK', ['tabnext', '2tabprevious']],
    ['pentadactyl', 'map x <C-w>', 'x', ['tabclose']],
    ['pentadactyl', 'noremap x <C-o>', 'x', ['jumpback']],
    ['vimperator', 'noremap x <C-o>', 'x', ['back']],
    ['vimperator', 'noremap <A-3> 3gt\nmap <A-4> 4gt', '<A-3><A-4>', ['tabnext 3', 'tabnext 4']],
    ['vimperator', 'noremap x 50%', 'x', ['50scroll top']],
    ['vimperator', 'map D r\nmap x D\nnoremap z D', 'xz', ['reload', 'tabclose', 'tabprevious']],
    ['vimperator', 'map x Y', 'x', ['selection yank'], '', { mode: 'v' }],
    ['vimperator', 'nnoremap x oD% i<CR>D', 'x', ['open D% i', 'tabclose', 'tabprevious']],
    ['vimperator', 'inoremap <C-b> <C-a>', '<C-b>', ['iedit beginning-of-line'], '', { mode: 'i' }],
    ['vimperator', 'nnoremap x :t wikipedia <C-v><C-v><CR>', 'x', ['tabopen wikipedia <C-v>']],
    ['vimperator', 'nnoremap x :t a.test<Esc>j', 'x', ['scroll down']],
    ['vieb', 'nmap k <Down>', 'k', ['scroll down']],
    ['vieb', 'nnoremap z w:b 0<CR>', 'z', ['tabnext', 'buffer 1']],
    ['vimb', 'nmap b :open !', 'b', [':bopen ']],
    ['vimperator', 'nmap x gq', 'x', [], 'no command on gq'],
    ['pentadactyl', String.raw`map \- j`, '-', ['scroll down']],
    ['vimperator', String.raw`nmap \\ j`, '<Bslash>', ['scroll down']],
    ['vimperator', 'noremap ; :', ';tabs<CR>', ['tabs']],
    ['vimb', 'nmap m j\nnmap z k', 'mz', ['scroll down', 'scroll up'], '', { wait: false }],
    ['pentadactyl', 'nmap J -ex feedkeys! 3j', 'J', ['3scroll down']],
  ]);
});

describe('a command line that a mapping leaves open', () => {
  testKeys([
    ['pentadactyl', 'nmap x :cookies<Space>', 'x', [':cookies ']],
    ['vimperator', 'nmap x :back<Space>', 'x', [':back ']],
    ['vimperator', 'nmap x :tabm<Space>', 'x', [':tabmove '], 'from 1'],
    ['vimperator', 'nmap x :bmarks -T<Space>', 'x', [':bmarks -tags ']],
    ['vimperator', 'nmap x :open yt<Space>', 'x', [':open yt '], '"yt" is one'],
    ['vimperator', 'nmap x tyt<Space>', 'x', [':tabopen yt '], '"yt" is one'],
    ['vimperator', 'bmark -k yt https://a.test/%s\nnmap x oyt<Space>', 'x', [':open yt '], 'adds no bookmark'],
  ]);
});

describe('keys whose effect depends on what Vimana shows', () => {
  test.each([
    ['pentadactyl', 'map x fa<CR>', "a hint's label"],
    ['pentadactyl', 'map x :bmarks<CR>;o', "Vimana's list"],
    ['pentadactyl', 'map x :undo <Tab>', 'Tab completes'],
    ['tridactyl', 'bind x composite hint -y; tabclose', 'before you have chosen'],
  ])('%s: %j gets a note', (format, text, note) => {
    expect(imported(format, text).remarks).toContain(note);
  });
});

describe('a left side that browsers keep', () => {
  testKeys([
    ['vieb', 'nmap <C-w>a <toLeftSplitWindow>', '<A-w>a', ['wincmd left'], 'keep <C-w>'],
    ['vieb', 'nmap <C-w>a <nextTab>\nnmap z <C-w>a', 'z', ['tabnext'], 'keep <C-w>'],
    ['vieb', 'nnoremap z <C-w>h\nunmap <C-w>j', 'z<A-w>j', ['wincmd left', 'scroll down']],
    ['vimperator', 'nmap <C-S-t> u', '<A-S-t>', ['undo'], 'uses <A-S-t>'],
    ['vimb', 'nmap <C-n> j\nnmap <A-n> k', '<A-n><C-n>', ['scroll up', 'scroll down'], 'never runs'],
    ['vimperator', 'nmap <C-Tab> j', '<C-Tab>', ['scroll down'], 'never runs'],
    ['tridactyl', 'bind <C-n> tabnext', '<C-n>', ['tabnext'], 'never runs'],
    ['vimium', 'map <c-t> reload', '<C-t>', ['reload'], 'never runs'],
  ]);
});

describe('the space that ends a mapping', () => {
  testKeys([
    ['pentadactyl', 'nmap ,w :open wikipedia ', ',wx', [':open wikipedia x']],
    ['vimperator', 'nmap ,t :tabopen ', ',tx', [':tabopen x']],
    ['vimperator', 'nmap ,t twikipedia ', ',tx', [':tabopen wikipedia x']],
    ['vimb', 'nmap ,t :t ', ',tx', [':tabopen x']],
    ['vimb', 'imap ,t a ', ',t', ['[a]', '[ ]'], '', { mode: 'i' }],
    ['vimperator', 'nmap x :reload<CR> ', 'x', ['reload'], 'space at the end'],
    ['vieb', 'nmap z j ', 'z', ['scroll down']],
  ]);
});

describe('keys for the page', () => {
  testKeys([
    ['pentadactyl', 'nmap <C-a> <Pass>', '<C-a>', ['[<C-a>]']],
    ['pentadactyl', 'map -m n,i <C-k> <Pass>', '<C-k>', ['[<C-k>]'], 'no line is needed'],
    ['vimperator', 'map <C-a> i<C-a>\nmap <C-c> <C-v><C-c>', '<C-a><C-c>', ['[<C-a>]', '[<C-c>]']],
  ]);

  test('passkeys takes quoted filters, and several sites', () => {
    const { option } = imported('pentadactyl', String.raw`set pk+="https://news\.example\.org/":np,a.test:'j,',<Esc>`);
    const urls = ['https://news.example.org/1', 'https://a.test/', 'https://b.test/'];
    expect(urls.map((url) => option('passkeys', url))).toEqual(['np', 'j,<Esc>', '']);
  });
});

test("a mapping applies only on its group's sites", () => {
  const text = [
    'group shop -locations=shop.test\ngroup user\nnmap -group=shop x gg\nnmap z G',
    'group shop\nnmap X G',
    'group most -locations=!shop.test\nnmap Q G',
  ];
  const { press } = imported('pentadactyl', text.join('\n'));
  expect(press('xXzQ', { url: 'https://shop.test/' })).toEqual(['scroll top', 'scroll bottom', 'scroll bottom', '[Q]']);
  expect(press('xXzQ')).toEqual(['[x]', '[X]', 'scroll bottom', '[Q]']);
});

describe("Tridactyl's commands", () => {
  testKeys([
    ['tridactyl', 'bind e fillcmdline tabopen bing', 'e', [':tabopen bing ']],
    ['tridactyl', 'unbind j', 'j', ['[j]']],
    ['tridactyl', 'bind ; fillcmdline_notrail', ';', [':'], '', { wait: false }],
    ['tridactyl', 'bind ,d hint -c a[rel=next]', ',d', ['hint -selector=a[rel=next]']],
    ['tridactyl', 'bind ,f hint -Jbc .r > a', ',f', ["hint -selector='.r > a' background"]],
    ['tridactyl', 'bind ,f hint -qW tabopen -b', ',f', ['hint! run tabopen!']],
    ['tridactyl', 'bind ,f composite hint -pipe a href | winopen', ',f', ['hint -selector=a run winopen']],
    ['tridactyl', 'bind ,y composite js document.title | yank', ',y', ['yank title']],
    ['tridactyl', 'bind ,x composite unfocus | tabnext; reload', ',x', ['stopinsert', 'tabnext', 'reload']],
    ['tridactyl', 'bind ,s open search c++', ',s', ['open c++']],
    ['tridactyl', 'bind ,s scrollpage -0.9', ',s', ['scroll pageup'], 'half pages'],
    ['tridactyl', 'keymap ç g', 'çç', ['scroll top']],
  ]);
});

describe('defaults', () => {
  test("Tridactyl's come before the file's own lines", () => {
    const { option, press, config } = imported('tridactyl', 'bind ,x tabclose');
    expect(['focuscontent', 'scrollstep', 'hintchars'].map((name) => option(name))).toEqual([
      false,
      180,
      'hjklasdfgyuiopqwertnmzxcvb',
    ]);
    expect(press('3jk2gt')).toEqual(['3scroll down', 'scroll up', 'tabnext 2']);
    expect(press('W')).toEqual(['cedit register', ':winopen %']);
    expect(press('<Esc><S-Esc>', { mode: 'g' })).toEqual(['[<Esc>]', 'stopinsert']);
    expect(findEngine(config, 'scholar').url).toContain('scholar.google.com');
  });

  test("the distance on Tridactyl's j is one step, and other distances are multiples of it", () => {
    const { option, press } = imported('tridactyl', 'bind J scrollline 15\nbind j scrollline 5');
    expect([option('scrollstep'), ...press('4jkJ')]).toEqual([90, '4scroll down', '2scroll up', '3scroll down']);
  });

  test.each(['tridactyl', 'vimperator', 'pentadactyl', 'vimb', 'vieb'])('all those of %s are translated', (format) => {
    expect(imported(format, '"').rc).not.toMatch(/Not translated|Switched off|no line is needed/);
  });

  test("vimb's hint letters label the hints", () => {
    const { option } = imported('vimb', 'set hint-keys=uiop\nset hint-match-element=true');
    expect([option('hintchars'), option('hintmode')]).toEqual(['uiop', 'labels']);
  });
});

describe('an alias', () => {
  test('passes its arguments on, and does not hide the command that it stands for', () => {
    const { run, press, statuses } = imported('tridactyl', 'alias buffer tab\nalias size zoom\nbind ,3 tab 3');
    expect([...run('size 150'), ...run('buffer 2'), ...press(',3')]).toEqual(['zoom 150', 'buffer 2', 'buffer 3']);
    expect(statuses).toEqual(['differs', 'translated', 'translated']);
  });

  test('is replaced by its text where the file uses it, so that its arguments are translated', () => {
    const { press } = imported('tridactyl', 'bind e size 1.5\nalias size zoom\nalias b back\nbind E b 2');
    expect(press('eE')).toEqual(['zoom 150', '2back']);
  });

  test.each([
    ['tridactyl', 'alias yank tabclose', 'yy'],
    ['vimperator', 'command! yank tabclose', 'y'],
    ['vieb', 'command yank <:close>', 'yy'],
  ])('of %s that would change one of our commands is refused', (format, text, keys) => {
    const { run, press, remarks } = imported(format, text);
    expect(press(keys).flatMap(run)).toEqual(['yank']);
    expect(remarks).toContain("hide Vimana's own :yank");
  });

  test('works without arguments too', () => {
    expect(imported('tridactyl', 'alias pick_field hint -;').run('pick_field')).toEqual(['hint focus']);
  });

  test('is refused if it comes to too many commands', () => {
    const levels = [1, 2, 3, 4].map((level) => `alias a${level} composite ${`a${level - 1};`.repeat(100)}`);
    const { statuses } = imported('tridactyl', ['alias a0 reload', ...levels, 'bind x a4'].join('\n'));
    expect(statuses.at(-1)).toBe('kept');
  });
});

describe("a program gets the page's address", () => {
  test.each([
    ['vimb', 'nmap ,p :sh! vlc $VIMB_URI "${VIMB_TITLE}x"<CR>', 'silent !vlc $VIMANA_URL "${VIMANA_TITLE}x"'],
    ['vimb', 'nmap ,p :sh vlc % $(date +%s) 5%<CR>', '!vlc "$VIMANA_URL" $(date +%s) 5%'],
    ['vieb', 'nmap ,p <:!vlc <useCurrentUrl>>', '!vlc "$VIMANA_URL"'],
    ['vieb', "nmap ,p <:!say 'at <useCurrentTitle>'>", `!say 'at '"$VIMANA_TITLE"''`],
    ['tridactyl', 'bind ,p composite js document.location.href | exclaim_quiet vlc', 'silent !vlc "$VIMANA_URL"'],
    ['tridactyl', 'bind ,p composite get_current_url | shellescape | ! mpv', '!mpv "$VIMANA_URL"'],
  ])('%s: %j', (format, text, line) => {
    expect(imported(format, text).press(',p')).not.toContain(line);
    expect(imported(format, text, { switchOn: true }).press(',p')).toEqual([line]);
  });

  test("from a command of Vieb's", () => {
    const { run, statuses, remarks } = imported('vieb', 'command play <:!vlc "<useCurrentUrl>">', { switchOn: true });
    expect([statuses, run('play')]).toEqual([['code'], ['!vlc "$VIMANA_URL"']]);
    expect(remarks).toContain("hide Vimana's own :play");
  });

  test.each([
    ['vimb', 'nmap x :sh kill $VIMB_PID<CR>', 'no $VIMB_PID'],
    ['vieb', 'nmap x <:open a.test/<useCurrentDomain>>', 'cannot fill in <useCurrentDomain>'],
  ])('%s: a variable that we lack is named', (format, text, remark) => {
    expect(imported(format, text).remarks).toContain(remark);
  });
});

describe('settings', () => {
  test.each([
    ['pentadactyl', 'set activate=help,tabopen', 'activate', ['tabopen'], 'use it: help.'],
    ['vimperator', 'set nextpattern=next,(', 'nextpattern', ['next'], 'use it: (.'],
    ['pentadactyl', 'set complete=native:urlinline,bookmark', 'complete', 'b', 'native:urlinline'],
    ['vimb', 'set history-max-items=20000', 'history', 10_000, 'largest value'],
  ])('%s: one bad value does not spoil %j', (format, text, name, value, note) => {
    const { option, remarks } = imported(format, text);
    expect([option(name), remarks]).toEqual([value, expect.stringContaining(note)]);
  });

  test("Tridactyl's numbered words of a search keep their places", () => {
    const { config } = imported('tridactyl', 'set searchurls.b https://a.test/?v=%s1&q=%s[2:]');
    expect(fillTemplate(findEngine(config, 'b').url, 'x y z')).toBe('https://a.test/?v=x&q=y%20z');
  });

  test('a search engine needs no scheme, and a bad one does not spoil the others', () => {
    const { config, remarks } = imported('vieb', 'set searchwords+=lib~example.org/find?q=%s,x~ftp://a.test/%s');
    expect(fillTemplate(findEngine(config, 'lib').url, 'a b')).toBe('https://example.org/find?q=a%20b');
    expect(remarks).toContain('x~ftp://a.test/%s');
  });

  test.each([
    ['pentadactyl', 'set extendedhinttags+=[y]:a.permalink', 'each hint mode'],
    ['vimperator', 'highlight -append Hint font-size: 15px', 'Only colours'],
  ])('%s: %j is refused for the right reason', (format, text, reason) => {
    expect(imported(format, text).findings).toMatchObject([
      { status: 'kept', remark: expect.stringContaining(reason) },
    ]);
  });

  test('a refused line leaves nothing behind for later lines', () => {
    const { statuses } = imported('vimb', 'nmap x :sh a<CR>\nnunmap x');
    expect(statuses).toEqual(['code', 'kept']);
  });
});

describe('a large file', () => {
  const bindings = (count) => Array.from({ length: count }, (_, index) => `bind ,${index}x tabnext`).join('\n');

  test('whose translation the rc could not hold is refused', () => {
    expect(() => translatePeerConfig('set mouse=\n'.repeat(14_000), 'a.viebrc')).toThrow('over 1 MB');
  });

  test('is translated in slices with the same result, unless that is called off', async () => {
    const text = bindings(2000);
    const translate = (signal) => translateInSlices(text, 'tridactylrc', {}, signal);
    expect(await translate(new AbortController().signal)).toEqual(translatePeerConfig(text, 'tridactylrc'));
    const controller = new AbortController();
    const pending = translate(controller.signal);
    controller.abort();
    expect(await pending).toBeUndefined();
  });
});

test.each([
  ['vim-vixen', { properties: { hintchars: null } }],
  ['vim-vixen', { properties: { hintchars: ['a', 'b'] } }],
  ['vimium', { linkHintCharacters: null }],
  ['vimium', { nextPatterns: { a: 1 } }],
])('in a file of %s, the value in %j is not taken for text', (format, settings) => {
  expect(imported(format, JSON.stringify(settings)).statuses).toEqual(['kept']);
});

describe('the default search', () => {
  const defaultUrl = ({ config, option }) => findEngine(config, option('defsearch'))?.url;

  test.each([
    ['vimb', 'shortcut-add dd=https://a.test/?q=$0\nshortcut-default dd', 'https://a.test/?q=$0'],
    ['vimb', 'shortcut-default dd\nshortcut-add dd=https://a.test/?q=$0', 'https://a.test/?q=$0'],
    ['tridactyl', 'set searchurls.bing https://a.test/?q=\nset searchengine bing', 'https://a.test/?q=%s'],
    ['vimperator', 'bmark -k ddg https://a.test/%s\nset defsearch=ddg', 'https://a.test/%s'],
    ['surfingkeys', "removeSearchAlias('g');\naddSearchAlias('g', 'A', 'https://a.test/');", 'https://a.test/%s'],
  ])("in %s, %j makes it the file's own engine", (format, text, url) => {
    expect(defaultUrl(imported(format, text))).toBe(url);
  });
});

describe('keys that do what they did in the peer', () => {
  const copyImage = 'hint -cF img i => tri.excmds.yankimage(tri.urlutils.getAbsoluteURL(i.src))';
  const inField = { mode: 'i' };
  testKeys([
    ['vimium-c', 'map y goBack', 'y', ['back'], '', { wait: false }],
    ['vimium-c', 'map e goBack\nmap ee goForward', 'ee', ['back', 'back']],
    ['vimium-c', 'map <a-f:i> editText run="move,forward,word"', '<A-f>', ['iedit forward-word'], '', inField],
    ['vimium-c', 'map <a-k:i> editText run="auto,backward,line"', '<A-k>', ['iedit previous-line'], 'extend', inField],
    ['vimium-c', 'map <a-x:i> editText run="exec,bold"', '<A-x>', ['[<A-x>]'], 'Readline', inField],
    ['tridactyl', 'set smoothscroll true', '<C-A-Esc>', ['passthrough']],
    ['tridactyl', 'set smoothscroll true', '<C-A-Esc>', ['stopinsert'], '', { mode: 'g' }],
    ['tridactyl', `bind ,c ${copyImage}`, ',c;Y', ['hint yankimage', 'hint yankimage']],
    ['tridactyl', 'bind ,s fillcmdline tabopen search', ',s', [':tabopen '], 'like an address'],
    ['qutebrowser', "config.bind('e', 'tab-focus 4')", 'e', ['tabnext 4'], 'already in front'],
    ['qutebrowser', "config.bind('e', 'tab-focus --no-last 4')", 'e', ['tabnext 4']],
    ['surfingkeys', "map('<alt-j>', 'S');", '<lt><lt>', ['tabmove -1'], 'does not know the key'],
    ['surfingkeys', "unmapAllExcept(['<C-j>', 'j']);", 'jk', ['scroll down', '[k]'], 'stays mapped'],
    ['pentadactyl', 'map -modes=b <F2> -ex back', '<F2>', ['back'], '', inField],
    ['pentadactyl', 'map <F2> -ex source ~/.pentadactylrc', '<F2>', ['reloadconfig']],
    ['vimperator', 'nmap <F2> :so ~/_vimperatorrc<CR>', '<F2>', ['reloadconfig']],
    ['vimperator', 'nmap <F2> :so ~/more.vimp<CR>', '<F2>', ['[<F2>]'], 'another file'],
  ]);
});

test.each([
  ['vimperator', 'qmark n https://a.test/x,y, https://b.test/, https://c.test/'],
  ['tridactyl', 'quickmark n https://a.test/x,y https://b.test/'],
])('in %s, a quickmark with several addresses gets the first', (format, text) => {
  const { rc, remarks } = imported(format, text);
  expect(rc).toContain('qmark n https://a.test/x,y\n');
  expect(remarks).toContain('only the first');
});

test.each([
  ['qutebrowser', "c.url.start_pages = ['~/start.html']", 'kept'],
  ['vimb', 'set home-page=~/start.html', 'kept'],
  ['tridactyl', 'set newtab moz-extension://abc/page.html', 'differs'],
])('in %s, the page in %j is not taken for an ordinary address', (format, text, status) => {
  expect(imported(format, text).statuses).toEqual([status]);
});

describe('the colours of hints', () => {
  const fromVimium = (css) => imported('vimium', JSON.stringify({ userDefinedLinkHintCss: css }));

  test("have the values of the style sheet's variables", () => {
    const { rc } = fromVimium(':root { --a: teal; --b: var(--a) } .vimiumHintMarker { background: var(--b) }');
    expect(rc).toContain('highlight -append Hint background: teal\n');
  });

  test('leave out a variable that the file does not define', () => {
    const { rc, remarks } = fromVimium('.vimiumHintMarker { background: var(--theirs); color: red }');
    expect(rc).toContain('highlight -append Hint color: red\n');
    expect(remarks).toContain('CSS variables');
  });

  test("do not come from the Vomnibar's rules", () => {
    const { rc } = fromVimium('#vomnibar .matchingCharacter { color: red } .vimiumHintMarker { color: blue }');
    expect(rc).not.toContain('HintTyped');
  });

  test('come from Hints.style in Surfingkeys', () => {
    const { rc, statuses } = imported('surfingkeys', "Hints.style('color: red');\nHints.style('color: blue', 'text');");
    expect(rc).toContain('highlight Hint color: red\n');
    expect(statuses).toEqual(['translated', 'kept']);
  });
});
