import { type Browser, browser } from 'wxt/browser';
import { fail } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { idsOf, showTab } from './strip.background';

/** Firefox lists a window whose last tab has moved away as closed with that tab, so `:undo` would make a copy of it. */
async function forgetEmptied(windowId: number, since: number): Promise<void> {
  const isEmptied = async (): Promise<boolean> => !(await browser.windows.getAll()).some(({ id }) => id === windowId);
  for (let tries = 0; tries < 25 && !(await isEmptied()); tries++) await sleep(20);
  const sessions = browser.sessions as typeof browser.sessions & { forgetClosedWindow(id?: string): Promise<void> };
  for (const { window, lastModified } of await sessions.getRecentlyClosed({ maxResults: 1 }))
    if (window && lastModified >= since) await sessions.forgetClosedWindow(window.sessionId);
}

/** Browsers unpin a tab that changes windows, or refuse to put it behind unpinned ones. */
export async function moveToWindow(tabs: Tab[], windowId: number): Promise<void> {
  const pinned = tabs.filter((tab) => tab.pinned);
  for (const { id } of pinned.toReversed()) await browser.tabs.update(id, { pinned: false });
  const [from, since] = [tabs[0]?.windowId ?? windowId, Date.now()];
  const empties = import.meta.env.FIREFOX && (await queryTabs({ windowId: from })).length === tabs.length;
  await browser.tabs.move(idsOf(tabs), { windowId, index: -1 });
  if (empties && from !== windowId) await forgetEmptied(from, since);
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
