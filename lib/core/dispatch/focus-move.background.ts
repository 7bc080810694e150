import { browser } from 'wxt/browser';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { keysOf } from '@/lib/core/keys/route';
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
/** A user who has pressed no key for this long has paused. */
const TYPING_PAUSE_MS = 250;
/** How long a new tab stays behind while keys are waiting for it. */
const MAX_STAY_BEHIND_MS = 3000;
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

/** Closes a tab's gates. Returns whether it has a page that listens for keys. */
async function closeGates(tabId: number, route: number | undefined): Promise<boolean> {
  const top = await inFrame<CoreChunk>('core', tabId).state({ route });
  if (top.inChild && route !== undefined) await inEveryFrame<CoreChunk>('core', tabId).state({ route });
  return !top.blank;
}

async function redirect(from: Pick<Tab, 'id'>, to: Tab): Promise<number | undefined> {
  for (const trail of trails) if (trail.includes(from.id)) trail.push(to.id);
  return (await keyRouter()).redirect(from.id, to);
}

/** Call this before bringing `to` to the front in place of `from`. */
export async function announceFocusMove(from: Pick<Tab, 'id'>, to: Tab): Promise<void> {
  const route = await redirect(from, to);
  if (route !== undefined) await resultWithin(CLOSE_GATES_WAIT_MS, closeGates(to.id, route)).catch(() => undefined);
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

/** How long ago the user last pressed a key, if the keys are on a route from this tab. */
async function timeSinceTyping(from: Tab): Promise<number> {
  const [source] = (await keyRouter()).routeFrom(from.id)?.parts ?? [];
  const asked = source && inFrame<CoreChunk>('core', source.tabId, source.frameId).timeSinceTyping();
  return (asked && (await resultWithin(1000, asked).catch(() => undefined))) ?? Infinity;
}

/**
 * Call this before the browser opens a page and puts it in front at once. Without it, keys are lost: the browser drops
 * those that are pressed before the page shows.
 */
export async function waitForTypingPause(from: Tab): Promise<void> {
  for (let idle; (idle = await timeSinceTyping(from)) < TYPING_PAUSE_MS;) await sleep(TYPING_PAUSE_MS - idle);
}

/**
 * Waits before a new tab is brought to the front, until its page listens for keys. `from` takes the keys meanwhile.
 * The wait lasts at least `minWaitMs`, and after that only if the user is typing.
 */
export async function waitUntilListening(opened: Tab, from: Tab, minWaitMs: number): Promise<void> {
  const route = await redirect(from, opened);
  const router = await keyRouter();
  const hasTypedKeys = (): boolean => keysOf(router.routeFrom(from.id)?.parts ?? []).some((key) => key.from === 'user');
  const start = Date.now();
  for (let waited = 0; waited < MAX_STAY_BEHIND_MS; waited = Date.now() - start) {
    if (await resultWithin(CLOSE_GATES_WAIT_MS, closeGates(opened.id, route)).catch(() => false)) return;
    if (waited >= minWaitMs && !hasTypedKeys() && (await timeSinceTyping(from)) >= TYPING_PAUSE_MS) return;
    await sleep(10);
  }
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
