import { browser } from 'wxt/browser';
import { isRestrictedUrl } from '@/lib/browser/tabs/restricted';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { onConfigChange } from '@/lib/core/rc/state.background';
import { siteState } from './site.background';

const turn = inTurn();

/**
 * Without the callback, a tab that closes while its icon is decoded leaves an unchecked `runtime.lastError`: Chromium's
 * `setIcon` does not pass that error on to its promise.
 */
function setIcon(tabId: number, prefix: string): Promise<unknown> {
  const path = { 16: `/icon/${prefix}16.png`, 32: `/icon/${prefix}32.png` };
  return new Promise((done) => browser.action.setIcon({ tabId, path }, () => done(browser.runtime.lastError)));
}

async function showState(tab: Tab): Promise<void> {
  const { restricted, enabled, passkeys } = await siteState(
    tab,
    isRestrictedUrl(tab.url ?? '', browser.runtime.getURL('/')),
  );
  const state = restricted ? 'restricted' : !enabled ? 'off' : passkeys ? 'passing' : 'on';
  const prefix = restricted || !enabled ? 'off-' : '';
  const tabId = tab.id;
  const title = t(`icon.${state}`, { keys: passkeys });
  // Setting an icon has it fetched and decoded, and most pages can keep the manifest's.
  if ((await browser.action.getTitle({ tabId })) === title) return;
  await Promise.all([
    setIcon(tabId, prefix),
    browser.action.setTitle({ tabId, title }),
    browser.action.setBadgeText({ tabId, text: state === 'passing' ? '…' : '' }),
  ]);
}

/** Only the tabs in front have an icon to be seen. One may close meanwhile. */
function refresh(): void {
  void turn(async () => Promise.allSettled((await queryTabs({ active: true })).map(showState)));
}

export const icon = service(() => {
  onConfigChange(refresh);
  browser.tabs.onActivated.addListener(refresh);
  // The browser resets a tab's icon with each page.
  browser.tabs.onUpdated.addListener((_, { url, status }, { active }) => void (active && (url ?? status) && refresh()));
});
