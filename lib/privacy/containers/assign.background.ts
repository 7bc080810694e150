import { type Browser, browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { openTab } from '@/lib/browser/tabs/open.background';
import type { Config } from '@/lib/core/config/config';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { complain, followConfig, warn } from '@/lib/privacy/rules/follow.background';
import { type Setting, settingsOf } from '@/lib/privacy/rules/rule';
import { type Container, containerNamed, replaceTab, storeIdOf } from './identities.background';
import { container } from './option.commands';

type Request = Browser.webRequest.OnBeforeRequestDetails;

/** In `localStorage`, the one place that can be read in the first turn, where a listener must be added to last. */
const IN_USE = 'containersAssigned';
const BLANK = /^about:(blank|newtab|home)$/;
const WAKE_DELAY = 500;

/** By tab, the assignment that the user has overruled by choosing a container for it. */
const overruled = store({
  key: 'containers.overruled',
  area: 'session',
  schema: z.record(z.string(), z.string()),
  initial: {},
});

export async function overrule(tab: Tab, url: string): Promise<void> {
  const assigned = (await configFor()).option(container, url);
  if (!assigned) return;
  const open = (await queryTabs({})).map(({ id }) => String(id));
  await overruled.update((all) => ({
    ...Object.fromEntries(Object.entries(all).filter(([id]) => open.includes(id))),
    [tab.id]: assigned,
  }));
}

async function reopen(tab: Tab, url: string, target: Container): Promise<void> {
  const isEmpty = BLANK.test(tab.url ?? '') || tab.url === browser.runtime.getURL('/start.html');
  // A tab with a page stays, for the sake of its history.
  if (isEmpty) await replaceTab(tab, url, target);
  else await openTab(url, tab, { active: tab.active, cookieStoreId: target.cookieStoreId });
}

async function route({ tabId, url, method }: Request): Promise<{ cancel?: boolean }> {
  const name = (await configFor()).option(container, url);
  // A form's data could not go along to another tab.
  const tab = name && method === 'GET' && tabId >= 0 ? await findTab(tabId) : undefined;
  if (!tab || tab.incognito || (await overruled.read())[tabId] === name) return {};
  const target = await containerNamed(name);
  if (target.cookieStoreId === storeIdOf(tab)) return {};
  reopen(tab, url, target).catch((error: unknown) => complain(messageOf(error)));
  return { cancel: true };
}

/** Firefox waits for a promise here, which Chromium's types do not know. */
const listener = route as unknown as () => undefined;

function listen(): void {
  browser.webRequest.onBeforeRequest.addListener(listener, { urls: ['*://*/*'], types: ['main_frame'] }, ['blocking']);
}

/** A listener that was added late would not wake us. The run that this alarm starts adds it in time. */
function wakeAgain(): void {
  void browser.alarms.create(IN_USE, { when: Date.now() + WAKE_DELAY });
}

function apply(assignments: unknown[]): void {
  const { onBeforeRequest } = browser.webRequest;
  if (assignments.length === 0) {
    localStorage.removeItem(IN_USE);
    onBeforeRequest.removeListener(listener);
  } else if (!onBeforeRequest.hasListener(listener)) {
    localStorage.setItem(IN_USE, 'yes');
    listen();
    browser.runtime.onSuspend.addListener(wakeAgain);
  }
}

const wanted = (config: Config): Setting<string>[] => settingsOf(config, container).filter(({ value }) => value);

export const assignedSites = service(() => {
  if (!import.meta.env.FIREFOX) {
    const tell = (all: unknown[]): unknown => all.length > 0 && warn(t('container.notInChromium'));
    return followConfig({ name: 'containers', wanted, apply: tell });
  }
  followConfig({ name: 'containers', wanted, permissions: () => ['cookies', 'webRequestBlocking'], apply });
  try {
    if ('cookies' in browser && localStorage.getItem(IN_USE)) listen();
  } catch {
    // The permission has been revoked. It is asked for when the browser next starts.
  }
});
