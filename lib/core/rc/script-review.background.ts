import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';

/** Who asks to see a script from the web. */
export interface ReviewRequest {
  tab: Tab;
  /** The Ex line to run in the tab once the script is saved. */
  retry?: string;
}

/** The request behind each open review, by the script's URL. */
export const openReviews = store({
  key: 'scripts.reviews',
  area: 'session',
  schema: z.record(z.string(), z.object({ tabId: z.int(), retry: z.optional(z.string()) })),
  initial: {},
});

/** Opens the page that fetches a script and shows it. The user can then save it as their own. */
export async function openScriptReview(url: string, { tab, retry }: ReviewRequest): Promise<void> {
  // Saving would leave the address on disk.
  if (tab.incognito) fail('review.private', { url });
  await openReviews.update((all) => ({ ...all, [url]: { tabId: tab.id, retry } }));
  const page = browser.runtime.getURL(`/review.html?${new URLSearchParams({ url }).toString()}`);
  const earlier = (await queryTabs({})).filter(
    (other) => other.id !== tab.id && (other.pendingUrl ?? other.url) === page,
  );
  await browser.tabs.create({ url: page, windowId: tab.windowId, openerTabId: tab.id });
  await browser.tabs.remove(earlier.map(({ id }) => id));
}
