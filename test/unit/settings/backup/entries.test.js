import '@/lib/catalog/start.background';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '@/lib/core/i18n/text';
import { portableStores } from '@/lib/core/storage/store.background';
import { describeChange } from '@/lib/settings/backup/describe-change';
import { applyChanges, listChanges, listReversals } from '@/lib/settings/backup/entries';
import { parseBackup } from '@/lib/settings/backup/file.background';
import { asStored } from '../../core/storage/fake-storage.js';

const { local } = JSON.parse(readFileSync('test/fixtures/storage-1.json', 'utf8'));

const restored = (store, present, backup, mode) =>
  applyChanges(store, present, listChanges(store, present, backup, mode));

test('each store in a backup of format 1 is restored whole, with a title and a text for each entry', () => {
  const stores = Object.fromEntries([...portableStores.keys()].map((key) => [key, local[key].value]));
  const { values, skipped, rc } = parseBackup(JSON.stringify({ vimanaBackup: 1, stores }));
  expect([rc, skipped, values.size]).toEqual([stores.rc, [], portableStores.size - 1]);
  for (const [{ declaration }, value] of values) {
    const { key, initial } = declaration;
    expect(restored(key, initial, value, 'merge'), key).toEqual(stores[key]);
    for (const change of listChanges(key, value, initial, 'replace'))
      expect(describeChange(change)).toMatchObject({
        title: textOf(`backup.store.${key}`),
        effect: 'removed',
        before: expect.stringMatching(/\S/),
        after: '',
      });
  }
});

test('merging keeps the other marks of a page, and the other pointer positions', () => {
  expect(restored('localmarks', { page: { a: 1, b: 1 } }, { page: { a: 2, c: 2 } }, 'merge')).toEqual({
    page: { a: 2, b: 1, c: 2 },
  });
  const at = (place, x) => ({ key: 'a', place, x, y: 0 });
  expect(restored('pointerPositions', [at('a.test', 1), at('b.test', 1)], [at('b.test', 2)], 'merge')).toEqual([
    at('a.test', 1),
    at('b.test', 2),
  ]);
});

test('a restore changes what it lists, and undoing it puts back all but the entries edited since', () => {
  const table = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'constructor', ''), fc.constantFrom('', 'j', 'k'), {
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(
      table,
      table,
      fc.constantFrom('merge', 'replace'),
      fc.constantFrom({}, { a: 'later' }),
      (present, backup, mode, edits) => {
        const changes = asStored(listChanges('macros', present, backup, mode));
        const after = applyChanges('macros', present, changes);
        expect(Object.entries(after).sort()).toEqual(
          Object.entries(mode === 'merge' ? { ...present, ...backup } : backup).sort(),
        );
        const edited = { ...after, ...edits };
        const undone = applyChanges('macros', edited, listReversals('macros', edited, changes).reversals);
        expect(Object.entries(undone).sort()).toEqual(Object.entries({ ...present, ...edits }).sort());
      },
    ),
  );
});

test.each([
  ['the end of a long text', 'registers', `${'x'.repeat(9000)}1`, `${'x'.repeat(9000)}2`],
  ['a final line break', 'registers', 'x', 'x\n'],
  ["a mark's place on its page", 'globalmarks', { url: 'u', views: [1] }, { url: 'u', views: [2] }],
  ['whether a plugin is on', 'plugins', { source: 'x', enabled: false }, { source: 'x', enabled: true }],
])('a change to %s shows', (_, store, before, after) => {
  const shown = describeChange({ store, path: ['a'], before, after });
  expect(shown.before.trim()).not.toBe(shown.after.trim());
  expect(shown.before.length).toBeLessThan(2100);
});
