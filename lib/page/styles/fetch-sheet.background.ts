import * as z from 'zod/mini';
import { containerIdOf } from '@/lib/browser/tabs/container';
import { message } from '@/lib/core/messaging/message.background';
import { mayFetchSheet } from './public-host';

const FETCH_TIMEOUT_MS = 10_000;

/**
 * Fetches a page's style sheet from another origin. The page can see what is made of the answer, so the request has no
 * cookies, and anything but CSS gives an empty text.
 */
export const fetchStyleSheet = message({
  name: 'styles.fetchSheet',
  from: 'frames',
  input: z.string(),
  async handle(url, { tab }) {
    if (!mayFetchSheet(url, tab.url ?? '')) return '';
    const response = await fetch(url, {
      signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
      credentials: 'omit',
      // The worker's cache belongs to the normal tabs.
      cache: tab.incognito || containerIdOf(tab) ? 'no-store' : 'force-cache',
    });
    const isCss = response.ok && /^text\/css/i.test(response.headers.get('content-type') ?? '');
    return isCss && mayFetchSheet(response.url, tab.url ?? '') ? response.text() : '';
  },
});
