import { onTestFinished } from 'vitest';
import { onStorageProblem } from '@/lib/core/storage/store.background';

/** Stands in for `storage.local`, which holds `items`. Writes that would take it over `room` characters are refused. */
export function disk(items) {
  const self = { items: structuredClone(items), room: Infinity, problems: [] };
  const local = {
    get: async (key) => structuredClone({ [key]: self.items[key] }),
    async set(changed) {
      const after = JSON.stringify({ ...self.items, ...changed });
      if (after.length > self.room) throw new Error('quota exceeded');
      self.items = JSON.parse(after);
    },
  };
  globalThis.chrome.storage = { local };
  onStorageProblem((text) => self.problems.push(text));
  onTestFinished(() => delete globalThis.chrome.storage);
  return self;
}
