import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { message, service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { allAutocommands, type EventName } from './events';
import { type AutocmdDetails, fireAutocmdEvent } from './fire.background';

// The browser's events say neither which tab was left nor which page a closed tab showed. These two stores record that
// while there is a `TabLeave` or `TabClosed` autocommand.
const activeTabByWindow = store({
  key: 'autocmd.front',
  area: 'session',
  schema: z.record(z.string(), z.int()),
  initial: {},
});
const pageByTab = store({
  key: 'autocmd.pages',
  area: 'session',
  schema: z.record(z.string(), z.object({ url: z.optional(z.string()), title: z.optional(z.string()) })),
  initial: {},
});
const askedForDownloads = store({ key: 'autocmd.asked', area: 'session', schema: z.boolean(), initial: false });

async function hasAutocommandFor(wanted: EventName): Promise<boolean> {
  return allAutocommands(await configFor()).some(([, { event }]) => event === wanted);
}

/** Fires an event in the given tab, or in the active tab if `tabId` is undefined. */
async function fireInTab(tabId: number | undefined, event: EventName, details?: AutocmdDetails): Promise<void> {
  const tab = await (tabId === undefined ? activeTab().catch(() => undefined) : findTab(tabId));
  if (tab) await fireAutocmdEvent(event, tab, details);
}

async function recordPages(tabs: Tab[]): Promise<void> {
  const entries = tabs.filter(({ incognito }) => !incognito).map(({ id, url, title }) => [id, { url, title }] as const);
  if (await hasAutocommandFor('TabClosed'))
    await pageByTab.update((all) => ({ ...all, ...Object.fromEntries(entries) }));
}

async function prepareEventSources(): Promise<void> {
  watchDownloads();
  if ((await hasAutocommandFor('TabLeave')) || (await hasAutocommandFor('TabClosed'))) {
    const tabs = await queryTabs({});
    await activeTabByWindow.write(
      Object.fromEntries(tabs.filter(({ active }) => active).map(({ windowId, id }) => [windowId, id])),
    );
    await recordPages(tabs);
  }
  if ((await hasAutocommandFor('DownloadPost')) && !(await askedForDownloads.read())) {
    await askedForDownloads.write(true);
    await requirePermission('downloads', await activeTab()).catch((error: unknown) =>
      report({ level: 'warning', text: messageOf(error) }, 'autocmd'),
    );
  }
}

async function onTabActivated({ tabId, windowId }: { tabId: number; windowId: number }): Promise<void> {
  let previousTabId: number | undefined;
  if (await hasAutocommandFor('TabLeave'))
    await activeTabByWindow.update((all) => {
      previousTabId = all[windowId];
      return { ...all, [windowId]: tabId };
    });
  if (previousTabId !== undefined && previousTabId !== tabId) await fireInTab(previousTabId, 'TabLeave');
  await fireInTab(tabId, 'TabEnter');
}

async function onTabClosed(tabId: number): Promise<void> {
  const page = (await pageByTab.read())[tabId];
  if (!page) return;
  await pageByTab.update((all) => Object.fromEntries(Object.entries(all).filter(([id]) => id !== String(tabId))));
  await fireInTab(undefined, 'TabClosed', page);
}

interface NavigationDetails {
  tabId: number;
  frameId: number;
  url: string;
}

let lastNavigation = '';

function onNavigation(event: EventName, { tabId, frameId, url }: NavigationDetails): void {
  if (frameId !== 0) return;
  // Without this, `PageLoadPre` can fire twice: Firefox reports a navigation again when it moves to another process.
  const navigation = `${event} ${tabId} ${url}`;
  const repeated = navigation === lastNavigation;
  lastNavigation = navigation;
  if (!repeated || event !== 'PageLoadPre') void fireInTab(tabId, event, { url });
}

function onDownloadChanged({ id, state }: { id: number; state?: { current?: string } }): void {
  if (state?.current !== 'complete') return;
  void browser.downloads
    .search({ id })
    .then(([item]) => item && fireInTab(undefined, 'DownloadPost', { url: item.url, file: item.filename }));
}

function watchDownloads(): void {
  // `browser.downloads` exists only once the permission has been granted.
  const changes = (browser.downloads as typeof browser.downloads | undefined)?.onChanged;
  if (changes && !changes.hasListener(onDownloadChanged)) changes.addListener(onDownloadChanged);
}

export const eventFromPage = message({
  name: 'autocmd.event',
  from: 'frames',
  input: z.object({ event: z.enum(['ModeChanged', 'Fullscreen']), detail: z.string() }),
  handle: ({ event, detail }, { tab }) => fireAutocmdEvent(event, tab, { state: detail }),
});

export const browserEvents = service(() => {
  const { webNavigation: navigation, tabs } = browser;
  const navigations = [
    [navigation.onBeforeNavigate, 'PageLoadPre'],
    [navigation.onCommitted, 'LocationChange'],
    [navigation.onHistoryStateUpdated, 'LocationChange'],
    [navigation.onReferenceFragmentUpdated, 'LocationChange'],
    [navigation.onDOMContentLoaded, 'DOMLoad'],
    [navigation.onCompleted, 'PageLoad'],
  ] as const;
  for (const [source, event] of navigations) {
    source.addListener((details: NavigationDetails) => onNavigation(event, details));
  }
  tabs.onActivated.addListener((info) => void onTabActivated(info));
  tabs.onCreated.addListener(
    (tab) =>
      void recordPages([tab as Tab]).then(() =>
        fireAutocmdEvent('TabNew', tab as Tab, { url: tab.pendingUrl ?? tab.url }),
      ),
  );
  tabs.onUpdated.addListener((_id, { url, title }, tab) => {
    if (url ?? title) void recordPages([tab as Tab]);
  });
  tabs.onReplaced.addListener((id) => void findTab(id).then((tab) => tab && recordPages([tab])));
  tabs.onRemoved.addListener((tabId) => void onTabClosed(tabId));
  watchDownloads();
  browser.permissions.onAdded.addListener(watchDownloads);
  onConfigChange(prepareEventSources);
  void isStartUp().then((isBrowserStart) =>
    isBrowserStart ? prepareEventSources().then(() => fireInTab(undefined, 'Enter')) : undefined,
  );
});
