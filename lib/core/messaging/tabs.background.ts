import { browser, type Browser } from 'wxt/browser';
import { fail } from '@/lib/core/i18n/errors';
import { withoutTabNumber } from '@/lib/core/text/tab-number';

export type Tab = Browser.tabs.Tab & { id: number };

/** The tab with its page's own title, without the number that 'tabnumbers' adds. */
export function withOwnTitle(tab: Tab): Tab {
  return tab.title ? { ...tab, title: withoutTabNumber(tab.title) } : tab;
}

export async function queryTabs(query: Browser.tabs.QueryInfo): Promise<Tab[]> {
  return (await browser.tabs.query(query)).filter((tab): tab is Tab => tab.id !== undefined).map(withOwnTitle);
}

/** The tab that the user is looking at. */
export async function activeTab(): Promise<Tab> {
  const [focused] = await queryTabs({ active: true, lastFocusedWindow: true });
  return focused ?? (await queryTabs({ active: true }))[0] ?? fail('message.noTab');
}

/** The present state of a tab, or undefined when it has closed. */
export function findTab(id: number): Promise<Tab | undefined> {
  return (browser.tabs.get(id) as Promise<Tab>).then(withOwnTitle, () => undefined);
}
