import { browser, type Browser } from 'wxt/browser';
import { service } from '@/lib/core/messaging/message.background';
import { replyTo } from '@/lib/core/messaging/protocol';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { NEWTAB_FIREFOX_ID } from './newtab-identity';
import { waitForFrameScript } from './open.background';
import { waitForRecentlyClosed } from './recently-closed.background';
import { OPEN_LINE_HASH, startPageUrl } from './start-url';

const LOADING_REPORT_MS = 200;

/** The tab as it is now, unless the user has sent it to another page since it asked. */
async function findUnchanged({ id, url }: Tab): Promise<Tab | undefined> {
  const tab = await findTab(id);
  return tab?.url === url && tab?.status === 'complete' ? tab : undefined;
}

async function forgetClosedTab({ windowId, url }: Tab): Promise<void> {
  const sessions = browser.sessions as typeof browser.sessions & {
    forgetClosedTab(windowId: number, sessionId: string): Promise<void>;
  };
  const isThisTab = ({ tab }: Browser.sessions.Session): boolean => tab?.windowId === windowId && tab.url === url;
  const sessionId = (await waitForRecentlyClosed((entries) => entries.some(isThisTab))).find(isThisTab)?.tab?.sessionId;
  if (sessionId) await sessions.forgetClosedTab(windowId, sessionId);
}

/** Firefox keeps the focus in the address bar of its own new tab, whatever loads there. So another tab takes its place. */
async function replaceWithStartPage(asking: Tab): Promise<void> {
  const tab = await findUnchanged(asking);
  if (!tab) return;
  const { id, windowId, index, active } = tab;
  // With the opener, the new tab gets the same container.
  const url = startPageUrl() + OPEN_LINE_HASH;
  const start = (await browser.tabs.create({ url, windowId, index, active, openerTabId: id })) as Tab;
  // Without this wait, a page that the user has just asked for is closed: Firefox reports its loading a moment late.
  await Promise.all([waitForFrameScript(start.id), sleep(LOADING_REPORT_MS)]);
  if (!(await findUnchanged(asking))) {
    if (active) await browser.tabs.update(id, { active });
    return browser.tabs.remove(start.id);
  }
  await browser.tabs.remove(id);
  // Without this, `:undo` reopens the replaced tab.
  await forgetClosedTab(tab);
}

/**
 * Answers the second extension's new-tab page in Firefox. The message's content is never read: all that it can ask for
 * is a start page in place of its own tab. In Chromium, Vimana listens to no other extension.
 */
export const newTabRequests = service(() => {
  if (!import.meta.env.FIREFOX) return;
  browser.runtime.onMessageExternal.addListener((_, { id, tab }, respond) => {
    if (id !== NEWTAB_FIREFOX_ID || !tab) return undefined;
    void replyTo(() => replaceWithStartPage(tab as Tab)).then(respond);
    return true;
  });
});
