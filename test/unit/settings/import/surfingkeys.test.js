import { describe, expect, test } from 'vitest';
import { findEngine } from '@/lib/browser/open/engines';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { imported } from './imported.js';

const read = (text, options) => imported('surfingkeys', text, options);
const VIDEO = { url: 'https://video.example.org/watch' };

test('starts from the keys, engines and settings of Surfingkeys', () => {
  const { press, option, config, rc } = read('// nothing');
  expect(press('EReSx')).toEqual(['tabprevious', 'tabnext', 'scroll halfup', 'back', 'tabclose']);
  expect(press('J')).toEqual(['[J]']);
  expect(press('od')).toEqual([':tabopen d ']);
  expect(press('<C-a>', { mode: 'i' })).toEqual(['[<C-a>]']);
  expect([option('scrollstep'), option('hintchars'), option('defsearch')]).toEqual([70, 'asdfgqwertzxcvb', 'g']);
  expect(findEngine(config, 'd').url).toBe('https://duckduckgo.com/?q=%s');
  expect(rc).not.toMatch(/Not translated|Note:/);
});

describe('keys do what they do in Surfingkeys', () => {
  test.each([
    ["api.map('J', 'E'); api.unmap('E');", 'JE', ['tabprevious', '[E]']],
    ["map('a', 'x'); map('x', 'r');", 'ax', ['tabclose', 'reload']],
    ["map('>_t', 't'); map('t', 'on'); map('o', '>_t');", 'to', ['tabnew', ':tabopen ']],
    ["map('j', 'k'); map('k', 'j');", 'jk', ['scroll up', 'scroll up']],
    ["map('`', \"'\");", '`a', ['gomark a']],
    ["map('m', 'x');", 'mj', ['tabclose', 'scroll down']],
    ["map('<Ctrl-D>', 'G'); map('<Alt->>', 'gg');", '<C-S-d><A->>', ['scroll bottom', 'scroll top']],
    [
      "const spare = { push(key) { return map(name(key), key); } }; const name = (key) => `,${key}`; spare.push('x');",
      ',x',
      ['tabclose'],
    ],
    ["unmap('g');", 'gg', ['[g]', '[g]']],
    ["unmapAllExcept(['j', 'gg']);", 'jkgg:', ['scroll down', '[k]', 'scroll top', ':']],
    ["map('K', ':feedkeys 99R');", 'K', ['tablast']],
    ["const { mapkey: bind, RUNTIME } = api; bind('K', '', () => RUNTIME('nextTab'));", 'K', ['tabnext']],
    ["mapkey('K', '#3Left', 'RUNTIME(\"moveTab\", {step: -1})');", 'K', ['tabmove -1']],
    [
      "const site = 'https://example.org'; mapkey(',a', '', () => tabOpenLink(`${site}/a|b`));",
      ',a',
      ['tabopen https://example.org/a|b'],
    ],
    ["mapkey('K', '', () => { window.location.href = 'https://example.org/'; });", 'K', ['open https://example.org/']],
    [
      "mapkey('K', '', () => api.Front.openOmnibar({ type: 'SearchEngine', extra: 'd', tabbed: false }));",
      'K',
      [':open d '],
    ],
    [
      "mapkey('K', '', () => Hints.create('h2 a', Hints.dispatchMouseClick, { tabbed: true, active: false }));",
      'K',
      ["hint -selector='h2 a' background"],
    ],
    ["mapkey('K', '', () => Hints.create('', (link) => Clipboard.write(link.href)));", 'K', ['hint yank']],
    ["mapkey('K', '', () => Clipboard.read((text) => tabOpenLink(text.data)));", 'K', ['tab put']],
    ["mapkey('K', '', () => Normal.feedkeys('5j'));", 'K', ['5scroll down']],
    ["['x', 'r'].forEach((key) => api.unmap(key));", 'xr', ['[x]', '[r]']],
    [
      "for (const [key, url] of Object.entries({ a: 'https://a.example/', b: 'https://b.example/' })) mapkey(',' + key, '', () => tabOpenLink(url));",
      ',a,b',
      ['tabopen https://a.example/', 'tabopen https://b.example/'],
    ],
    ["function move(to, from) { map(to, from); unmap(from); } move('K', 'x');", 'Kx', ['tabclose', '[x]']],
    ["addSearchAlias('m', 'Maps', 'https://example.org/?q=');", 'om', [':tabopen m ']],
  ])('%s', (text, keys, commands) => {
    const { press, statuses } = read(text);
    expect(press(keys)).toEqual(commands);
    expect(statuses).not.toContain('kept');
  });

  test('in other modes', () => {
    const { press } = read(
      "vmap('L', '$'); imap('<Ctrl-k>', '<Ctrl-e>'); iunmap('<Ctrl-e>'); map('<Ctrl-g>', '<Esc>');",
    );
    expect(press('L', { mode: 'v' })).toEqual(['caretmove line-end']);
    expect(press('<C-k><C-e><C-g>', { mode: 'i' })).toEqual(['iedit end-of-line', '[<C-e>]', 'stopinsert']);
  });

  test('a key that takes the start of longer ones runs at once', () => {
    expect(read("map('g', 'x');").press('g', { wait: false })).toEqual(['tabclose']);
    expect(read("map('xa', 'r');").press('x', { wait: false })).toEqual(['tabclose']);
    expect(read("mapkey('xa', '', () => RUNTIME('nextTab'));").remarks).toContain('x is mapped already');
  });

  test('a key that the browser keeps gets a note', () => {
    expect(read("map('<Ctrl-n>', 'j');").statuses).toEqual(['differs']);
  });
});

describe('a domain', () => {
  test.each([
    ["unmap('j', /video\\.example/);", 'j', ['[j]'], ['scroll down']],
    ["map('j', 'x', /VIDEO/i);", 'j', ['tabclose'], ['scroll down']],
    ["map('j', 'x', /example\\.org$/);", 'j', ['tabclose'], ['scroll down']],
    ["mapkey('j', '', () => history.back(), { domain: /video/ });", 'j', ['back'], ['scroll down']],
    ["unmapAllExcept(['k'], /video/);", 'jk', ['[j]', 'scroll up'], ['scroll down', 'scroll up']],
    ["unmap('j', /video/); map('j', 'r');", 'j', ['reload'], ['reload']],
    ["map('j', 'x', /video/); map('K', 'j');", 'K', ['tabclose'], ['scroll down']],
  ])('%s', (text, keys, there, elsewhere) => {
    const { press } = read(text);
    expect([press(keys, VIDEO), press(keys)]).toEqual([there, elsewhere]);
  });

  test('that is not known does not make the mapping apply everywhere', () => {
    const { press, statuses } = read("map('j', 'x', sites());");
    expect([statuses, press('j')]).toEqual([['kept'], ['scroll down']]);
  });
});

describe('what is not certain to run is not imported', () => {
  test.each([
    "if (location.host === 'a') map('K', 'x');",
    "location.host === 'a' && map('K', 'x');",
    "function later() { map('K', 'x'); }",
    "setTimeout(() => map('K', 'x'));",
    "for (const key of keys()) map('K', 'x');",
    "for (const key of ['K']) { if (off) continue; map(key, 'x'); }",
    "if (off) return;\nmap('K', 'x');",
    "(() => { if (off) return; map('K', 'x'); })();",
    "let key = 'K'; if (mac) key = 'L'; map(key, 'x');",
    "var key = 'K'; if (mac) { var key = 'L'; } map(key, 'x');",
    "const keys = ['K']; keys.pop(); keys.forEach((key) => map(key, 'x'));",
    "const map = other(); map('K', 'x');",
    "mapkey('K', '', () => { if (confirm('Sure?')) RUNTIME('closeTab'); });",
    "mapkey('K', '', () => tabOpenLink('https://example.org/?q=' + document.title));",
  ])('%s', (text) => {
    const { press, statuses } = read(text);
    expect(press('K')).toEqual(['[K]']);
    expect(statuses).toContain('kept');
  });

  test('and a copy of a key that it may map gets a note', () => {
    expect(read("if (mac) map('j', 'k');\nmap('K', 'j');").statuses).toEqual(['kept', 'differs']);
  });
});

test('a key whose new meaning is not translated loses its old one', () => {
  expect(read("map('x', ';pp');").press('x')).toEqual(['[x]']);
});

test('a function that only uses the page is switched off, on one line', () => {
  const text = "mapkey('x', '', () => {\n  // Hide it\n  document.body.hidden = true\n  scrollTo(0, 0)\n});";
  expect(read(text).press('x')).toEqual(['[x]']);
  expect(read(text, { switchOn: true }).press('x')).toEqual([
    'javascript -function document.body.hidden = true; scrollTo(0, 0);',
  ]);
});

test.each([
  ["addSearchAlias('m', 'Maps', 'https://example.org/{0}/map');", 'https://example.org/%s/map'],
  ["addSearchAliasX('m', 'Maps', 'https://example.org/$1?q=', 'o');", 'https://example.org/%241?q=%s'],
  [
    "addSearchAlias('m', 'Maps', 'https://example.org/?q=%s&a', 'https://example.org/suggest?q=');",
    'https://example.org/?q=%s&a',
  ],
])('%s', (text, url) => {
  expect(findEngine(read(text).config, 'm').url).toBe(url);
});

test('a removed search alias loses its engine and its keys', () => {
  const { config, press, option } = read("removeSearchAlias('g');");
  expect([findEngine(config, 'g'), option('defsearch')]).toEqual([undefined, '']);
  expect(press('og')).not.toContain(':tabopen g ');
});

test('settings', () => {
  const { option, rc } = read(`
    const { Hints } = api;
    settings.scrollStepSize = 2 * 60;
    Hints.characters = 'jkl';
    Object.assign(settings, { smoothScroll: false, blocklistPattern: /video\\./i });
    settings.llm = { key: 'secret' };`);
  expect([option('scrollstep'), option('hintchars'), option('smoothscroll')]).toEqual([120, 'jkl', false]);
  expect([option('enabled', VIDEO.url), option('enabled')]).toEqual([false, true]);
  expect(rc).not.toContain('secret');
});

describe('an export', () => {
  test('gives its script and its blocked sites, and nothing of its history', () => {
    const text = JSON.stringify({
      blocklist: { 'https://video.example.org': 1 },
      findHistory: ['private words'],
      showAdvanced: true,
      snippets: "api.map('K', 'R');\r\n",
    });
    expect(translatePeerConfig(text, 'settings.json').format).toBe('surfingkeys');
    const { press, option, rc } = read(text);
    expect([press('K'), option('enabled', VIDEO.url), option('enabled')]).toEqual([['tabnext'], false, true]);
    expect(rc).not.toContain('private words');
  });

  test('of the basic mode may swap keys', () => {
    const { press } = read(JSON.stringify({ showAdvanced: false, basicMappings: { j: 'k', k: 'j', x: '' } }));
    expect(press('jkx')).toEqual(['scroll up', 'scroll down', '[x]']);
  });
});

test('the format is told by its lines', () => {
  expect(translatePeerConfig("const { map } = api;\nmap('K', 'R');\n", 'keys.js').format).toBe('surfingkeys');
});

test.each([
  ["map('a', 'b');\nmap('c', 'd';\n", /^Line 2 has a syntax error: Unexpected token$/],
  [`const a0 = 'aa';${Array.from({ length: 40 }, (_, n) => `const a${n + 1} = a${n} + a${n};`).join('')}`, /too much/],
  [`function f() { ${'f();'.repeat(50)} } f();`, /too much/],
  [`x = ${'['.repeat(50_000)}`, /too deeply|syntax error/],
])('a broken or endless script gets an error (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
