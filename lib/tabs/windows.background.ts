import { type Browser, browser } from 'wxt/browser';
import { fail } from '@/lib/i18n/errors';
import type { Tab } from '@/lib/messaging/tabs.background';
import { idsOf, showTab } from './strip.background';

/** Browsers unpin a tab that changes windows, or refuse to put it behind unpinned ones. */
export async function moveToWindow(tabs: Tab[], windowId: number): Promise<void> {
  const pinned = tabs.filter((tab) => tab.pinned);
  for (const { id } of pinned.toReversed()) await browser.tabs.update(id, { pinned: false });
  await browser.tabs.move(idsOf(tabs), { windowId, index: -1 });
  for (const { id } of pinned) await browser.tabs.update(id, { pinned: true });
}

/** Shows the tab that the user was in, if it is among those that have moved, or else the first of them. */
export async function follow(moved: Tab[], from: Tab, windowId: number): Promise<void> {
  await showTab({ ...(moved.find(({ id }) => id === from.id) ?? moved[0] ?? from), windowId }, from);
}

/** Moves tabs to a new window, and returns its id. */
export async function detach(tabs: Tab[], from: Tab, bounds?: Browser.windows.CreateData): Promise<number> {
  const [first = from, ...others] = tabs;
  // A window that Firefox makes around a tab gives the keyboard to no page, or to its address bar. Switching to the
  // tab afterwards does give it to the page.
  const start = import.meta.env.FIREFOX ? { url: 'about:blank' } : { tabId: first.id };
  const window = await browser.windows.create({ ...bounds, ...start, incognito: first.incognito });
  const windowId = window?.id ?? fail('message.noTab');
  if (!start.url && first.pinned) await browser.tabs.update(first.id, { pinned: true });
  const waiting = start.url ? tabs : others;
  if (waiting.length > 0) await moveToWindow(waiting, windowId);
  await follow(tabs, from, windowId);
  const blank = start.url ? window?.tabs?.[0]?.id : undefined;
  if (blank !== undefined) await browser.tabs.remove(blank);
  return windowId;
}
