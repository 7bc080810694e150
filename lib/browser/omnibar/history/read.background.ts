import { browser, type Browser } from 'wxt/browser';
import { frecency } from '@/lib/core/text/page-match';
import type { Visited } from './segment';

const FIRST_BATCH = 1000;
const BATCH = 16_000;
/** A longer URL is a document in itself. */
const LONGEST_URL = 8192;

function visited(items: Browser.history.HistoryItem[]): Visited[] {
  const now = Date.now();
  return items.flatMap(({ url, title, visitCount = 1, typedCount = 0, lastVisitTime = 0 }) =>
    url && url.length <= LONGEST_URL
      ? [
          {
            url,
            title: title ?? '',
            lastVisit: lastVisitTime,
            weight: frecency(visitCount + typedCount, lastVisitTime, now),
          },
        ]
      : [],
  );
}

/** The pages visited since a time, newest first. */
export async function readSince(startTime: number, maxResults: number): Promise<Visited[]> {
  return visited(await browser.history.search({ text: '', startTime, maxResults }));
}

/** The whole history, newest first, in batches: one answer of a million pages would stall the browser. */
export async function* readAll(): AsyncGenerator<Visited[]> {
  // Chromium lists a page again in each period in which it was visited.
  const revisited = new Set<string | undefined>();
  let endTime: number | undefined;
  let maxResults = FIRST_BATCH;
  for (;;) {
    const items = await browser.history.search({ text: '', startTime: 0, endTime, maxResults });
    const last = items.length < maxResults;
    const oldest = items.reduce((time, item) => Math.min(time, item.lastVisitTime || time), Infinity);
    // The pages of the oldest millisecond may go on beyond this batch, so they are left to the next.
    const cut = last ? 0 : Math.floor(oldest) + 1;
    if (cut >= (endTime ?? Infinity)) {
      maxResults *= 2;
      continue;
    }
    const batch = items.filter((item) => (item.lastVisitTime || cut) >= cut && !revisited.has(item.url));
    for (const item of batch) if (item.visitCount !== 1) revisited.add(item.url);
    yield visited(batch);
    if (last) return;
    endTime = cut;
    maxResults = BATCH;
  }
}

export async function isInHistory(url: string): Promise<boolean> {
  return (await browser.history.getVisits({ url })).length > 0;
}

export async function hasVisitsBefore(endTime: number): Promise<boolean> {
  return (await browser.history.search({ text: '', startTime: 0, endTime, maxResults: 1 })).length > 0;
}
