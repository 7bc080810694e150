import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { filterQueue, pagesInOrder, type Queue, queueSchema } from './entries';

const MAX_UNDO_STEPS = 20;

export const readingQueue = store({ key: 'queue', area: 'local', schema: queueSchema, initial: {} });

/** What the latest pops and clears took out, oldest first. It is on disk because a mistake may be noticed days later. */
const removals = store({
  key: 'queue.removed',
  area: 'local',
  schema: z.array(queueSchema),
  initial: [],
  unportable: true,
});

/** Takes entries out of the queue, so that `undoRemoval` can put them back. */
export async function removeEntries(entries: Queue, tab: Tab): Promise<void> {
  await removals.for(tab).update((all) => [...all, entries].slice(-MAX_UNDO_STEPS));
  await readingQueue.for(tab).update((all) => filterQueue(all, (_, id) => !Object.hasOwn(entries, id)));
}

/** Puts the entries of the last removal back in their places, and returns the number of their pages. */
export async function undoRemoval(tab: Tab): Promise<number> {
  const entries = (await removals.for(tab).read()).at(-1) ?? fail('queue.nothingToUndo');
  await readingQueue.for(tab).update((all) => ({ ...entries, ...all }));
  await removals.for(tab).update((all) => all.slice(0, -1));
  return pagesInOrder(entries).length;
}
