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

/** Firefox reports NS_ERROR_REDIRECT_LOOP by its number. */
const REDIRECT_LOOP_ERROR = /TOO_MANY_REDIRECTS|REDIRECT_LOOP|2152398879/;

/**
 * Tells the user which `:redirect` probably caused a loop. A loop that involves a server's own redirect can be detected
 * only when a page loads.
 */
async function reportRedirectLoop({
  tabId,
  url,
}: Browser.webNavigation.WebNavigationFramedErrorCallbackDetails): Promise<void> {
  const all = allRedirects(await configFor());
  const likelyCause =
    all.find(({ pattern }) => siteMatches(pattern, url)) ??
    all.find(({ target }) => target.includes(new URL(url).hostname));
  const tab = likelyCause && (await findTab(tabId));
  if (!tab) return;
  // Go to the start page, because on the browser's error page Vimana can neither show the message nor receive the keys
  // that would delete the rule.
  if (tab.active && !tab.incognito) {
    const pageBefore = await departure(tabId);
    await loadUrl(browser.runtime.getURL('/start.html'), tab);
    await arrival(pageBefore, { patience: 3000 });
  }
  const text = t('redirect.looped', { url: clip(url), line: clip(redirectLine(likelyCause)) });
  await report({ level: 'error', text }, 'config', { tab, frameId: 0 });
}

export const redirectLoops = service(() =>
  browser.webNavigation.onErrorOccurred.addListener((details) => {
    if (details.frameId === 0 && REDIRECT_LOOP_ERROR.test(details.error)) void reportRedirectLoop(details);
  }),
);
