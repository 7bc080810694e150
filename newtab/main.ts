import { browser } from 'wxt/browser';
import { OPEN_LINE_HASH } from '@/lib/browser/tabs/start-url';
import { t } from '@/lib/core/i18n/text';
import { unwrapReply } from '@/lib/core/messaging/protocol';
import { sleep } from '@/lib/core/messaging/timing';
import { CHROMIUM_IDS, FIREFOX_ID } from '@/lib/integrations/companion/identity';

/* The browser's new tab, which gives way to Vimana's start page. Each way of doing that rejects if Vimana is missing. */

const POLL_MS = 5;

let isLeaving = false;
addEventListener('beforeunload', () => (isLeaving = true));

/** Waits until the tab loads nothing, and returns false if the user has sent it to another page. */
async function isStaying(): Promise<boolean> {
  while (!isLeaving && (await browser.tabs.getCurrent())?.status === 'loading') await sleep(POLL_MS);
  return !isLeaving;
}

/** Chromium moves the focus from the address bar into a new tab's page when that page goes to another by itself. */
async function goToStartPage(): Promise<void> {
  const urls = CHROMIUM_IDS.map((id) => `chrome-extension://${id}/start.html`);
  const url = await Promise.any(urls.map((each) => fetch(each).then(() => each)));
  if (await isStaying()) location.replace(url + OPEN_LINE_HASH);
}

/** Firefox gives each profile's Vimana another address, so only Vimana can open the page. */
async function askForStartPage(): Promise<void> {
  if (await isStaying()) await unwrapReply(browser.runtime.sendMessage(FIREFOX_ID, 'newtab'));
}

function say(text: string): void {
  document.querySelector('p')?.replaceChildren(text);
}

document.documentElement.lang = browser.i18n.getUILanguage();
document.title = t('newtab.title');
// The user has come back here from a page that they opened first. Replacing the tab would lose the way forward.
addEventListener('pageshow', ({ persisted }) => persisted && say(t('newtab.used')));
if (history.length > 1) say(t('newtab.used'));
else (import.meta.env.FIREFOX ? askForStartPage() : goToStartPage()).catch(() => say(t('newtab.missing')));
