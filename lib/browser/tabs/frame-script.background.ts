import { browser } from 'wxt/browser';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { resultWithin } from '@/lib/core/messaging/timing';
import { isRestrictedUrl } from './restricted';

/**
 * Whether Vimana's frame script runs in the tab's page. A timeout counts as yes: without the script the call fails at
 * once, so a slow reply means a busy page.
 */
export function hasFrameScript(tabId: number): Promise<boolean> {
  return resultWithin(100, inFrame<CoreChunk>('core', tabId).state({})).then(
    () => true,
    () => false,
  );
}

/**
 * Whether Vimana's keys cannot work in the tab. A loaded page is tested by calling its frame script, because an error
 * page has an ordinary URL.
 */
export async function isRestrictedTab(tab: Tab): Promise<boolean> {
  if (tab.status === 'complete' && !tab.discarded) return !(await hasFrameScript(tab.id));
  const url = tab.pendingUrl ?? tab.url ?? '';
  // Firefox reports `about:blank` as a tab's URL until the page that is loading arrives.
  return url !== 'about:blank' && isRestrictedUrl(url, browser.runtime.getURL('/'));
}
