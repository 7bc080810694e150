import { browser } from 'wxt/browser';
import { openTab } from '@/lib/browser/tabs/open.background';
import { pageOf } from '@/lib/browser/tabs/pick.background';
import { hasScript } from '@/lib/browser/tabs/reach.background';
import { showTab, windowsLike } from '@/lib/browser/tabs/strip.background';
import { arrival } from '@/lib/core/dispatch/arrival.background';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { addJump, type Jump } from './jump-list';
import type { MarksChunk } from './marks.frame';
import { jumpList, view } from './stores.background';
import { pageKey, type Place, type View } from './view';

const PAGE_PATIENCE = 10_000;
/** A frame comes later than the page around it. */
const FRAME_PATIENCE = 1500;
const RESTORING = 200;

/** Where the user is. A page that extensions cannot enter is still a place, with no position. */
export async function here({ tab, frameId }: Sender): Promise<Jump> {
  const looks = [...new Set([0, frameId])].map((id) => inFrame<MarksChunk>('marks', tab.id, id).look());
  const views = (await Promise.allSettled(looks)).flatMap((look) => (look.status === 'fulfilled' ? look.value : []));
  return { ...pageOf(tab), views, tabId: tab.id };
}

export async function noteJump(from: Jump, tab: Tab): Promise<void> {
  await jumpList.for(tab).update((list) => addJump(list, from));
}

/** A page has scrolled far by itself, as on `G` or a search. */
export const jumped = message({
  name: 'marks.jumped',
  from: 'frames',
  input: view,
  handle: (from, { tab }) => noteJump({ ...pageOf(tab), views: [from], tabId: tab.id }, tab),
});

async function frameAt(url: string, tabId: number, patience: number): Promise<number | undefined> {
  for (const end = Date.now() + patience; ; await sleep(50)) {
    const frames = (await browser.webNavigation.getAllFrames({ tabId })) ?? [];
    const found = frames.find((frame) => frame.frameId !== 0 && pageKey(frame.url) === url);
    if (found || Date.now() >= end) return found?.frameId;
  }
}

export async function scrollTo(views: View[], tabId: number, framePatience = 0): Promise<void> {
  for (const { frame, spots } of views) {
    const frameId = frame === undefined ? 0 : await frameAt(frame, tabId, framePatience);
    if (frameId !== undefined) await inFrame<MarksChunk>('marks', tabId, frameId).restore(spots);
  }
}

/** Firefox puts a tab that it had unloaded back where it was, just after the page has loaded. */
async function ownRestoring(tabId: number): Promise<void> {
  const end = Date.now() + FRAME_PATIENCE;
  while (Date.now() < end && (await findTab(tabId))?.status === 'loading') await sleep(20);
  await sleep(RESTORING);
}

/** Shows a place: in the tab `tabId` if that still has the page, or else in any that has, or else in a new one. */
export async function goToPlace({ url, views }: Place, tabId: number | undefined, from: Tab): Promise<void> {
  const showing = (await windowsLike(from)).flat().filter((tab) => pageKey(pageOf(tab).url) === pageKey(url));
  const open = showing.find(({ id }) => id === tabId) ?? showing.find(({ id }) => id === from.id) ?? showing[0];
  if (open) await showTab(open, from);
  if (open?.status === 'complete' && !open.discarded) {
    if (await hasScript(open.id)) await scrollTo(views, open.id);
    return;
  }
  const { id } = open ?? (await openTab(url, from));
  const arrived = views.length > 0 && (await arrival(undefined, { patience: PAGE_PATIENCE }));
  if (!arrived || arrived.tab.id !== id) return;
  if (import.meta.env.FIREFOX && open?.discarded) await ownRestoring(id);
  await scrollTo(views, id, FRAME_PATIENCE);
}
