import { browser } from 'wxt/browser';
import { loadUrl, type Opening, openTab } from '@/lib/browser/tabs/open.background';
import { checkedNewTabs } from '@/lib/browser/tabs/strip.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import type { Destination } from './resolve';

/** The browser's own search needs a tab to show its results in. */
const BLANK = 'about:blank';

function check(destinations: Destination[]): void {
  checkedNewTabs(destinations.length);
  for (const { url = '' } of destinations) if (/^javascript:/i.test(url)) fail('open.script', { url: clip(url) });
}

async function search(text: string, tabId: number | undefined): Promise<void> {
  try {
    await browser.search.query({ text, tabId });
  } catch (error) {
    fail('open.noSearch', { cause: messageOf(error) });
  }
}

/** Only the first may come to the front. The others line up behind it. */
export async function openAll(destinations: Destination[], opener: Tab, how: Opening): Promise<Tab[]> {
  check(destinations);
  const tabs: Tab[] = [];
  for (const [at, { url, terms = '' }] of destinations.entries()) {
    const opened = await openTab(url ?? BLANK, opener, at === 0 ? how : { active: false });
    if (!url) await search(terms, opened.id);
    tabs.push(opened);
  }
  return tabs;
}

export async function goInTabs(destinations: Destination[], opener: Tab, how: Opening): Promise<void> {
  await openAll(destinations, opener, how);
}

/** The first goes in this tab, and any others in tabs behind it. */
export async function goHere(destinations: Destination[], tab: Tab): Promise<void> {
  check(destinations);
  const [first, ...others] = destinations;
  if (first) await (first.url === undefined ? search(first.terms, tab.id) : loadUrl(first.url, tab));
  await goInTabs(others, tab, { active: false });
}

export async function goInWindow(destinations: Destination[], incognito: boolean): Promise<void> {
  check(destinations);
  if (incognito && !(await browser.extension.isAllowedIncognitoAccess())) fail('open.noPrivate');
  const url = destinations.map((destination) => destination.url ?? BLANK);
  const opened = await browser.windows
    .create({ incognito, url: url.length > 0 ? url : undefined })
    .catch((error: unknown) => fail('tabs.cannotOpen', { url: clip(url.join(', ')), cause: messageOf(error) }));
  for (const [at, { url: given, terms = '' }] of destinations.entries())
    if (!given) await search(terms, opened?.tabs?.[at]?.id);
}
