import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { Store } from '@/lib/core/storage/store.background';
import { fakeLocalStorage, storageArea } from './fake-storage.js';

const numbers = () => new Store({ key: 'numbers', area: 'local', schema: z.array(z.number()), initial: [] });

test('with no room to keep it aside, unreadable data stays where it is until there is', async () => {
  const storage = fakeLocalStorage({ numbers: 'damaged' });
  storage.room = JSON.stringify(storage.items).length;
  const store = numbers();
  expect(await store.read()).toEqual([]);
  expect(storage.problems).toEqual([expect.stringContaining('no room to keep it aside')]);
  await expect(store.write([1])).rejects.toThrow('Could not save "numbers": quota exceeded');
  expect(storage.items).toEqual({ numbers: 'damaged' });

  storage.room = Infinity;
  await store.write([2]);
  await store.write([3]);
  expect(Object.values(storage.items)).toEqual([{ format: 1, value: [3] }, 'damaged']);
});

test('a value that could not be read back is refused, and so cannot cost the others', async () => {
  fakeLocalStorage({ numbers: { format: 1, value: [1] } });
  await expect(numbers().update((all) => [...all, NaN])).rejects.toThrow('Did not save "numbers"');
  expect(await numbers().read()).toEqual([1]);
});

test('those who mirror a store hear of its loss before anyone gets the empty value', async () => {
  fakeLocalStorage({ numbers: 'damaged' });
  const [store, events] = [numbers(), []];
  store.onLoss(() => new Promise(setImmediate).then(() => events.push('loss')));
  events.push(await store.read());
  expect(events).toEqual(['loss', []]);
});

test("a new worker reads an object's keys in Chromium's order, not in the order written", async () => {
  fakeLocalStorage({});
  const table = () => new Store({ key: 'table', area: 'local', schema: z.unknown(), initial: {} });
  await table().write({ b: [{ z: 1, a: undefined, Z: 2 }], a: 3 });
  expect(JSON.stringify(await table().read())).toBe('{"a":3,"b":[{"Z":2,"z":1}]}');
});

test('a private copy stores only the entries that differ, so it can change a table that is larger than the memory', async () => {
  const declaration = { key: 'texts', area: 'local', schema: z.record(z.string(), z.string()), initial: {} };
  const long = 'x'.repeat(1000);
  const local = fakeLocalStorage({ texts: { format: 1, value: { a: long, b: 'changed', c: 'deleted' } } });
  globalThis.chrome.storage.session = Object.assign(storageArea(), { room: 500 });
  const onDisk = structuredClone(local.items);
  await new Store(declaration).for({ incognito: true }).update(({ a }) => ({ a, b: 'private' }));

  const afterWorkerStop = new Store(declaration).for({ incognito: true });
  await afterWorkerStop.update((all) => ({ ...all, d: 'added' }));
  expect([await afterWorkerStop.read(), local.items]).toEqual([{ a: long, b: 'private', d: 'added' }, onDisk]);
});
