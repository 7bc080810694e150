import { browser, type Browser } from 'wxt/browser';
import { frecency } from '@/lib/core/text/page-match';
import { withoutTabNumber } from '@/lib/core/text/tab-number';
import type { VisitedPage } from './segment';

const FIRST_BATCH_SIZE = 1000;
const BATCH_SIZE = 16_000;
/** Longer URLs are not indexed: they contain a whole document rather than an address. */
const MAX_URL_LENGTH = 8192;

function toVisitedPages(items: Browser.history.HistoryItem[]): VisitedPage[] {
  const now = Date.now();
  return items.flatMap(({ url, title, visitCount = 1, typedCount = 0, lastVisitTime = 0 }) =>
    url && url.length <= MAX_URL_LENGTH
      ? [
          {
            url,
            title: withoutTabNumber(title ?? ''),
            lastVisit: lastVisitTime,
            weight: frecency(visitCount + typedCount, lastVisitTime, now),
          },
        ]
      : [],
  );
}

/** The pages visited since a time, newest first. */
export async function readHistorySince(startTime: number, maxResults: number): Promise<VisitedPage[]> {
  return toVisitedPages(await browser.history.search({ text: '', startTime, maxResults }));
}

/** The whole history, newest first. It is read in batches because a million pages at once would stall the browser. */
export async function* readAllHistory(): AsyncGenerator<VisitedPage[]> {
  // Without this, pages are indexed twice: Chromium returns a page for every time range in which it was visited.
  const revisited = new Set<string | undefined>();
  let endTime: number | undefined;
  let maxResults = FIRST_BATCH_SIZE;
  for (;;) {
    const items = await browser.history.search({ text: '', startTime: 0, endTime, maxResults });
    const isLastBatch = items.length < maxResults;
    const oldest = items.reduce((time, item) => Math.min(time, item.lastVisitTime || time), Infinity);
    // The pages of the oldest millisecond are left for the next batch, because this batch may have only some of them.
    const cutoffTime = isLastBatch ? 0 : Math.floor(oldest) + 1;
    if (cutoffTime >= (endTime ?? Infinity)) {
      maxResults *= 2;
      continue;
    }
    const batch = items.filter((item) => (item.lastVisitTime || cutoffTime) >= cutoffTime && !revisited.has(item.url));
    for (const item of batch) if (item.visitCount !== 1) revisited.add(item.url);
    yield toVisitedPages(batch);
    if (isLastBatch) return;
    endTime = cutoffTime;
    maxResults = BATCH_SIZE;
  }
}

export async function isInHistory(url: string): Promise<boolean> {
  return (await browser.history.getVisits({ url })).length > 0;
}

export async function hasVisitsBefore(endTime: number): Promise<boolean> {
  return (await browser.history.search({ text: '', startTime: 0, endTime, maxResults: 1 })).length > 0;
}
