import { type Browser, browser } from 'wxt/browser';
import { siteMatches } from '@/lib/config/site-pattern';
import { configFor } from '@/lib/config/state.background';
import { arrival, departure } from '@/lib/ex/arrival.background';
import { report } from '@/lib/ex/log.background';
import { clip } from '@/lib/ex/reader';
import { t } from '@/lib/i18n/text';
import { service } from '@/lib/messaging/message.background';
import { findTab } from '@/lib/messaging/tabs.background';
import { loadUrl } from '@/lib/tabs/open.background';
import { allRedirects, redirectLine } from './redirect';

/** Firefox gives the number of NS_ERROR_REDIRECT_LOOP. */
const LOOP = /TOO_MANY_REDIRECTS|REDIRECT_LOOP|2152398879/;

/** A loop that a server takes part in shows only when a page loads. */
async function explain({ tabId, url }: Browser.webNavigation.WebNavigationFramedErrorCallbackDetails): Promise<void> {
  const all = allRedirects(await configFor());
  const culprit =
    all.find(({ pattern }) => siteMatches(pattern, url)) ??
    all.find(({ target }) => target.includes(new URL(url).hostname));
  const tab = culprit && (await findTab(tabId));
  if (!tab) return;
  // The browser's error page can show no message, and takes no key with which to delete the rule.
  if (tab.active && !tab.incognito) {
    const left = await departure(tabId);
    await loadUrl(browser.runtime.getURL('/start.html'), tab);
    await arrival(left, { patience: 3000 });
  }
  const text = t('redirect.looped', { url: clip(url), line: clip(redirectLine(culprit)) });
  await report({ level: 'error', text }, 'config', { tab, frameId: 0 });
}

export const redirectLoops = service(() =>
  browser.webNavigation.onErrorOccurred.addListener((details) => {
    if (details.frameId === 0 && LOOP.test(details.error)) void explain(details);
  }),
);
