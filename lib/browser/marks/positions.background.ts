import { browser } from 'wxt/browser';
import { hasFrameScript } from '@/lib/browser/tabs/frame-script.background';
import { openTab } from '@/lib/browser/tabs/open.background';
import { titleAndUrlOf } from '@/lib/browser/tabs/pick.background';
import { listTabsByWindow, showTab } from '@/lib/browser/tabs/strip.background';
import { waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { addJump, type Jump } from './jump-list';
import type { MarksChunk } from './marks.frame';
import { type FrameScroll, pageKey, type PagePosition } from './position';
import { frameScrollSchema, jumpList } from './stores.background';

const PAGE_LOAD_TIMEOUT_MS = 10_000;
/** How long to wait for a subframe, which loads later than the page that contains it. */
const FRAME_LOAD_TIMEOUT_MS = 1500;
const FIREFOX_SCROLL_RESTORE_MS = 200;

/** The user's current page and scroll position. On a page where extensions cannot run, `views` is empty. */
export async function readCurrentPosition({ tab, frameId }: Sender): Promise<Jump> {
  const replies = [...new Set([0, frameId])].map((id) => inFrame<MarksChunk>('marks', tab.id, id).readScroll());
  const views = (await Promise.allSettled(replies)).flatMap((reply) =>
    reply.status === 'fulfilled' ? reply.value : [],
  );
  return { ...titleAndUrlOf(tab), views, tabId: tab.id };
}

export async function recordJump(from: Jump, tab: Tab): Promise<void> {
  await jumpList.for(tab).update((list) => addJump(list, from));
}

/** A frame sends this when it scrolls far without the background's involvement, as on `G` or a search. */
export const jumpedMessage = message({
  name: 'marks.jumped',
  from: 'frames',
  input: frameScrollSchema,
  handle: (from, { tab }) => recordJump({ ...titleAndUrlOf(tab), views: [from], tabId: tab.id }, tab),
});

async function waitForFrame(frameKey: string, tabId: number, timeoutMs: number): Promise<number | undefined> {
  for (const end = Date.now() + timeoutMs; ; await sleep(50)) {
    const frames = (await browser.webNavigation.getAllFrames({ tabId })) ?? [];
    const found = frames.find((frame) => frame.frameId !== 0 && pageKey(frame.url) === frameKey);
    if (found || Date.now() >= end) return found?.frameId;
  }
}

export async function restoreScroll(views: FrameScroll[], tabId: number, frameTimeoutMs = 0): Promise<void> {
  for (const { frame, spots } of views) {
    const frameId = frame === undefined ? 0 : await waitForFrame(frame, tabId, frameTimeoutMs);
    if (frameId !== undefined) await inFrame<MarksChunk>('marks', tabId, frameId).restore(spots);
  }
}

/**
 * Without this wait, the mark's scroll position is overwritten: when Firefox reloads a discarded tab, it restores the
 * tab's earlier scroll position just after the page has loaded.
 */
async function waitForFirefoxScrollRestore(tabId: number): Promise<void> {
  const end = Date.now() + FRAME_LOAD_TIMEOUT_MS;
  while (Date.now() < end && (await findTab(tabId))?.status === 'loading') await sleep(20);
  await sleep(FIREFOX_SCROLL_RESTORE_MS);
}

/** Shows a position. Uses the tab `tabId` if it still has the page, else any tab with the page, else a new tab. */
export async function goToPosition({ url, views }: PagePosition, tabId: number | undefined, from: Tab): Promise<void> {
  const tabsWithPage = (await listTabsByWindow(from))
    .flat()
    .filter((tab) => pageKey(titleAndUrlOf(tab).url) === pageKey(url));
  const existingTab =
    tabsWithPage.find(({ id }) => id === tabId) ?? tabsWithPage.find(({ id }) => id === from.id) ?? tabsWithPage[0];
  if (existingTab) await showTab(existingTab, from);
  if (existingTab?.status === 'complete' && !existingTab.discarded) {
    if (await hasFrameScript(existingTab.id)) await restoreScroll(views, existingTab.id);
    return;
  }
  const { id } = existingTab ?? (await openTab(url, from));
  const arrived = views.length > 0 && (await waitForPage(id, { patience: PAGE_LOAD_TIMEOUT_MS }));
  if (!arrived) return;
  if (import.meta.env.FIREFOX && existingTab?.discarded) await waitForFirefoxScrollRestore(id);
  await restoreScroll(views, id, FRAME_LOAD_TIMEOUT_MS);
}
