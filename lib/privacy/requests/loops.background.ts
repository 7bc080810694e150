import { browser, type Browser } from 'wxt/browser';
import { loadUrl } from '@/lib/browser/tabs/open.background';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { report } from '@/lib/core/dispatch/log.background';
import { readPreviousPage, waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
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
    const pageBefore = await readPreviousPage(tabId);
    await loadUrl(browser.runtime.getURL('/start.html'), tab);
    await waitForPage(tabId, { from: pageBefore, patience: 3000 });
  }
  const text = t('redirect.looped', {
    url: shortenForMessage(url),
    line: shortenForMessage(redirectLine(likelyCause)),
  });
  await report({ level: 'error', text }, 'config', { tab, frameId: 0 });
}

export const redirectLoops = service(() =>
  browser.webNavigation.onErrorOccurred.addListener((details) => {
    if (details.frameId === 0 && REDIRECT_LOOP_ERROR.test(details.error)) void reportRedirectLoop(details);
  }),
);
