import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { inEveryFrame, inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { sleep, within } from '@/lib/core/messaging/timing';

/** The page from which something may just have navigated away. */
export interface Departure {
  tabId: number;
  /** Tells that document from any later one in the tab. */
  document?: number;
  time: number;
}

/** Neither browser says that a click did not navigate. A navigation that has not begun by now is taken to be none. */
const GRACE = 150;
/** How long a loaded tab gets to answer, and a new one to leave `about:blank`. */
const SILENCE = 600;
/** A page that began to load this long before a command is not one that the command has opened. */
const LONG_BEFORE = 1000;

export async function departure(tabId: number): Promise<Departure> {
  const state = await within(500, inFrame<CoreChunk>('core', tabId).state({})).catch(() => undefined);
  return { tabId, document: state?.document, time: Date.now() };
}

async function focusedFrame(tabId: number, follow: boolean): Promise<number> {
  const states = await inEveryFrame<CoreChunk>('core', tabId).state({ follow });
  return states.find(({ value }) => value.focused && !value.inChild)?.frameId ?? 0;
}

interface Waiting {
  patience: number;
  wanted?: () => boolean;
  follow?: boolean;
  /** It is for the user's own keys, which on their way through the tabs need not wait for a slow one. */
  typed?: boolean;
}

/**
 * Waits for the page in front of the user to be ready for keys, and returns its focused frame. Returns nothing if
 * Vimana cannot run there, if it is not ready in time, or once `wanted` says no.
 */
export async function arrival(
  from: Departure | undefined,
  { patience, wanted = () => true, follow = false, typed = false }: Waiting,
): Promise<Sender | undefined> {
  const deadline = Date.now() + patience;
  let told: number | undefined;
  for (let loadingAt = Date.now(); wanted(); await sleep(15)) {
    const tab = await activeTab();
    const state = await within(500, inFrame<CoreChunk>('core', tab.id).state({ follow })).catch(() => undefined);
    const now = Date.now();
    const loading = tab.status === 'loading' || !!tab.pendingUrl;
    if (loading) loadingAt = now;
    const silent = now - loadingAt > SILENCE;
    if (!state) {
      if (silent || now > deadline) break;
      continue;
    }
    // Keys typed in a subframe would get ahead of the player's.
    if (follow && state.inChild && told !== state.document) {
      told = state.document;
      focusedFrame(tab.id, true).catch(() => undefined);
    }
    const stayed = tab.id === from?.tabId && state.document === from.document;
    const settled = stayed ? !loading && now > from.time + GRACE : !tab.pendingUrl && (!state.blank || silent);
    const passing = typed && !!from && tab.id !== from.tabId && state.document < from.time - LONG_BEFORE;
    if ((settled && (state.parsed || passing)) || (now > deadline && !stayed) || (now > deadline && !state.loaded)) {
      return { tab, frameId: state.inChild ? await focusedFrame(tab.id, follow) : 0 };
    }
    if (now > deadline) break;
  }
  return undefined;
}
