import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { inEveryFrame, inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { resultWithin, sleep } from '@/lib/core/messaging/timing';

/** The page that was shown before a command or a click that may have navigated. */
export interface PreviousPage {
  tabId: number;
  /** The page's `performance.timeOrigin`, which tells it apart from any later document in the tab. */
  document?: number;
  time: number;
}

/** Neither browser reports that a click did not navigate. If no navigation begins within this time, assume none. */
const NAVIGATION_START_MS = 150;
/** How long a loaded tab has to answer, and how long a new tab has to leave `about:blank`. */
const PAGE_ANSWER_MS = 600;
/** A page that began to load at least this long before a command was not opened by that command. */
const OLD_PAGE_AGE_MS = 1000;

export async function readPreviousPage(tabId: number): Promise<PreviousPage> {
  const state = await resultWithin(500, inFrame<CoreChunk>('core', tabId).state({})).catch(() => undefined);
  return { tabId, document: state?.document, time: Date.now() };
}

async function findFocusedFrame(tabId: number, follow: boolean): Promise<number> {
  const states = await inEveryFrame<CoreChunk>('core', tabId).state({ follow });
  return states.find(({ value }) => value.focused && !value.inChild)?.frameId ?? 0;
}

interface WaitForPageOptions {
  patience: number;
  isStillWanted?: () => boolean;
  /** Makes the page send newly typed keys to the key player, so that they stay behind the keys that it holds. */
  follow?: boolean;
  /** The wait is for keys that the user typed. When they step through tabs, they need not wait for a slow tab. */
  forTypedKeys?: boolean;
}

/**
 * Waits until the page in the active tab is ready for keys, and returns its focused frame. Returns undefined if Vimana
 * cannot run there, if the page is not ready in time, or once `isStillWanted` returns false.
 */
export async function waitForPage(
  from: PreviousPage | undefined,
  { patience, isStillWanted = () => true, follow = false, forTypedKeys = false }: WaitForPageOptions,
): Promise<Sender | undefined> {
  const deadline = Date.now() + patience;
  let forwardingDocument: number | undefined;
  for (let lastLoadingAt = Date.now(); isStillWanted(); await sleep(15)) {
    const tab = await activeTab();
    const state = await resultWithin(500, inFrame<CoreChunk>('core', tab.id).state({ follow })).catch(() => undefined);
    const now = Date.now();
    const loading = tab.status === 'loading' || !!tab.pendingUrl;
    if (loading) lastLoadingAt = now;
    const answerOverdue = now - lastLoadingAt > PAGE_ANSWER_MS;
    if (!state) {
      if (answerOverdue || now > deadline) break;
      continue;
    }
    // Without this, keys typed in a subframe would run before the earlier keys that the key player holds.
    if (follow && state.inChild && forwardingDocument !== state.document) {
      forwardingDocument = state.document;
      findFocusedFrame(tab.id, true).catch(() => undefined);
    }
    const isSameDocument = tab.id === from?.tabId && state.document === from.document;
    const settled = isSameDocument
      ? !loading && now > from.time + NAVIGATION_START_MS
      : !tab.pendingUrl && (!state.blank || answerOverdue);
    const switchedToOldPage =
      forTypedKeys && !!from && tab.id !== from.tabId && state.document < from.time - OLD_PAGE_AGE_MS;
    if (
      (settled && (state.parsed || switchedToOldPage)) ||
      (now > deadline && !isSameDocument) ||
      (now > deadline && !state.loaded)
    ) {
      return { tab, frameId: state.inChild ? await findFocusedFrame(tab.id, follow) : 0 };
    }
    if (now > deadline) break;
  }
  return undefined;
}
