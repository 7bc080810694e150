import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printKeys } from '@/lib/core/keys/notation';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { buildHelpIndex } from '@/lib/help/manual/entries';
import { pruneVersions } from '@/lib/settings/backup/prune';
import { createConflictFinder } from '@/lib/settings/forms/conflicts';
import { writeLinesIntoRc } from '@/lib/settings/forms/edit';
import { buildMapLine, buildResetLine, buildUnmapLine } from '@/lib/settings/forms/key-lines';
import { buildKeyRows } from '@/lib/settings/forms/key-rows';
import { listSiteRules } from '@/lib/settings/forms/site-rules';
import { mergeTextEdits } from '@/options/rc/rebase';

const edited = (text, ...lines) => writeLinesIntoRc(lines, { text, compiled: compile(text) });
const keysOf = (text) => buildHelpIndex(compile(text).config).keys;

test('any keys can be mapped, unmapped and reset', () => {
  const key = fc.constantFrom(...'-s\\|"\' <>:!b', '<C-\\>', '<C-|>', '<Esc>', 'é');
  fc.assert(
    fc.property(fc.array(key, { minLength: 1, maxLength: 3 }), (lhs) => {
      const entry = { mode: 'g', keys: printKeys(lhs), action: '<Cmd>echo 1 <Bar> echo 2<CR>' };
      const text = edited('preset none\n', buildMapLine(entry));
      expect(keysOf(text).filter(({ own }) => own)).toMatchObject([entry]);
      expect([edited(text, buildResetLine(entry)), edited(text, buildUnmapLine(entry))]).toEqual([
        'preset none\n',
        'preset none\n',
      ]);
    }),
    { numRuns: 100 },
  );
});

test("a row starts with normal mode's keys, whose mode a new key gets", () => {
  const index = buildHelpIndex(compile('hnoremap x <Cmd>scroll top<CR>').config);
  expect(buildKeyRows(index, []).find(({ action }) => action === '<Cmd>scroll top<CR>').keys[0].keys).toBe('gg');
});

test('a reset undoes an unmap, in that mode alone', () => {
  expect(edited('nunmap j\n', buildResetLine({ mode: 'n', keys: 'j' }))).toBe('');
  const modes = keysOf(edited('map s j\n', buildResetLine({ mode: 'n', keys: 's' }))).flatMap(({ own, mode }) =>
    own ? mode : [],
  );
  expect(modes).toEqual(['v']);
});

test('a form changes nothing unless every line is a good setting', () => {
  expect(() => edited('', 'set scrollstep=1', 'set nonsense')).toThrow('Unknown option');
  for (const line of ['tabclose', 'site a.test set scrollstep', 'source x'])
    expect(() => edited('', line)).toThrow('changes no setting');
});

test('each site rule can be removed, and takes no other with it', () => {
  const text = [
    'site a.test set scrollstep=1 noenabled',
    'site a.test set scrollstep=2',
    'site /b\\.test/ map s j | nunmap k',
    'site c.test abbreviate teh the',
    'site c.test highlight Bell top: 0',
    'site c.test colorscheme dusk',
    'site c.test searchengine w https://w.test/?q=%s',
  ].join('\n');
  const rules = (rc) => listSiteRules(compile(rc)).map(({ pattern, command }) => `${pattern} ${command}`);
  expect(rules(text)).toHaveLength(8);
  for (const [index, { undo }] of listSiteRules(compile(text)).entries())
    expect(rules(edited(text, ...undo))).toEqual(rules(text).toSpliced(index, 1));
});

test.each(PRESET_NAMES)('the keys table has every command, and every key of %s', (preset) => {
  const index = buildHelpIndex(compile(`preset ${preset}`).config);
  const rows = buildKeyRows(index, index.keys);
  expect(index.commands.filter(({ name }) => !rows.some(({ command }) => command === name))).toEqual([]);
  expect(rows.flatMap(({ keys }) => keys)).toHaveLength(index.keys.length);
});

test.each([
  ['n', '<C-S-t>', { firefox: false }, /keeps <C-S-t>/],
  ['n', '<C-S-t>', { firefox: true }, /^$/],
  ['n', 'a<M-w>', { mac: true }, /keeps <M-w>/],
  ['n', '<C-w>', { mac: true }, /^$/],
  ['n', 'g', {}, /also starts gg/],
  ['n', 'ggx', {}, /starts with gg/],
  ['n', 'gg', {}, /^$/],
  ['n', '5', {}, /count/],
  ['i', 'x', {}, /no longer be typed/],
])('conflicts of %s %s on %o', (mode, keys, platform, expected) => {
  expect(createConflictFinder(keysOf('preset none\nnmap gg x'), platform)({ mode, keys }).join()).toMatch(expected);
});

test.each([
  ['a\nb\n', 'A\nb\n', 'a\nB\n', 'A\nB\n'],
  ['a\n', 'a\nmine', 'a\ntheirs\n', 'a\ntheirs\nmine'],
  ['', 'mine', 'theirs\n', 'theirs\nmine'],
  ['a\nb\nc', 'a\nc', 'a\nb\nc\nd', 'a\nc\nd'],
  ['a\nb', 'a\nmine', 'a\ntheirs', undefined],
  ['a\nb\nc', 'a\nB\nc', 'a\nc', undefined],
])('unsaved text over %j: %j and %j', (base, mine, theirs, merged) =>
  expect(mergeTextEdits(base, mine, theirs)).toBe(merged),
);

test('a merge never loses a line that either side wrote', () => {
  const change = (side) =>
    fc
      .array(fc.constantFrom('keep', 'drop', 'edit', 'add'), { minLength: 5, maxLength: 5 })
      .map((steps) =>
        steps.flatMap((step, n) => ({ keep: [n], drop: [], edit: [side + n], add: [side + n, n] })[step]).join('\n'),
      );
  fc.assert(
    fc.property(change('m'), change('t'), (mine, theirs) => {
      const merged = mergeTextEdits('0\n1\n2\n3\n4', mine, theirs);
      if (merged !== undefined)
        expect(merged.split('\n')).toEqual(expect.arrayContaining((mine + theirs).match(/[mt]\d/g) ?? []));
    }),
  );
});

test('a burst of changes leaves the versions of earlier days', () => {
  let versions = [];
  for (let day = 0; day < 3; day++)
    for (let n = 0; n < 50; n++)
      versions = pruneVersions([{ time: day * 86_400_000 + n, text: `${day}.${n}` }, ...versions]);
  expect(versions.slice(19).map(({ text }) => text)).toEqual(['2.30', '2.0', '1.0', '0.0']);
  expect(pruneVersions(Array(5).fill({ time: 0, text: 'x'.repeat(400_000) }))).toHaveLength(2);
});
