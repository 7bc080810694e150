import { type Browser, browser } from 'wxt/browser';
import { service } from '@/lib/messaging/message.background';
import { Best } from '@/lib/omnibar/history/best';
import { encodeSegment, pageAt, probeOf, scan, type Segment } from '@/lib/omnibar/history/segment';
import { frecency, type Page } from '@/lib/omnibar/match';
import type { Word } from '@/lib/text/words';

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

export const bookmarkChanges = service(() => {
  const { onCreated, onChanged, onRemoved } = browser.bookmarks;
  for (const event of [onCreated, onChanged, onRemoved]) event.addListener(() => (indexed = undefined));
});
