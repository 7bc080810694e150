import { browser } from 'wxt/browser';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import type { InputDelayChunk } from '@/lib/core/frame/input-delay.frame';
import { FocusTrails } from '@/lib/core/keys/focus-trails';
import { keysOf, type Route } from '@/lib/core/keys/route';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { answerWithin, resultWithin, sleep } from '@/lib/core/messaging/timing';
import { keyRouter } from './route.background';
import { readTabFrames } from './wait-for-page.background';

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
/** How long Firefox may take to draw a tab that is not in front. */
const WARM_UP_WAIT_MS = 500;

export const focusTrails = new FocusTrails();

/** Has Firefox draw a tab that is not in front, and returns whether its page now takes keys. Chromium cannot do that. */
async function warmUp(tabId: number): Promise<boolean> {
  if (!import.meta.env.FIREFOX) return false;
  const tabs = browser.tabs as typeof browser.tabs & { warmup(tabId: number): Promise<void> };
  const takingKeys = tabs.warmup(tabId).then(() => inFrame<InputDelayChunk>('input-delay', tabId).whenOver());
  return !!(await answerWithin(WARM_UP_WAIT_MS, takingKeys));
}

/** Call this before bringing `to` to the front in place of `from`. */
export async function announceFocusMove(from: Pick<Tab, 'id'>, to: Tab): Promise<void> {
  focusTrails.noteMove(from.id, to.id);
  const route = await (await keyRouter()).redirect(from.id, to);
  if (route === undefined) return;
  const page = await resultWithin(CLOSE_GATES_WAIT_MS, readTabFrames(to.id, route)).catch(() => null);
  if (to.active) return;
  const isPageToCome = page === null && (to.discarded || to.status === 'loading' || to.url === 'about:blank');
  if (isPageToCome || (page?.top.unseen && !(await warmUp(to.id)))) await waitForTypingPause(from);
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
  for (const id of tabIds) if (router.routeFrom(id)?.target === id) await router.redirect(id, undefined);
}

const hasTypedKeys = (route: Readonly<Route> | undefined): boolean =>
  keysOf(route?.parts ?? []).some(({ from }) => from === 'user');

/** How much longer the user must press no key to have paused. It is 0 if no keys are on a route from this tab. */
async function timeUntilPause(from: Pick<Tab, 'id'>): Promise<number> {
  const route = (await keyRouter()).routeFrom(from.id);
  const asked = (route?.parts ?? []).map(({ tabId, frameId }) =>
    answerWithin(1000, inFrame<CoreChunk>('core', tabId, frameId).timeSinceTyping()),
  );
  const idle = Math.min(...(await Promise.all(asked)).map((time) => time ?? Infinity));
  return Math.max(0, PAUSE_MS[hasTypedKeys(route) ? 'whileTyping' : 'afterCommand'] - idle);
}

/**
 * Call this before a page comes to the front for the first time, or moves to another window. Without it, keys are lost:
 * both browsers drop those that are pressed before they have painted the page.
 */
export async function waitForTypingPause(from: Pick<Tab, 'id'>): Promise<void> {
  for (let remaining; (remaining = await timeUntilPause(from)) > 0;) await sleep(remaining);
}

/** Runs work after which the browser, not Vimana, decides which tab is in front, as when a window closes. */
export async function followBrowserFocus<T>(from: Tab, work: () => Promise<T>): Promise<T> {
  await waitForTypingPause(from);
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
