import type { Word } from '@/lib/core/text/words';
import { Best, type Hit } from './best';
import type { HistoryIndex } from './index.background';
import { isInHistory } from './read.background';
import { pageAt, probeOf, scan, type Segment } from './segment';

/** A search hands over what it has after this many milliseconds, and goes on only if the next list is asked for. */
const SLICE = 10;
const READ_AHEAD = 3;

/** Yields ever better lists of the pages that hold the words. The last one covers the whole history. */
export async function* searchHistory(index: HistoryIndex, words: Word[], limit: number): AsyncGenerator<Hit[]> {
  const { watched } = index;
  const probe = probeOf(words);
  const best = new Best(words, limit);
  const searched = new Set<string | Segment>();
  const confirmed = new Map<string, Promise<boolean>>();

  function search(segment: Segment): void {
    scan(segment, probe, best.floor, (row) => {
      const page = pageAt(segment, row);
      if (!index.removed.has(page.url)) best.offer(page);
    });
  }

  function searchRecent(): void {
    if (!index.recent || searched.has(index.recent)) return;
    searched.add(index.recent);
    search(index.recent);
  }

  async function hits(): Promise<Hit[]> {
    const found = best.hits.filter(({ url }) => !index.removed.has(url));
    if (watched) return found;
    for (const { url } of found) confirmed.set(url, confirmed.get(url) ?? isInHistory(url));
    const present = await Promise.all(found.map(async ({ url }) => confirmed.get(url)));
    return found.filter((_, at) => present[at]);
  }

  let sliceEnd = performance.now() + SLICE;
  let anyHits = false;
  for (;;) {
    const { building } = index;
    searchRecent();
    const waiting = index.segments.filter(({ id }) => !searched.has(id));
    for (const [at, { id, heaviest }] of waiting.entries()) {
      if (heaviest <= best.floor()) break;
      // The first hits do not wait for the slice to end.
      if (performance.now() > sliceEnd || (!anyHits && best.hits.length > 0)) {
        anyHits = best.hits.length > 0;
        yield await hits();
        sliceEnd = performance.now() + SLICE;
      }
      const reading = index.database.segment(id);
      // The first segment is often all that is needed.
      if (at > 0) for (const ahead of waiting.slice(at, at + READ_AHEAD)) void index.database.segment(ahead.id);
      const segment = await reading;
      searched.add(id);
      if (segment) search(segment);
    }
    yield await hits();
    if (!building) break;
    await building;
  }
  await index.caughtUp;
  if (!index.recent || searched.has(index.recent)) return;
  searchRecent();
  yield await hits();
}
