import { describe, expect, test } from 'vitest';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { imported } from './imported.js';

const cvim = (text, options) => imported('cvim', text, options);

test("cVim's default keys and settings apply", () => {
  const { press, option, rc } = cvim('" nothing');
  expect(press('sERgp;a<C-6>?t')).toEqual([
    'scroll down',
    'tabprevious',
    'tabnext',
    'pin',
    'mark a',
    'buffer #',
    'find!',
    ':tabopen ',
  ]);
  expect(press('<C-u>', { mode: 'i' })).toEqual(['iedit backward-kill-line']);
  expect(['scrollstep', 'smoothscroll', 'defsearch'].map((name) => option(name))).toEqual([70, false, 'google']);
  expect(rc).not.toContain('Not translated');
});

test.each([
  ['map <Leader>r reloadTabUncached\nlet mapleader = ","', ',r', ['reload!']],
  ['map gb :buffer<Space>', 'gb', [':buffer ']],
  ['map z :tabnew wikipedia<Space>', 'z', [':tabopen wikipedia ']],
  ['map <C-j> 4j\nmap j scrollUp', '<C-j>', ['4scroll up']],
  ['map f F " in a tab', 'f', ['hint background']],
  ['map g goUpUrl', 'gg', ['parent', 'parent']],
  ['map dd closeTab', 'd', []],
  ['unmap j k m', 'jkmf', ['[j]', '[k]', '[m]', 'hint']],
  ['unmap k  \nset nohud', 'jk', ['scroll down', '[k]']],
  ['unmapAll\nmap j scrollUp', 'jk', ['scroll up', '[k]']],
  ['map m* setMark', 'ma', ['mark a']],
  ['map z :du<CR>', 'z', ['tabduplicate']],
  ['map z :t a<CR>\ncommand t open', 'z', ['open a']],
  ['map z :tabnew youtube<CR>', 'z', ['tabopen https://www.youtube.com/']],
  ['map z :file ~/\nlet homedirectory = "/home/me"', 'z', [':open file:///home/me/']],
  ['map si reverseImage\nmap sh goBack', 's', []],
  ['map ; :', ';', [':']],
  ['map z :open& a.test<CR>\nmap Z :open a.test!<CR>', 'zZ', ['badd a.test', 'tabopen a.test']],
  ['map z :open| a.test<CR>', 'z', ['winopen -private a.test']],
  ["map z :tabnew @@home/top<CR>\nlet @@home = 'https://a.test'", 'z', ['tabopen https://a.test/top']],
  ['map z :set hud!<CR>', 'z', ['set showmode!']],
  ['map z :chrome://downloads<CR>', 'z', ['dialog downloads']],
])('%j', (text, keys, effects) => expect(cvim(text).press(keys)).toEqual(effects));

test("the page's address and the clipboard become registers", () => {
  expect(cvim('map z :tabnew https://a.test/?u=@%<CR>').rc).toContain(
    'nnoremap z :tabopen https://a.test/?u=<C-r>%<CR>',
  );
  expect(cvim('map z :open @"<CR>').rc).toContain('nnoremap z :open <C-r>+<CR>');
});

test('an alias passes its arguments on', () => {
  expect(cvim('command wp tabnew wikipedia').run('wp a b')).toEqual(['tabopen wikipedia a b']);
});

test('a mapping to keys that do nothing is kept as a comment', () => {
  expect(cvim('map a zz\nmap b noSuchAction\nmap c centerMatchH').statuses).toEqual(['kept', 'kept', 'kept']);
});

describe('a site block', () => {
  const inside = { url: 'https://video.example.org/watch' };

  test('applies only to its sites, and after the lines that follow it', () => {
    const { press, option } = cvim(`site '*://video.example.org/*' {
      unmap j z
      map k scrollPageUp
      let scrollstep = 10
    }
    let scrollstep = 90
    map z goBack`);
    expect([...press('jkz', inside), option('scrollstep', inside.url)]).toEqual(['[j]', 'scroll halfup', '[z]', 10]);
    for (const url of ['https://example.org/', 'https://www.video.example.org/', 'https://a.test/?video.example.org/'])
      expect([...press('jkz', { url }), option('scrollstep', url)]).toEqual(['scroll down', 'scroll up', 'back', 90]);
  });

  test('can unmap all keys, and call a command', () => {
    const { press, rc } = cvim("site '*://*.example.org/*' {\nunmapAll\ncall :pintab\n}");
    expect([...press('jx', inside), ...press('j')]).toEqual(['[j]', '[x]', 'scroll down']);
    expect(rc).toContain('autocmd PageLoad *.example.org pin on');
  });

  test.each([
    'site video.example.org {\nunmap j\nlet scrollstep = 1\n}',
    "site 'video.example.org' {\nunmap j\nlet scrollstep = 1\n}",
    "site '*://a.test/*' {\nunmap j\nlet scrollstep = 1",
    "site '*://a.test/*'\n{\nunmap j\nlet scrollstep = 1\n}",
    "sit '*://a.test/*' {\nunmap j\nlet scrollstep = 1\n}",
    "site '*://a.test/*' { unmap j }",
    "site '*://a.test/*' { unmap k\nunmap j\n}",
    "site '*://a.test/*' {\nsite '*://b.test/*' {\nunmap k\n}\nunmap j\n}",
    "site '*://a.test/*' {\nf() -> {{\nif (a) {\n}\n}}\nunmap j\n}",
  ])('never becomes global: %j', (text) => {
    const { press, option } = cvim(text);
    expect([...press('jk'), option('scrollstep')]).toEqual(['scroll down', 'scroll up', 70]);
  });
});

test('search engines, their aliases and quickmarks carry over', () => {
  const { config, rc, statuses } = cvim(`let searchalias d = "dict"
let searchengine dict = "https://d.test/?q=" " a comment
let searchengine both = ["https://b.test/", "https://b.test/%s/all"]
let defaultengine = "dict"
let qmark a = ["https://a.test/", "https://b.test/"]`);
  expect(['d x', 'both x', 'x y'].map((typed) => new AddressResolver(config).resolve(typed).url)).toEqual([
    'https://d.test/?q=x',
    'https://b.test/x/all',
    'https://d.test/?q=x%20y',
  ]);
  expect(rc).toContain('\nsilent qmark a https://a.test/\n');
  expect(statuses).toEqual(['translated', 'translated', 'differs', 'translated', 'differs']);
});

test('a blacklist matches whole hosts and paths, and has exceptions', () => {
  const { option } = cvim('let blacklists = ["*://a.test/*",\n  \\ "@*://a.test/open/*", "https://b.test/only"]');
  const urls = [
    'http://a.test:81/x',
    'https://www.a.test/',
    'https://a.test/open/x',
    'https://b.test/only?x',
    'https://b.test/only/x',
  ];
  expect(urls.map((url) => option('enabled', url))).toEqual([false, true, true, false, true]);
});

describe('a block of JavaScript', () => {
  const text =
    'greet(name) -> {{\n  // map j goBack\n  const text = `Hi\n${name}`\n  return text\n}}\nmap z :call greet("you")<CR>';

  test('is switched off, with the mappings that call it', () => {
    const { statuses, press } = cvim(text);
    expect([...statuses, ...press('j')]).toEqual(['code', 'code', 'scroll down']);
    expect(cvim('-> {{ print() }}').statuses).toEqual(['code']);
  });

  test('does the same on one line, once it is switched on', () => {
    const [command] = cvim(text, { switchOn: true }).press('z');
    expect(new Function(command.replace('javascript', 'return'))()).toBe('Hi\nyou');
  });

  test("is kept as a comment if it uses cVim's own functions", () => {
    expect(cvim('f -> {{ Status.setMessage("a") }}\nmap z :call f<CR>').statuses).toEqual(['kept', 'kept']);
  });
});
