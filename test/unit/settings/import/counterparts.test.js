import { describe, expect, test } from 'vitest';
import { substituteIn, substitutionArg } from '@/lib/browser/navigation/substitute';
import { ExReader } from '@/lib/core/ex/reader';
import { imported, testKeys } from './imported.js';

describe('a key runs the command that does the same here', () => {
  testKeys([
    ['vieb', 'nmap x <menuOpen>', 'x', ['actions'], 'under the pointer'],
    ['vieb', 'pmap x <p.restoreSelection>', 'x', ['visual last'], '', { mode: 'p' }],
    ['vimb', 'nmap x :qpu<CR>\nnmap X :qp<CR>\nnmap z :qc<CR>', 'xXz', ['qpush', 'qpop', 'qclear']],
    ['vimb', 'nmap x :qun https://a.test/<CR>', 'x', ['qunshift https://a.test/']],
    ['vimb', 'set spatial-navigation=on', '<Left><Down>', ['focusmove left', 'focusmove down'], 'arrow keys'],
    ['tridactyl', 'bind x composite reload ; sleep 250 ; back', 'x', ['reload', 'sleep 250m', 'back']],
    ['tridactyl', 'bind x goto', 'x', ['outline']],
    ['tridactyl', 'bind x tabmove -1\nbind X tabmove ^', 'xX', ['tabmove! -1', 'tabmove 1']],
    ['pentadactyl', 'map x 2}', 'x{', ['2jumpto paragraph', 'jumpto! paragraph']],
    ['pentadactyl', 'set jumptags+=c:pre', ']c[c]h', ['jumpto c', 'jumpto! c', 'jumpto heading']],
    ['pentadactyl', 'map -b <C-a> <pass-next-key><C-a>', '<C-a>', ['[<C-a>]']],
    ['vimium-c', 'run x reload+300wait+goBack', 'x', ['reload', 'sleep 300m', 'back']],
    ['vimium-c', 'map x wait for="ready"', 'x', ['wait']],
    ['vimium-c', 'map x LinkHints.activateSelect caret', 'x', ['caret hint']],
    ['vimium-c', 'map x copyWindowInfo type="tab" format="[${title}](${url})"', 'x', ['yank markdown']],
    ['cvim', 'map x :set showtabindices!<CR>', 'x', ['set tabnumbers!']],
    ['surfingkeys', "map('K', 'yc');", 'K', ['hinttable tsv column']],
    [
      'surfingkeys',
      "mapkey('K', '', () => Clipboard.write(`[${document.title}](${document.URL})`));",
      'K',
      ['yank markdown'],
    ],
    ['qutebrowser', "config.bind('x', 'later 50 tab-close')", 'x', ['sleep 50m', 'tabclose'], 'wait too'],
    ['qutebrowser', "config.bind('x', 'cmd-later 2s reload ;; back')", 'x', ['sleep 2', 'reload', 'back'], 'wait too'],
    ['qutebrowser', "config.bind('x', 'cmd-run-with-count 9 navigate up')", 'x', ['9parent']],
    ['qutebrowser', "c.bindings.default['normal'].clear()", 'j', ['[j]'], 'own keys'],
  ]);

  test("vimb's shellex runs only once it is switched on", () => {
    const text = 'nmap x :shellex pick-page $VIMB_URI<CR>';
    expect(imported('vimb', text).press('x')).toEqual(['[x]']);
    expect(imported('vimb', text, { switchOn: true }).press('x')).toEqual(['shellex pick-page $VIMANA_URL']);
  });

  test("Tridactyl's editing commands edit the command line if they are bound there", () => {
    const { press, statuses } = imported(
      'tridactyl',
      'bind --mode=ex <C-u> text.backward_kill_line\nbind --mode=insert <C-u> text.backward_kill_line\nbind --mode=ex <C-y> text.upcase_word',
    );
    expect(press('<C-u>', { mode: 'c' })).toEqual(['cedit delete-to-start']);
    expect(press('<C-u>', { mode: 'i' })).toEqual(['iedit backward-kill-line']);
    expect(statuses).toEqual(['translated', 'translated', 'kept']);
  });
});

test.each([
  ['tridactyl', 'bind x urlmodify -t a.b c&d', 'x', 'https://a-b.test/a.b', 'https://a-b.test/c&d'],
  ['tridactyl', String.raw`bind x urlmodify -r /(v|V)\d /$1x g`, 'x', 'https://a.test/v1/V2', 'https://a.test/vx/Vx'],
  ['surfingkeys', '// nothing', 'g?', 'https://a.test/p?q=1', 'https://a.test/p'],
  ['surfingkeys', '// nothing', 'g#', 'https://a.test/p?q=1#top', 'https://a.test/p?q=1'],
])('%s: %j, then %j, changes the address', (format, text, keys, before, after) => {
  const [line] = imported(format, text).press(keys);
  const change = substitutionArg.read(new ExReader(line.replace('substitute ', '')));
  expect(substituteIn(before, change)).toBe(after);
});

test.each([
  ['vimperator', 'set messagetimeout=-1', 'messagetimeout', 600_000],
  ['vimperator', 'set mto=0', 'verbose', 0],
  ['vimperator', 'set tabnumbers', 'tabnumbers', true],
  ['vieb', 'set notificationduration=2500', 'messagetimeout', 2500],
  ['vimb', 'set download-use-external=on', 'downloadall', true],
  ['pentadactyl', "set jt+=h:'h1,h2',c:xpath://pre", 'jumptags', ['heading:h1', 'heading:h2', 'c://pre']],
  ['cvim', 'set showtabindices', 'tabnumbers', true],
  ['vimium', '{"settingsVersion":"2.3","openVomnibarOnNewTabPage":false}', 'newtabprompt', false],
  ['qutebrowser', 'c.messages.timeout = 5000', 'messagetimeout', 5000],
  ['qutebrowser', 'c.messages.timeout = 0', 'messagetimeout', 600_000],
])('%s: %j sets %s', (format, text, name, value) => {
  expect(imported(format, text).option(name)).toEqual(value);
});

test.each([
  ['vimb', 'set histignore=^file:', 'which pages'],
  ['vimb', 'au LoadFailed * o a.test', 'no event like LoadFailed'],
  ['tridactyl', 'bind x urlmodify -r a $&b', ':substitute'],
  ['pentadactyl', 'map <A-S-2> j', 'keyboard layout'],
  ['vimium', 'map <a-s-/> reload', 'keyboard layout'],
])('%s: %j has no true counterpart', (format, text, reason) => {
  expect(imported(format, text).findings).toMatchObject([{ status: 'kept', remark: expect.stringContaining(reason) }]);
});

describe('a script of Surfingkeys', () => {
  const moveKey = 'const move = (to, from) => { if (to) map(to, from); unmap(from); };';
  testKeys([
    ['surfingkeys', `${moveKey} move('J', 'E'); move(null, 'x');`, 'JEx', ['tabprevious', '[E]', '[x]']],
    ['surfingkeys', "const on = false; if (on && other) map('J', 'x'); else map('J', 'r');", 'J', ['reload']],
    ['surfingkeys', "if (window.top) map('J', 'x'); else map('J', 'r');", 'J', ['[J]'], 'depends on a condition'],
    ['surfingkeys', "let on; on = check(); if (!on) map('J', 'x');", 'J', ['[J]'], 'depends on a condition'],
    ['surfingkeys', "if (true) { if (top) throw 1; } map('J', 'x');", 'J', ['[J]'], 'may end the script'],
    [
      'surfingkeys',
      "for (const key of ['J']) map(key, 'x'); { const key = {}; key.a = 1; }",
      'J',
      ['tabclose'],
      'running',
    ],
    ['surfingkeys', "const keys = { a: 'J' }; keys.a = 'K'; map(keys.a, 'x');", 'J', ['[J]'], 'running'],
    [
      'surfingkeys',
      "const { RUNTIME } = api; mapkey('J', '', () => { RUNTIME.repeats = 1; RUNTIME('closeTab'); });",
      'J',
      ['tabclose'],
      'A count',
    ],
    ['surfingkeys', "unmap('J');", 'J', ['[J]'], 'no line is needed'],
  ]);
});

test('the script of an imported file never runs', () => {
  const code = 'globalThis.hasRun = true';
  imported('surfingkeys', `${code}; (() => { ${code}; })(); if (${code}) map('J', 'x'); mapkey('K', '', '${code}');`);
  imported('cvim', `-> {{\n${code}\n}}`);
  expect(globalThis.hasRun).toBeUndefined();
});
