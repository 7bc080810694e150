import { type Browser, browser } from 'wxt/browser';
import { loadUrl } from '@/lib/browser/tabs/open.background';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { arrival, departure } from '@/lib/core/dispatch/arrival.background';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { clip } from '@/lib/core/text/clip';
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
