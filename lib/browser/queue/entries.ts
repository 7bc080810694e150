import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

const entrySchema = z.object({
  url: z.string(),
  title: z.string(),
  /** The queue is in the order of this number. */
  position: z.number(),
});

/**
 * The entries by id. Each push makes a new id and no entry is ever changed, so the edits of two devices cannot collide.
 * Both may have pushed the same page, which then has two entries.
 */
export const queueSchema = z.record(z.string(), entrySchema);
export type Queue = z.output<typeof queueSchema>;
export type QueuedPage = Pick<Queue[string], 'url' | 'title'>;
export type QueueEnd = 'front' | 'back';

/** The queue shares the 100 KB of sync with the rc, and nothing is synced once they are full. */
export const MAX_QUEUE_BYTES = 48 * 1024;
const MAX_URL_LENGTH = 4000;
const MAX_TITLE_LENGTH = 100;

const bytesOf = (queue: Queue): number => new TextEncoder().encode(JSON.stringify(queue)).length;

export const isQueueable = (url: string): boolean => /^(https?|file):/.test(url);

export function requireQueueable(url: string): void {
  if (!isQueueable(url)) fail('queue.notPage', { url: shortenForMessage(url) });
  if (url.length > MAX_URL_LENGTH) fail('queue.longAddress', { limit: MAX_URL_LENGTH });
}

/** The pages from front to back, each once. The order is the same on every device. */
export function pagesInOrder(queue: Queue): QueuedPage[] {
  const sorted = Object.entries(queue).sort(
    ([a, one], [b, other]) => one.position - other.position || (a < b ? -1 : 1),
  );
  const byUrl = new Map<string, QueuedPage>();
  for (const [, { url, title }] of sorted) if (!byUrl.has(url)) byUrl.set(url, { url, title });
  return [...byUrl.values()];
}

export function filterQueue(queue: Queue, keeps: (entry: Queue[string], id: string) => boolean): Queue {
  return Object.fromEntries(Object.entries(queue).filter(([id, entry]) => keeps(entry, id)));
}

/** The id starts with the site because the preview of a backup shows it as the entry's name. */
const newId = (url: string): string => `${URL.parse(url)?.hostname ?? ''} ${crypto.randomUUID().slice(0, 8)}`;

/**
 * Puts pages at one end, in their order. A page that is queued already moves there. Positions follow the clock, so
 * that the pushes of two devices merge in the order in which they were made.
 */
export function withPagesAt(end: QueueEnd, queue: Queue, pages: QueuedPage[], now: number): Queue {
  const titles = new Map(pagesInOrder(queue).map(({ url, title }) => [url, title]));
  const added = new Map(pages.map(({ url, title }) => [url, title || (titles.get(url) ?? '')]));
  const others = filterQueue(queue, ({ url }) => !added.has(url));
  const positions = Object.values(others).map(({ position }) => position);
  const first = end === 'back' ? Math.max(now, ...positions) + 1 : Math.min(-now, ...positions) - added.size;
  const entries = [...added].map(([url, title], index): [string, Queue[string]] => [
    newId(url),
    { url, title: [...title].slice(0, MAX_TITLE_LENGTH).join(''), position: first + index },
  ]);
  return { ...others, ...Object.fromEntries(entries) };
}

/** Fails if a change adds pages and takes the queue over its size. Sync or an undo may have taken it over already. */
export function requireRoom(before: Queue, after: Queue): void {
  const count = pagesInOrder(before).length;
  if (pagesInOrder(after).length > count && bytesOf(after) > MAX_QUEUE_BYTES)
    fail('queue.full', { count, limit: MAX_QUEUE_BYTES / 1024 });
}
