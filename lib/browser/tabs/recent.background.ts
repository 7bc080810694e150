import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';

const REMEMBERED = 100;

/** Tab ids, the latest first. The browser's `lastAccessed` also counts opening a tab that was never looked at. */
const visited = store({ key: 'visitedtabs', area: 'session', schema: z.array(z.int()), initial: [] });

/** Notes that the user is, or has just been, looking at a tab. */
async function noteVisit(tabId: number): Promise<void> {
  await visited.update((ids) =>
    ids[0] === tabId ? ids : [tabId, ...ids.filter((id) => id !== tabId)].slice(0, REMEMBERED),
  );
}

/** The tabs, with the one that was looked at last in first place. */
export async function byRecency(tabs: readonly Tab[]): Promise<Tab[]> {
  const places = new Map((await visited.read()).map((id, place) => [id, place]));
  const place = ({ id }: Tab): number => places.get(id) ?? REMEMBERED;
  return tabs.toSorted((a, b) => place(a) - place(b) || (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
}

async function windowFocused(windowId: number): Promise<void> {
  const [tab] = windowId === browser.windows.WINDOW_ID_NONE ? [] : await queryTabs({ windowId, active: true });
  if (tab) await noteVisit(tab.id);
}

export const visits = service(() => {
  browser.tabs.onActivated.addListener(({ tabId }) => void noteVisit(tabId));
  browser.tabs.onReplaced.addListener(
    (id, old) => void visited.update((ids) => ids.map((each) => (each === old ? id : each))),
  );
  browser.windows.onFocusChanged.addListener((windowId) => void windowFocused(windowId));
});
