import type { QueryWord } from '@/lib/core/text/words';
import type { HistoryIndex } from './index.background';
import { isInHistory } from './read.background';
import { pageAt, scanSegment, type Segment, toSegmentQuery } from './segment';
import { type ScoredPage, TopPages } from './top-pages';

/** A search yields its results so far after this time, and continues only if the caller asks for the next list. */
const TIME_SLICE_MS = 10;
const READ_AHEAD_SEGMENTS = 3;

/** Yields lists of matching pages, each an improvement on the previous list. The last covers the whole history. */
export async function* searchHistory(
  index: HistoryIndex,
  words: QueryWord[],
  limit: number,
): AsyncGenerator<ScoredPage[]> {
  const { hasSeenAllDeletions } = index;
  const query = toSegmentQuery(words);
  const topPages = new TopPages(words, limit);
  const searched = new Set<string | Segment>();
  const historyChecks = new Map<string, Promise<boolean>>();

  function search(segment: Segment): void {
    scanSegment(segment, query, topPages.weightCutoff, (row) => {
      const page = pageAt(segment, row);
      if (!index.urlsBeingErased.has(page.url)) topPages.offer(page);
    });
  }

  function searchRecent(): void {
    if (!index.recent || searched.has(index.recent)) return;
    searched.add(index.recent);
    search(index.recent);
  }

  async function confirmedHits(): Promise<ScoredPage[]> {
    const found = topPages.hits.filter(({ url }) => !index.urlsBeingErased.has(url));
    if (hasSeenAllDeletions) return found;
    for (const { url } of found) historyChecks.set(url, historyChecks.get(url) ?? isInHistory(url));
    const present = await Promise.all(found.map(async ({ url }) => historyChecks.get(url)));
    return found.filter((_, at) => present[at]);
  }

  let sliceEnd = performance.now() + TIME_SLICE_MS;
  let hasYieldedHits = false;
  for (;;) {
    const { building } = index;
    searchRecent();
    const unsearched = index.segments.filter(({ id }) => !searched.has(id));
    for (const [at, { id, heaviest }] of unsearched.entries()) {
      if (heaviest <= topPages.weightCutoff()) break;
      // The first hits are yielded at once, before the time slice ends.
      if (performance.now() > sliceEnd || (!hasYieldedHits && topPages.hits.length > 0)) {
        hasYieldedHits = topPages.hits.length > 0;
        yield await confirmedHits();
        sliceEnd = performance.now() + TIME_SLICE_MS;
      }
      const reading = index.database.readSegment(id);
      // Reading ahead starts at the second segment, because the first segment is often enough.
      if (at > 0)
        for (const ahead of unsearched.slice(at, at + READ_AHEAD_SEGMENTS)) void index.database.readSegment(ahead.id);
      const segment = await reading;
      searched.add(id);
      if (segment) search(segment);
    }
    yield await confirmedHits();
    if (!building) break;
    await building;
  }
  await index.recentVisitsRead;
  if (!index.recent || searched.has(index.recent)) return;
  searchRecent();
  yield await confirmedHits();
}
