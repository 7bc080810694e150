import { describe, expect, test } from 'vitest';
import { findEngine } from '@/lib/browser/open/engines';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { imported } from './imported.js';

const read = (text, options) => imported('qutebrowser', text, options);
const bind = (command, options) => read(`config.bind(',a', ${JSON.stringify(command)})`, options);

test('starts from the keys, the engine and the settings of qutebrowser', () => {
  const { press, option, config, rc } = read('# nothing');
  expect(press('JKdu<C-d>`ae')).toEqual([
    'tabnext',
    'tabprevious',
    'tabclose',
    'undo',
    'scroll halfdown',
    'mark a',
    '[e]',
  ]);
  expect(press('O')).toEqual([':tabopen ']);
  expect(press('F')).toEqual(['hint background']);
  expect([option('hintchars'), option('smoothscroll'), option('urlseparator')]).toEqual(['asdfghjkl', false, '']);
  expect(findEngine(config, option('defsearch')).url).toBe('https://duckduckgo.com/?q=%s');
  expect(rc).not.toMatch(/Not translated|Note:/);
});

describe('a command does what it does in qutebrowser', () => {
  test.each([
    [':tab-close;; tab-prev', ['tabclose', 'tabprevious']],
    ['open --tab https://example.org/a|b', ['tabopen https://example.org/a|b']],
    ['open -t -- {clipboard}', ['tab put']],
    ['open -b https://example.org/save/{url}', ["execute 'tabopen! https://example.org/save/' . @%"]],
    ['set-cmd-text -s :open -t wiki', [':tabopen wiki ']],
    ['cmd-set-text :open -t -r {url:pretty}', ['tab editurl']],
    ['cmd-set-text --space :tab-select', [':buffer ']],
    ['hint --rapid links tab-bg', ['hint! background']],
    ['hint images download', ['hint saveimage']],
    ['hint links run open -t https://example.org/?u={hint-url}', ['hint run tabopen https://example.org/?u=<url>']],
    ['scroll-page 0 -1', ['scroll pageup']],
    ['scroll-px 0 120', ['3scroll down']],
    ['cmd-run-with-count 5 scroll up', ['5scroll up']],
    ['tab-select 3', ['tabnext 3']],
    ['tab-only --prev', ['rclose']],
    ['yank inline [{title}]({url})', ['yank markdown']],
    ['config-cycle content.javascript.enabled ;; reload', ['set scripts!', 'reload']],
    ['config-cycle hints.mode letter number', ['set hintmode!=labels,filter']],
    ['set -t colors.webpage.darkmode.enabled True', ['set darkmode']],
  ])('%s', (command, commands) => {
    const { press, statuses } = bind(command);
    expect([statuses, press(',a')]).toEqual([['translated'], commands]);
  });

  test.each([
    ['spawn --detach mpv "--title=a b;c" {url}', `silent !mpv '--title=a b;c' "$VIMANA_URL"`],
    ['hint links spawn -d mpv {hint-url}', 'hint program mpv <url>'],
    ['jseval -q for (;;) break', 'javascript for (;;) break'],
  ])('%s is switched off', (command, line) => {
    expect(bind(command).statuses).toEqual(['code']);
    expect(bind(command, { switchOn: true }).press(',a')).toEqual([line]);
  });

  test.each([
    'spawn --userscript password_fill',
    'open https://{url:host}/',
    'reload ;; devtools',
    'config-cycle -u {url} content.images',
    'session-save {title}',
    'hint --first links',
  ])('%s is refused', (command) => {
    expect(bind(command).statuses).toEqual(['kept']);
  });
});

describe('bindings', () => {
  test.each([
    ["config.bind('<Ctrl+Shift+J>', 'back')\nconfig.bind('<Ctrl-K>', 'forward')", '<C-S-j><C-k>', ['back', 'forward']],
    ["config.bind('<Shift-x>', 'back')\nconfig.bind('<Space>b', 'forward')", 'X b', ['back', 'forward']],
    ["config.unbind('d')", 'd', ['[d]']],
    ["config.bind('d', 'back')\nconfig.unbind('d')", 'd', ['tabclose']],
    ["config.bind('d', 'devtools')", 'd', ['[d]']],
    ["config.bind('d', 'spawn mpv')", 'd', ['[d]']],
    ["config.bind('q', 'back')", 'qj', ['back', 'scroll down']],
    ["c.bindings.commands = {'normal': {'x': 'back', 'd': None}}", 'xd', ['back', '[d]']],
    ["config.bind('e', 'back')\nc.bindings.commands['normal'] = {'x': 'back'}", 'e', ['[e]']],
    ["config.bind('e', 'back')\nc.bindings.commands['normal'].update({'x': 'stop'})", 'e', ['back']],
    ["config.bind('k', 'back')\nc.bindings.default = {}", 'jk:', ['[j]', 'back', ':']],
    [
      "c.bindings.key_mappings['<Ctrl-g>'] = 'j'\nc.bindings.key_mappings['ñ'] = 'k'",
      '<C-g>ñ',
      ['scroll down', 'scroll up'],
    ],
    ["c.bindings.key_mappings['j'] = 'k'", 'j', ['scroll down']],
    ["config.bind('e', 'go a')\nc.aliases['go'] = 'open -t'", 'e', ['tabopen a']],
    ["config.bind('e', 'hint all tab')\nc.tabs.background = False", 'eF', ['hint tab', 'hint tab']],
    ["leader = ','\nconfig.bind(leader + 'a', f'open {leader}{{url}}')", ',a', ["execute 'open ,' . @%"]],
    ["config.bind('e', 'open %s' % 'a' + ' ;; ' + '{} {x}'.format('open', x=r'\\n'))", 'e', ['open a', 'open \\n']],
    ["for n in range(1, 3):\n    config.bind(f',{n}', f'tab-focus {n}')", ',1,2', ['tabnext 1', 'tabnext 2']],
    ["keys = {'e': 'back'}\nfor key, command in keys.items():\n    config.bind(key, command)", 'e', ['back']],
  ])('%s', (text, keys, commands) => {
    expect(read(text).press(keys)).toEqual(commands);
  });

  test('of other modes', () => {
    const { press, statuses } = read(`
config.bind('<Ctrl-g>', 'mode-leave', mode='insert')
config.bind('<Ctrl-g>', 'mode-leave', 'caret')
config.bind('<Ctrl-g>', 'mode-leave', mode='prompt')`);
    expect([press('<C-g>', { mode: 'i' }), press('<C-g>', { mode: 'v' })]).toEqual([
      ['stopinsert'],
      ['selection leave'],
    ]);
    expect(statuses).toEqual(['translated', 'translated', 'kept']);
  });

  test('never wait for a longer one', () => {
    expect(read("config.bind('t', 'back')").press('t', { wait: false })).toEqual(['back']);
  });

  test('of a key that the browser keeps move to Alt, with a note', () => {
    const { press, statuses } = read("config.bind('<Ctrl-w>', 'back')");
    expect([statuses, press('<A-w>')]).toEqual([['differs'], ['back']]);
  });
});

test('an alias passes its arguments on, and hides no command that the keys use', () => {
  const { run, press } = read("c.aliases = {'wiki': 'open -t w', 'back': 'tab-close'}");
  expect(run('wiki kestrel')).toEqual(['tabopen w kestrel']);
  expect(press('H').flatMap(run)).toEqual(['back']);
});

describe('what is not certain to run is not imported', () => {
  test.each([
    "if mac:\n    config.bind('e', 'back')",
    "def later():\n    config.bind('e', 'back')",
    "try:\n    config.bind('e', 'back')\nexcept Exception:\n    pass",
    "for key in keys():\n    config.bind('e', 'back')",
    "for key in ['e']:\n    if mac:\n        continue\n    config.bind(key, 'back')",
    "mac and config.bind('e', 'back')",
    "config.bind('e', 'back' if mac else 'forward')",
    "key = 'e'\nif mac:\n    key = 'E'\nconfig.bind(key, 'back')",
    "key = 'e'\nkey += 'x'\nconfig.bind(key, 'back')",
    "key = 'e'\nkey = other()\nconfig.bind(key, 'back')",
    "keys = ['e']\nkeys.pop()\nfor key in keys:\n    config.bind(key, 'back')",
    "def change():\n    global key\n    key = 'E'\nkey = 'e'\nchange()\nconfig.bind(key, 'back')",
    "if mac:\n    sys.exit()\nconfig.bind('e', 'back')",
  ])('%s', (text) => {
    const { press, statuses } = read(text);
    expect(press('e')).toEqual(['[e]']);
    expect(statuses).toContain('kept');
  });
});

test('search engines', () => {
  const { config, option } = read(`
c.url.searchengines = {
    'a': 'https://example.org/$1?q={}',  # A comment
    'b': 'example.org/{unquoted}?{{x}}',
}
c.url.searchengines['DEFAULT'] = c.url.searchengines['a']`);
  expect(['b', option('defsearch')].map((keyword) => findEngine(config, keyword).url)).toEqual([
    'https://example.org/%S?{x}',
    'https://example.org/%241?q=%s',
  ]);
});

test('settings keep their URL patterns', () => {
  const { option, statuses } = read(`
c.content.javascript.enabled = False
config.set('content.javascript.enabled', True, '*://*.example.org/*')
config.set('content.javascript.enabled', True, 'qute://*/*')
for site in ['https://example.net/*']:
    with config.pattern(site) as p:
        p.content.javascript.enabled = True
with config.pattern(site_of_today()) as p:
    p.content.images = False`);
  const urls = [
    'https://a.example.org/',
    'https://example.net/app/a',
    'https://example.net.test/',
    'https://example.com/',
  ];
  expect(urls.map((url) => option('scripts', url))).toEqual([true, true, false, false]);
  expect([option('images'), statuses]).toEqual([true, ['translated', 'translated', 'kept', 'differs', 'kept']]);
});

test('autoconfig.yml', () => {
  const text = `# Written by qutebrowser
config_version: 2
settings:
  bindings.commands:
    global:
      normal:
        y: back
        '1': tab-focus 1
        d: null
  content.images:
    '*://*.example.org/*': false
  hints.chars:
    global: jkl
`;
  expect(translatePeerConfig(text, 'settings.txt').format).toBe('qutebrowser');
  const { press, option, findings } = read(text);
  expect(press('y1d')).toEqual(['back', 'tabnext 1', '[d]']);
  expect([option('images', 'https://example.org/'), option('images'), option('hintchars')]).toEqual([
    false,
    true,
    'jkl',
  ]);
  expect(findings.map(({ line }) => line)).toEqual([7, 8, 9, 11, 13]);
  expect(read('config_version: 1\nglobal:\n  hints.chars: jkl\n').option('hintchars')).toBe('jkl');
});

test('valid Python that the parser stumbles over is read', () => {
  const text = `${"c.hints.chars = 'jk'\n\n".repeat(700)}def f():\n    yield\n    yield a, b\nwith (a / 'b').open() as f:\n\xa0 pass\n\f\nscale = 1.\nconfig.bind('e', 'open 1. a')`;
  expect(read(text).press('e')).toEqual(['open 1. a']);
});

test('config.py is told by its lines', () => {
  expect(translatePeerConfig("import os\nconfig.bind('e', 'back')\n", 'config.py').format).toBe('qutebrowser');
});

test.each([
  ["c.hints.chars = 'jk'\nconfig.bind('e' 'back'))\n", /^Line 2 has a syntax error/],
  ["c.hints.chars = 'jk\nc.hints.mode = 'letter'\n", /^Line 1 has a syntax error/],
  ['config_version: 2\nsettings:\n  a: [1\n  b: 2\n', /^Line [34] has a syntax error/],
  [`a = 'aa'\n${'a = a + a\n'.repeat(40)}`, /too much/],
  ['for a in range(100000):\n    for b in range(100000):\n        pass\n', /too much/],
])('a broken or endless file gets an error (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
