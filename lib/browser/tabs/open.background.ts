import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { clip } from '@/lib/core/text/clip';
import { activate, type Cause, newtaburl, type Position, tabnewposition } from './options.commands';
import { hasScript } from './reach.background';
import { byRecency } from './recent.background';
import { showTab } from './strip.background';

const START_PATIENCE = 1000;

export interface Opening {
  /** The item of 'activate' that says whether the tab comes to the front. Without one, it does. */
  cause?: Cause;
  /** Does the opposite of what 'activate' says, as a `!` asks. */
  invert?: boolean;
  /** Decides that outright. */
  active?: boolean;
  /** In Firefox, the id of a container other than the opener's. */
  cookieStoreId?: string;
}

const startPage = (): string => browser.runtime.getURL('/start.html');

/** What a tab shows that was given no URL. Undefined stands for the browser's own new-tab page. */
export async function newTabUrl(near: Pick<Tab, 'id' | 'incognito' | 'url'>): Promise<string | undefined> {
  const url = (await configFor(near)).option(newtaburl, near.url);
  if (url) return url === 'about:newtab' ? undefined : url;
  // Chromium loads no page of an extension in a private window.
  return near.incognito && !import.meta.env.FIREFOX ? undefined : startPage();
}

function cannotOpen(url = '', error: unknown): never {
  fail('tabs.cannotOpen', { url: clip(url), cause: messageOf(error) });
}

/** Tabs opened in the background queue up behind those from the same opener, so they stand in the order of opening. */
function indexFor(position: Position, tabs: Tab[], opener: Tab, active: boolean): number {
  const here = tabs.findIndex(({ id }) => id === opener.id);
  let right = here + 1;
  while (!active && (tabs[right]?.pinned || tabs[right]?.openerTabId === opener.id)) right++;
  const afterPinned = tabs.findLastIndex(({ pinned }) => pinned) + 1;
  return Math.max(afterPinned, { right, left: here, start: 0, end: tabs.length }[position]);
}

async function frontOfOtherWindow({ incognito }: Tab): Promise<Tab | undefined> {
  const fronts = await queryTabs({ active: true, windowType: 'normal' });
  return (await byRecency(fronts)).find((tab) => tab.incognito === incognito);
}

/** Opens a window with one tab, and returns that. */
export async function openWindow(url: string | undefined, incognito: boolean): Promise<Tab> {
  const window = await browser.windows.create({ url, incognito }).catch((error: unknown) => cannotOpen(url, error));
  return (window?.tabs?.[0] as Tab | undefined) ?? fail('message.noTab');
}

/**
 * Opens a URL, or else 'newtaburl', in a new tab as the options say. In Firefox it gets its opener's container.
 * Await each call before the next to keep several in order.
 */
export async function openTab(url: string | undefined, opener: Tab, how: Opening = {}): Promise<Tab> {
  const [config, window] = await Promise.all([configFor(opener), browser.windows.get(opener.windowId)]);
  const active = how.active ?? (!how.cause || config.option(activate, opener.url).includes(how.cause)) !== !!how.invert;
  const position = config.option(tabnewposition, opener.url);
  url ??= await newTabUrl(opener);
  // A popup's or an app's window has no tab strip.
  const beside = window.type === 'normal' ? opener : await frontOfOtherWindow(opener);
  if (!beside) return openWindow(url, opener.incognito);
  const { id: openerTabId, windowId } = beside;
  const index = indexFor(position, await queryTabs({ windowId }), beside, active);
  // Keys pressed in a page before its script is there would be lost, and the tab that is being left passes them on.
  const unseenAtFirst = active && url === startPage();
  const container = how.cookieStoreId ? { cookieStoreId: how.cookieStoreId } : {};
  const opened = (await browser.tabs
    .create({ url, active: active && !unseenAtFirst, windowId, openerTabId, index, ...container })
    .catch((error: unknown) => cannotOpen(url, error))) as Tab;
  if (unseenAtFirst) {
    for (const end = Date.now() + START_PATIENCE; Date.now() < end && !(await hasScript(opened.id));) await sleep(5);
  }
  if (unseenAtFirst || (active && beside !== opener)) await showTab(opened, opener);
  return opened;
}

/** Loads a URL in a tab that is open. */
export async function loadUrl(url: string, { id }: Tab): Promise<void> {
  await browser.tabs.update(id, { url }).catch((error: unknown) => cannotOpen(url, error));
}
