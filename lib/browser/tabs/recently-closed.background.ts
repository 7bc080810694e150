import { browser, type Browser } from 'wxt/browser';
import { sleep } from '@/lib/core/messaging/timing';

const LONGEST_WAIT_MS = 1000;

/**
 * Reads the browser's list of closed tabs and windows, as soon as `isComplete` accepts it. Firefox may list a tab a
 * moment after it has closed. Some tabs are never listed, so the list is returned after a second in any case.
 */
export async function waitForRecentlyClosed(
  isComplete: (entries: Browser.sessions.Session[]) => boolean,
): Promise<Browser.sessions.Session[]> {
  const end = Date.now() + LONGEST_WAIT_MS;
  for (; ; await sleep(50)) {
    const entries = await browser.sessions.getRecentlyClosed();
    if (!import.meta.env.FIREFOX || isComplete(entries) || Date.now() >= end) return entries;
  }
}
