import { browser } from 'wxt/browser';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { within } from '@/lib/core/messaging/timing';
import { isRestrictedUrl } from './restricted';

/** Whether Vimana's script is in a tab's page. Where it is not, that is known at once; a busy page is only slow. */
export function hasScript(tabId: number): Promise<boolean> {
  return within(100, inFrame<CoreChunk>('core', tabId).state({})).then(
    () => true,
    () => false,
  );
}

/** Whether no key can work in a tab. An error page has an ordinary address, so a loaded page is asked. */
export async function isRestricted(tab: Tab): Promise<boolean> {
  if (tab.status === 'complete' && !tab.discarded) return !(await hasScript(tab.id));
  const url = tab.pendingUrl ?? tab.url ?? '';
  // Firefox shows this address until the page that is on its way has come.
  return url !== 'about:blank' && isRestrictedUrl(url, browser.runtime.getURL('/'));
}
