import { browser } from 'wxt/browser';
import { isRestrictedUrl } from '@/lib/browser/tabs/restricted';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { onConfigChange } from '@/lib/core/rc/state.background';
import { readSiteState } from './site.background';

const enqueue = createTaskQueue();

/**
 * Without the callback, a tab that closes while its icon is decoded leaves an unchecked `runtime.lastError`: Chromium's
 * `setIcon` does not pass that error on to its promise.
 */
function setIcon(tabId: number, prefix: string): Promise<unknown> {
  const path = { 16: `/icon/${prefix}16.png`, 32: `/icon/${prefix}32.png` };
  return new Promise((done) => browser.action.setIcon({ tabId, path }, () => done(browser.runtime.lastError)));
}

async function updateIcon(tab: Tab): Promise<void> {
  const { restricted, enabled, passkeys } = await readSiteState(
    tab,
    isRestrictedUrl(tab.url ?? '', browser.runtime.getURL('/')),
  );
  const state = restricted ? 'restricted' : !enabled ? 'off' : passkeys ? 'passing' : 'on';
  const prefix = restricted || !enabled ? 'off-' : '';
  const tabId = tab.id;
  const title = t(`icon.${state}`, { keys: passkeys });
  // An unchanged state is skipped: setting an icon fetches and decodes it, and most pages can keep the manifest's icon.
  if ((await browser.action.getTitle({ tabId })) === title) return;
  await Promise.all([
    setIcon(tabId, prefix),
    browser.action.setTitle({ tabId, title }),
    browser.action.setBadgeText({ tabId, text: state === 'passing' ? '…' : '' }),
  ]);
}

/** Only an active tab's icon is visible. Errors are ignored because a tab may close during the update. */
function updateActiveTabIcons(): void {
  void enqueue(async () => Promise.allSettled((await queryTabs({ active: true })).map(updateIcon)));
}

export const toolbarIcon = service(() => {
  onConfigChange(updateActiveTabIcons);
  browser.tabs.onActivated.addListener(updateActiveTabIcons);
  // The browser resets a tab's icon on every page load.
  browser.tabs.onUpdated.addListener((_, { url, status }, { active }) => {
    if (active && (url ?? status)) updateActiveTabIcons();
  });
});
