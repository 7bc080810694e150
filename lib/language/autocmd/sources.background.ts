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
import { type Details, fire } from './fire.background';

// The browser says neither which tab was left nor what a closed one showed, so both are noted while they are wanted.
const front = store({ key: 'autocmd.front', area: 'session', schema: z.record(z.string(), z.int()), initial: {} });
const pages = store({
  key: 'autocmd.pages',
  area: 'session',
  schema: z.record(z.string(), z.object({ url: z.optional(z.string()), title: z.optional(z.string()) })),
  initial: {},
});
const askedForDownloads = store({ key: 'autocmd.asked', area: 'session', schema: z.boolean(), initial: false });

async function isWanted(wanted: EventName): Promise<boolean> {
  return allAutocommands(await configFor()).some(([, { event }]) => event === wanted);
}

/** Fires in a tab, or in the active one. */
async function fireIn(tabId: number | undefined, event: EventName, details?: Details): Promise<void> {
  const tab = await (tabId === undefined ? activeTab().catch(() => undefined) : findTab(tabId));
  if (tab) await fire(event, tab, details);
}

async function notePages(tabs: Tab[]): Promise<void> {
  const noted = tabs.filter(({ incognito }) => !incognito).map(({ id, url, title }) => [id, { url, title }] as const);
  if (await isWanted('TabClosed')) await pages.update((all) => ({ ...all, ...Object.fromEntries(noted) }));
}

async function prepare(): Promise<void> {
  watchDownloads();
  if ((await isWanted('TabLeave')) || (await isWanted('TabClosed'))) {
    const tabs = await queryTabs({});
    await front.write(
      Object.fromEntries(tabs.filter(({ active }) => active).map(({ windowId, id }) => [windowId, id])),
    );
    await notePages(tabs);
  }
  if ((await isWanted('DownloadPost')) && !(await askedForDownloads.read())) {
    await askedForDownloads.write(true);
    await requirePermission('downloads', await activeTab()).catch((error: unknown) =>
      report({ level: 'warning', text: messageOf(error) }, 'autocmd'),
    );
  }
}

async function activated({ tabId, windowId }: { tabId: number; windowId: number }): Promise<void> {
  let left: number | undefined;
  if (await isWanted('TabLeave')) await front.update((all) => ((left = all[windowId]), { ...all, [windowId]: tabId }));
  if (left !== undefined && left !== tabId) await fireIn(left, 'TabLeave');
  await fireIn(tabId, 'TabEnter');
}

async function closed(tabId: number): Promise<void> {
  const page = (await pages.read())[tabId];
  if (!page) return;
  await pages.update((all) => Object.fromEntries(Object.entries(all).filter(([id]) => id !== String(tabId))));
  await fireIn(undefined, 'TabClosed', page);
}

interface Navigation {
  tabId: number;
  frameId: number;
  url: string;
}

let lastNavigation = '';

function navigated(event: EventName, { tabId, frameId, url }: Navigation): void {
  if (frameId !== 0) return;
  // Firefox announces a navigation again when it moves to another process.
  const repeated = lastNavigation === (lastNavigation = `${event} ${tabId} ${url}`);
  if (!repeated || event !== 'PageLoadPre') void fireIn(tabId, event, { url });
}

function downloadChanged({ id, state }: { id: number; state?: { current?: string } }): void {
  if (state?.current !== 'complete') return;
  void browser.downloads
    .search({ id })
    .then(([item]) => item && fireIn(undefined, 'DownloadPost', { url: item.url, file: item.filename }));
}

function watchDownloads(): void {
  // The API appears only once the permission is granted.
  const changes = (browser.downloads as typeof browser.downloads | undefined)?.onChanged;
  if (changes && !changes.hasListener(downloadChanged)) changes.addListener(downloadChanged);
}

export const eventFromPage = message({
  name: 'autocmd.event',
  from: 'frames',
  input: z.object({ event: z.enum(['ModeChanged', 'Fullscreen']), detail: z.string() }),
  handle: ({ event, detail }, { tab }) => fire(event, tab, { state: detail }),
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
    source.addListener((details: Navigation) => navigated(event, details));
  }
  tabs.onActivated.addListener((info) => void activated(info));
  tabs.onCreated.addListener(
    (tab) => void notePages([tab as Tab]).then(() => fire('TabNew', tab as Tab, { url: tab.pendingUrl ?? tab.url })),
  );
  tabs.onUpdated.addListener((_id, { url, title }, tab) => void ((url ?? title) && notePages([tab as Tab])));
  tabs.onReplaced.addListener((id) => void findTab(id).then((tab) => tab && notePages([tab])));
  tabs.onRemoved.addListener((tabId) => void closed(tabId));
  watchDownloads();
  browser.permissions.onAdded.addListener(watchDownloads);
  onConfigChange(prepare);
  void isStartUp().then((first) => (first ? prepare().then(() => fireIn(undefined, 'Enter')) : undefined));
});
