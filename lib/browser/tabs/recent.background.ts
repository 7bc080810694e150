import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';

const MAX_RECENT_TABS = 100;

/**
 * Tab ids, most recently viewed first. The browser's `lastAccessed` is not enough: it is also set for a tab that was
 * opened but never viewed.
 */
const recentTabIds = store({ key: 'visitedtabs', area: 'session', schema: z.array(z.int()), initial: [] });

/** Records that the user is viewing a tab, or has just viewed it. */
async function recordTabVisit(tabId: number): Promise<void> {
  await recentTabIds.update((ids) =>
    ids[0] === tabId ? ids : [tabId, ...ids.filter((id) => id !== tabId)].slice(0, MAX_RECENT_TABS),
  );
}

/** Sorts a copy of the tabs, most recently viewed first. */
export async function sortTabsByRecency(tabs: readonly Tab[]): Promise<Tab[]> {
  const ranks = new Map((await recentTabIds.read()).map((id, place) => [id, place]));
  const place = ({ id }: Tab): number => ranks.get(id) ?? MAX_RECENT_TABS;
  return tabs.toSorted((a, b) => place(a) - place(b) || (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
}

async function recordWindowFocus(windowId: number): Promise<void> {
  const [tab] = windowId === browser.windows.WINDOW_ID_NONE ? [] : await queryTabs({ windowId, active: true });
  if (tab) await recordTabVisit(tab.id);
}

export const tabVisits = service(() => {
  browser.tabs.onActivated.addListener(({ tabId }) => void recordTabVisit(tabId));
  browser.tabs.onReplaced.addListener(
    (id, old) => void recentTabIds.update((ids) => ids.map((each) => (each === old ? id : each))),
  );
  browser.windows.onFocusChanged.addListener((windowId) => void recordWindowFocus(windowId));
});
