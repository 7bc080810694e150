import '@/lib/catalog/start.background';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '@/lib/core/rc/compile';
import { allStores, Store } from '@/lib/core/storage/store.background';
import { browserSyncHost } from '@/lib/settings/sync/host.background';
import { syncedDataOf } from '@/lib/settings/sync/replica';
import { readCopies } from '@/lib/settings/sync/wire';
import { fakeLocalStorage } from './fake-storage.js';

// Data as a released version wrote it. Add a sample for each new store, and never change an existing sample.
const { local, sync } = JSON.parse(readFileSync('test/fixtures/storage-1.json', 'utf8'));
const localStores = new Map([...allStores].filter(([, { declaration }]) => declaration.area === 'local'));

test('the fixture has a sample of each store on disk, and of no store that has gone', () => {
  expect([...localStores.keys()].sort()).toEqual(Object.keys(local).sort());
});

test('nothing but the stores is on disk, except what can be made again', () => {
  const writers = ['lib', 'options']
    .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file.replaceAll('\\', '/')}`))
    .filter((file) => /\.tsx?$/.test(file))
    .filter((file) =>
      /storage\.(local|sync)\.set\b|\bopenDB\b|indexedDB\.open|localStorage\.set/.test(readFileSync(file, 'utf8')),
    );
  expect(writers.sort()).toEqual([
    'lib/browser/omnibar/history/database.background.ts', // The index of the browser's history.
    'lib/core/rc/publish.background.ts', // The snapshot of the rc.
    'lib/privacy/containers/assign.background.ts', // Whether the rc assigns containers.
    'lib/settings/sync/host.background.ts', // The fixture's `sync`.
  ]);
});

test('each store reads format 1 whole', async () => {
  const { items, problems } = fakeLocalStorage(local);
  for (const [key, { declaration }] of localStores)
    expect(await new Store(declaration).read(), key).toEqual(items[key]?.value);
  expect(problems).toEqual([]);
  expect(compile(local.rc.value, local.scripts.value).problems).toEqual([]);
});

test('the synced copy of format 1 is understood', async () => {
  const [{ replica }] = await readCopies(sync);
  const data = syncedDataOf(replica);
  expect([data.rc, browserSyncHost.understands(data)]).toEqual([local.rc.value, true]);
  expect(Object.keys(data.tables).sort()).toEqual(['globalmarks', 'macros', 'quickmarks']);
  for (const [key, table] of Object.entries(data.tables))
    for (const [name, json] of Object.entries(table)) expect(JSON.parse(json)).toEqual(local[key].value[name]);
});

test.each([
  ['no envelope', () => 'garbage', 'could not be read'],
  ['null', () => null, 'could not be read'],
  ['a value of another shape', () => ({ format: 1, value: -1.5 }), 'could not be read'],
  ['a newer format', ({ value }) => ({ format: 2, value }), 'newer Vimana'],
])('in each store, %s is kept aside and reported', async (_, damage, message) => {
  for (const [key, { declaration }] of localStores) {
    const storage = fakeLocalStorage({ [key]: damage(local[key]) });
    await new Store(declaration).write(local[key].value);
    const [aside] = Object.keys(storage.items).filter((name) => name.startsWith(`kept.${key}.`));
    expect(storage.items).toEqual({ [key]: local[key], [aside]: damage(local[key]) });
    expect(storage.problems).toEqual([expect.stringContaining(message)]);
  }
});
