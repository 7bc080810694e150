import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { mappings } from '@/lib/core/config/mappings';
import { compile } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { buildHelpIndex } from '@/lib/help/manual/entries';
import { checkAction } from '@/lib/settings/forms/check-action';
import { createConflictFinder } from '@/lib/settings/forms/conflicts';
import { writeLinesIntoRc } from '@/lib/settings/forms/edit';
import { printAction, readAction } from '@/lib/settings/forms/key-action';
import { buildChangeLines, buildRemovalLines } from '@/lib/settings/forms/key-lines';
import { buildKeyRows, everydayRowGroups, idOfRow } from '@/lib/settings/forms/key-rows';
import { spellKeys } from '@/lib/settings/forms/spell-keys';
import { groupsToShow } from '@/options/keys/groups';

const edited = (text, lines) => writeLinesIntoRc(lines, { text, compiled: compile(text) });
const indexOf = (text) => buildHelpIndex(compile(text).config);
const keyIn = (text, keys) => indexOf(text).keys.find((key) => key.mode === 'n' && key.keys === keys);
const presetKeys = indexOf('').keys;

function moved(text, from, to, flags = {}) {
  const old = keyIn(text, from);
  return edited(text, buildChangeLines(old, { ...old, ...flags, keys: to }, presetKeys));
}

test('a key that is changed and changed back leaves no line', () => {
  const text = moved('', 'j', 's');
  expect(text).toBe('nunmap j\nnnoremap s <Cmd>scroll down<CR>\n');
  expect(moved(text, 's', 'j')).toBe('');
});

test('a key keeps its flags when it is changed', () => {
  const flags = { silent: true, nowait: true, description: "Bob's | five" };
  const text = moved('nmap s 5j\n', 's', '-', flags);
  expect(compile(text).config.entries(mappings)).toEqual([['n-', { ...flags, remap: true, steps: ['5', 'j'] }]]);
});

test.each([
  ['nnoremap j <Cmd>scroll down<CR>\n', undefined],
  ['nnoremap j <Cmd>reload<CR>\n', '<Cmd>scroll down<CR>'],
])("removing j from %j leaves only another action of the preset's", (text, action) => {
  expect(keyIn(edited(text, buildRemovalLines(keyIn(text, 'j'), presetKeys)), 'j')?.action).toBe(action);
});

test('the key that is being replaced is no conflict', () => {
  const conflicts = createConflictFinder(indexOf('preset none\nnmap gg x').keys, {});
  expect(conflicts({ mode: 'n', keys: 'g' }, { mode: 'n', keys: 'gg' })).toEqual([]);
});

test.each([
  ['<Cmd>echo 1 <Bar> echo 2<CR>', 'run', 'echo 1 | echo 2'],
  [':tabopen !w<Space>', 'start', 'tabopen !w '],
  [':bmark -folder=', 'start', 'bmark -folder='],
  [':reload<CR>', 'press', ':reload<CR>'],
  ['<Nop>', 'press', '<Nop>'],
  ['', 'run', ''],
])('the right side %j is to %s %j', (rightSide, kind, text) => {
  expect(readAction(rightSide)).toEqual({ kind, text });
  if (text) expect(printAction({ kind, text })).toBe(rightSide);
});

test('an Ex line is checked in each of its commands', () => {
  const { config } = compile('');
  expect(checkAction(printAction({ kind: 'run', text: ' :scroll down ' }), config)).toBe('Scroll down');
  expect(() => checkAction('<Cmd>reload <Bar> tabnxt<CR>', config)).toThrow('tabnxt');
  expect(() => checkAction('<Cmd>scroll sideways<CR>', config)).toThrow('sideways');
});

test.each(PRESET_NAMES)('%s has twenty basic rows, valid actions, and a different id for each row', (preset) => {
  const { config } = compile(`preset ${preset}`);
  const index = buildHelpIndex(config);
  const rows = buildKeyRows(index, index.keys);
  expect(new Set(everydayRowGroups(rows, index.keys).flatMap((group) => group.rows)).size).toBe(20);
  expect(new Set(rows.map(idOfRow)).size).toBe(rows.length);
  for (const { action } of index.keys) expect(() => checkAction(action, config), action).not.toThrow();
});

test('the basics also list what the user changed, and a search for a key puts that key first', () => {
  const rows = buildKeyRows(indexOf('nnoremap s <Cmd>tabonly<CR>\nnunmap j'), presetKeys);
  const actions = (group) => group.rows.map(({ action }) => action);
  const basics = groupsToShow(rows, presetKeys, { view: 'basics', search: '' });
  expect(basics.flatMap(actions)).toContain('<Cmd>scroll down<CR>');
  expect(actions(basics.at(-1))).toEqual(['<Cmd>tabonly<CR>']);
  expect(actions(groupsToShow(rows, presetKeys, { view: 'basics', search: 'gE' })[0])).toEqual([
    '<Cmd>tab editurl<CR>',
  ]);
});

test.each([
  ['gT', false, ['g', 'Shift+T']],
  ['<Space><C-S-d><CR>', false, ['Space', 'Ctrl+Shift+D', 'Enter']],
  ['<A-M-Left><lt><C-->', true, ['Option+Cmd+ArrowLeft', '<', 'Ctrl+-']],
])('%s is spelled out', (keys, mac, spelled) => expect(spellKeys(keys, mac)).toEqual(spelled));
