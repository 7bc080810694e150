import { browser, type Browser } from 'wxt/browser';
import {
  encodeSegment,
  pageAt,
  scanSegment,
  type Segment,
  toSegmentQuery,
} from '@/lib/browser/omnibar/history/segment';
import { TopPages } from '@/lib/browser/omnibar/history/top-pages';
import { toPageCompletion } from '@/lib/browser/omnibar/item';
import { addAddressSource } from '@/lib/browser/omnibar/sources.background';
import { service } from '@/lib/core/messaging/message.background';
import { frecency, type MatchablePage } from '@/lib/core/text/page-match';
import type { QueryWord } from '@/lib/core/text/words';

export interface BrowserBookmark extends MatchablePage {
  id: string;
  lastUse: number;
}

function flattenBookmarks({
  id,
  url,
  title,
  children,
  dateAdded = 0,
  dateLastUsed = dateAdded,
}: Browser.bookmarks.BookmarkTreeNode): BrowserBookmark[] {
  // Firefox also gives a URL to separators and saved queries. Bookmarklets are left out because an extension may not
  // run them.
  const isOpenable = url && !/^(place:|javascript:|data:$)/i.test(url);
  return isOpenable ? [{ id, url, title, lastUse: dateLastUsed }] : (children?.flatMap(flattenBookmarks) ?? []);
}

export async function readBookmarks(): Promise<BrowserBookmark[]> {
  return (await browser.bookmarks.getTree()).flatMap(flattenBookmarks);
}

let cachedIndex: Promise<Segment> | undefined;

async function buildIndex(): Promise<Segment> {
  const now = Date.now();
  const pages = (await readBookmarks()).map((page) => ({
    ...page,
    lastVisit: 0,
    weight: frecency(1, page.lastUse, now),
  }));
  return encodeSegment(pages.sort((a, b) => b.weight - a.weight));
}

/** The bookmarks that match the words, best match first. */
export async function searchBookmarks(words: QueryWord[], limit: number): Promise<MatchablePage[]> {
  cachedIndex ??= buildIndex();
  const segment = await cachedIndex;
  const topPages = new TopPages(words, limit);
  scanSegment(segment, toSegmentQuery(words), topPages.weightCutoff, (row) => topPages.offer(pageAt(segment, row)));
  return topPages.hits;
}

export const bookmarkCompletion = service(() =>
  addAddressSource('b', async function* ({ words, limit }) {
    yield (await searchBookmarks(words, limit)).map((page) => toPageCompletion(page, 'bookmark'));
  }),
);

export const bookmarkChanges = service(() => {
  const { onCreated, onChanged, onRemoved } = browser.bookmarks;
  for (const event of [onCreated, onChanged, onRemoved]) {
    event.addListener(() => {
      cachedIndex = undefined;
    });
  }
});
