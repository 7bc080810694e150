import { onTestFinished } from 'vitest';
import { onStorageProblem } from '@/lib/core/storage/store.background';

const byKey = ([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b));
const sortKeys = (_, value) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(byKey))
    : value;

/** A value as Chromium's storage gives it back: as JSON, with the keys of each object sorted by their UTF-8 bytes. */
export const asStored = (value) => JSON.parse(JSON.stringify(value), sortKeys);

/** Stands in for one area of `storage`, which holds `items`. Writes that would take it over `room` characters are refused. */
export function storageArea(items = {}) {
  const area = {
    items: asStored(items),
    room: Infinity,
    get: async (key) => structuredClone(key in area.items ? { [key]: area.items[key] } : {}),
    async set(changed) {
      const after = { ...area.items, ...asStored(changed) };
      if (area.room < Infinity && JSON.stringify(after).length > area.room) throw new Error('quota exceeded');
      area.items = after;
    },
  };
  return area;
}

/** Puts `items` in `storage.local` for one test. Gives that area, with the `problems` that the user would be told. */
export function fakeLocalStorage(items) {
  const local = Object.assign(storageArea(items), { problems: [] });
  globalThis.chrome.storage = { local };
  onStorageProblem((text) => local.problems.push(text));
  onTestFinished(() => delete globalThis.chrome.storage);
  return local;
}
