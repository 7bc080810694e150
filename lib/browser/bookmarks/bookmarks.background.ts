import { type Browser, browser } from 'wxt/browser';
import { Best } from '@/lib/browser/omnibar/history/best';
import { encodeSegment, pageAt, probeOf, scan, type Segment } from '@/lib/browser/omnibar/history/segment';
import { pageItem } from '@/lib/browser/omnibar/item';
import { addAddressSource } from '@/lib/browser/omnibar/sources.background';
import { service } from '@/lib/core/messaging/message.background';
import { frecency, type Page } from '@/lib/core/text/page-match';
import type { Word } from '@/lib/core/text/words';

export interface Bookmark extends Page {
  id: string;
  lastUse: number;
}

function flatten({
  id,
  url,
  title,
  children,
  dateAdded = 0,
  dateLastUsed = dateAdded,
}: Browser.bookmarks.BookmarkTreeNode): Bookmark[] {
  // Firefox gives separators and saved queries a URL too. A bookmarklet is one that no extension may run.
  const opens = url && !/^(place:|javascript:|data:$)/i.test(url);
  return opens ? [{ id, url, title, lastUse: dateLastUsed }] : (children?.flatMap(flatten) ?? []);
}

export async function readBookmarks(): Promise<Bookmark[]> {
  return (await browser.bookmarks.getTree()).flatMap(flatten);
}

let indexed: Promise<Segment> | undefined;

async function buildIndex(): Promise<Segment> {
  const now = Date.now();
  const pages = (await readBookmarks()).map((page) => ({
    ...page,
    lastVisit: 0,
    weight: frecency(1, page.lastUse, now),
  }));
  return encodeSegment(pages.sort((a, b) => b.weight - a.weight));
}

/** The bookmarks that hold the words, best first. */
export async function searchBookmarks(words: Word[], limit: number): Promise<Page[]> {
  const segment = await (indexed ??= buildIndex());
  const best = new Best(words, limit);
  scan(segment, probeOf(words), best.floor, (row) => best.offer(pageAt(segment, row)));
  return best.hits;
}

export const bookmarkCompletion = service(() =>
  addAddressSource('b', async function* ({ words, limit }) {
    yield (await searchBookmarks(words, limit)).map((page) => pageItem(page, 'bookmark'));
  }),
);

export const bookmarkChanges = service(() => {
  const { onCreated, onChanged, onRemoved } = browser.bookmarks;
  for (const event of [onCreated, onChanged, onRemoved]) event.addListener(() => (indexed = undefined));
});
