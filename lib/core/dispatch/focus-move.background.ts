import { browser } from 'wxt/browser';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { keysOf, type Route } from '@/lib/core/keys/route';
import { inEveryFrame, inFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { resultWithin, sleep } from '@/lib/core/messaging/timing';
import { keyRouter } from './route.background';

/*
 * Code that brings another tab to the front says so here, before it does. The waiting keys, and the rest of the Ex line,
 * then go to that tab. They never go to whichever tab happens to be in front.
 */

/** How long a switch waits for a busy tab to close its gates. */
const CLOSE_GATES_WAIT_MS = 250;
/** A user who has pressed no key for this long has paused: after the command's own key, or in the middle of typing. */
const PAUSE_MS = { afterCommand: 160, whileTyping: 300 };
/** A window gets the focus a moment after the browser has answered. */
const WINDOW_FOCUS_WAIT_MS = 150;

/** The tabs that a running command has gone through. */
const trails = new Set<number[]>();

/** Runs work that may move the focus away from a tab. Returns its result, and the id of the tab that it ended in. */
export async function trackFocus<T>(tabId: number, work: () => Promise<T>): Promise<{ result: T; tabId: number }> {
  const trail = [tabId];
  trails.add(trail);
  try {
    return { result: await work(), tabId: trail.at(-1) ?? tabId };
  } finally {
    trails.delete(trail);
  }
}

/** Closes a tab's gates. Returns the state of its top document, or undefined if that is slow. Rejects if there is none. */
function closeGates(tabId: number, route: number | undefined): Promise<{ unseen: boolean } | undefined> {
  const close = async (): Promise<{ unseen: boolean }> => {
    const top = await inFrame<CoreChunk>('core', tabId).state({ route });
    if (top.inChild && route !== undefined) await inEveryFrame<CoreChunk>('core', tabId).state({ route });
    return top;
  };
  return resultWithin(CLOSE_GATES_WAIT_MS, close());
}

/** Call this before bringing `to` to the front in place of `from`. */
export async function announceFocusMove(from: Pick<Tab, 'id'>, to: Tab): Promise<void> {
  for (const trail of trails) if (trail.includes(from.id)) trail.push(to.id);
  const route = (await keyRouter()).redirect(from.id, to);
  if (route === undefined) return;
  const page = await closeGates(to.id, route).catch(() => ({
    unseen: to.discarded || to.status === 'loading' || to.url === 'about:blank',
  }));
  if (page?.unseen && !to.active) await waitForTypingPause(from);
}

/** Call this before giving the focus to another frame of the same tab. */
export async function announceFrameFocus(tabId: number, frameId: number): Promise<void> {
  const route = (await keyRouter()).routeFrom(tabId)?.id;
  await inFrame<CoreChunk>('core', tabId, frameId).state({ route });
}

/** Call this before closing tabs. If the waiting keys are for one of them, they are dropped. */
export async function announceClosing(tabIds: number[]): Promise<void> {
  const router = await keyRouter();
  await router.collectFrom(tabIds);
  for (const id of tabIds) if (router.routeFrom(id)?.target === id) router.redirect(id, undefined);
}

const hasTypedKeys = (route: Readonly<Route> | undefined): boolean =>
  keysOf(route?.parts ?? []).some(({ from }) => from === 'user');

/** How much longer the user must press no key to have paused. It is 0 if no keys are on a route from this tab. */
async function timeUntilPause(from: Pick<Tab, 'id'>): Promise<number> {
  const route = (await keyRouter()).routeFrom(from.id);
  const [source] = route?.parts ?? [];
  const asked = source && inFrame<CoreChunk>('core', source.tabId, source.frameId).timeSinceTyping();
  const idle = (asked && (await resultWithin(1000, asked).catch(() => undefined))) ?? Infinity;
  return Math.max(0, PAUSE_MS[hasTypedKeys(route) ? 'whileTyping' : 'afterCommand'] - idle);
}

/**
 * Call this before a page comes to the front for the first time. Without it, keys are lost: both browsers drop those that
 * are pressed before they have painted the page.
 */
export async function waitForTypingPause(from: Pick<Tab, 'id'>): Promise<void> {
  for (let remaining; (remaining = await timeUntilPause(from)) > 0;) await sleep(remaining);
}

/** Runs work after which the browser, not Vimana, decides which tab is in front, as when a window closes. */
export async function followBrowserFocus<T>(from: Tab, work: () => Promise<T>): Promise<T> {
  const result = await work();
  if (!from.active) return result;
  for (const deadline = Date.now() + WINDOW_FOCUS_WAIT_MS; ; await sleep(10)) {
    const front = await activeTab().catch(() => undefined);
    if (front?.id === from.id && Date.now() < deadline) continue;
    if (front) await announceFocusMove(from, front);
    return result;
  }
}

/** A click can make the page itself open a tab in front. The waiting keys are then meant for that tab. */
export const followOpenedTabs = service(() => {
  async function follow(sourceTabId: number, tabId: number): Promise<void> {
    const opened = (await keyRouter()).routeFrom(sourceTabId)?.target === sourceTabId && (await findTab(tabId));
    if (opened && opened.active) await announceFocusMove({ id: sourceTabId }, opened);
  }
  browser.webNavigation.onCreatedNavigationTarget.addListener(
    ({ sourceTabId, tabId }) => void follow(sourceTabId, tabId),
  );
});
