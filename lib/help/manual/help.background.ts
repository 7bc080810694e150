import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { showTab } from '@/lib/browser/tabs/strip.background';
import { type Config, table } from '@/lib/core/config/config';
import { message, service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { buildHelpIndex } from './entries';
import { MANUAL_FILE, type ManualPage } from './manual';
import { helpActions } from './search-entries';
import { Topics } from './topics';

/** Plain-text help topics by tag. Plugins add them to the preset's layer of the configuration. */
export const addedTopics = table<string>('help');

let manual: Promise<ManualPage[]> | undefined;

export async function loadTopics(config: Config): Promise<Topics> {
  manual ??= fetch(browser.runtime.getURL(`/${MANUAL_FILE}` as '/')).then(
    (file) => file.json() as Promise<ManualPage[]>,
  );
  const added = (config.preset?.entries(addedTopics) ?? []).map(([name, text]): ManualPage => ({
    name,
    title: name,
    passages: [{ tag: name, title: name, level: 1, body: [['pre', {}, text]] }],
  }));
  return new Topics(buildHelpIndex(config), [...(await manual), ...added]);
}

export const readHelp = message({
  name: 'help.read',
  from: 'pages',
  input: z.null(),
  async handle(_, { tab }) {
    const config = await configFor(tab);
    const { index, manual: pages } = await loadTopics(config);
    return { index, pages, actions: helpActions(config) };
  },
});

/** Shows the help or the tutorial. Reuses a tab of this window that already shows the page, or else opens a new tab. */
export async function showHelpPage(path: '/help.html' | '/tutorial.html', from: Tab): Promise<void> {
  const url = browser.runtime.getURL(path);
  const tabs = await queryTabs({ windowId: from.windowId });
  const existingTab = [from, ...tabs].find((tab) => tab.url?.split('#')[0] === url.split('#')[0]);
  if (existingTab) {
    await loadUrl(url, existingTab);
    return showTab(existingTab, from);
  }
  // Chromium does not load extension pages in a private window. When no window is specified, it picks another window.
  if (from.incognito && !import.meta.env.FIREFOX) await browser.tabs.create({ url });
  else await openTab(url, from);
}

/**
 * Whether the first install has been handled. Without this, the tutorial opens at every start of the browser: loading
 * an unpacked extension counts as installing it.
 */
const firstInstallHandled = store({
  key: 'welcomed',
  area: 'local',
  schema: z.boolean(),
  initial: false,
  unportable: true,
});

async function openTutorialOnFirstInstall(reason: string): Promise<void> {
  if (await firstInstallHandled.read()) return;
  if (reason === 'install') await browser.tabs.create({ url: browser.runtime.getURL('/tutorial.html') });
  await firstInstallHandled.write(true);
}

export const firstInstall = service(() => {
  browser.runtime.onInstalled.addListener(({ reason }) => void openTutorialOnFirstInstall(reason));
});
