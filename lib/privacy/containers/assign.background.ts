import { browser, type Browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { openTab } from '@/lib/browser/tabs/open.background';
import type { Config } from '@/lib/core/config/config';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import {
  registerConfigApplier,
  reportConfigError,
  reportConfigWarning,
} from '@/lib/privacy/rules/config-applier.background';
import { type SiteOptionValue, siteValuesOf } from '@/lib/privacy/rules/rule';
import { type Container, cookieStoreIdOf, findOrCreateContainer, replaceTabInContainer } from './identities.background';
import { container } from './option.commands';

type WebRequestDetails = Browser.webRequest.OnBeforeRequestDetails;

/**
 * The `localStorage` key that is set while the rc assigns sites to containers. A listener wakes the background only if
 * it was added in the first turn of the event loop, and no other storage can be read that early.
 */
const HAS_ASSIGNMENTS_KEY = 'containersAssigned';
const BLANK_PAGE_URL = /^about:(blank|newtab|home)$/;
const WAKE_DELAY_MS = 500;

/** By tab id, the name of the assigned container that the user has overridden by choosing a container for that tab. */
const overriddenAssignments = store({
  key: 'containers.overruled',
  area: 'session',
  schema: z.record(z.string(), z.string()),
  initial: {},
});

export async function overrideAssignment(tab: Tab, url: string): Promise<void> {
  const assigned = (await configFor()).option(container, url);
  if (!assigned) return;
  const openTabIds = (await queryTabs({})).map(({ id }) => String(id));
  await overriddenAssignments.update((all) => ({
    ...Object.fromEntries(Object.entries(all).filter(([id]) => openTabIds.includes(id))),
    [tab.id]: assigned,
  }));
}

async function reopenInContainer(tab: Tab, url: string, target: Container): Promise<void> {
  const isEmpty = BLANK_PAGE_URL.test(tab.url ?? '') || tab.url === browser.runtime.getURL('/start.html');
  // A tab that shows a page stays open, so that its history is not lost.
  if (isEmpty) await replaceTabInContainer(tab, url, target);
  else await openTab(url, tab, { active: tab.active, cookieStoreId: target.cookieStoreId });
}

async function routeToAssignedContainer({ tabId, url, method }: WebRequestDetails): Promise<{ cancel?: boolean }> {
  const name = (await configFor()).option(container, url);
  // Only GET requests are moved, because a form's data cannot be passed to another tab.
  const tab = name && method === 'GET' && tabId >= 0 ? await findTab(tabId) : undefined;
  if (!tab || tab.incognito || (await overriddenAssignments.read())[tabId] === name) return {};
  const target = await findOrCreateContainer(name);
  if (target.cookieStoreId === cookieStoreIdOf(tab)) return {};
  reopenInContainer(tab, url, target).catch((error: unknown) => reportConfigError(messageOf(error)));
  return { cancel: true };
}

/** Firefox lets this listener return a promise. The cast is needed because the types describe Chromium's API. */
const requestListener = routeToAssignedContainer as unknown as () => undefined;

function addRequestListener(): void {
  browser.webRequest.onBeforeRequest.addListener(requestListener, { urls: ['*://*/*'], types: ['main_frame'] }, [
    'blocking',
  ]);
}

/**
 * Without this, requests are not routed after the background is suspended: a listener that was added late does not wake
 * it. The alarm starts the background again, and that run adds the listener in the first turn.
 */
function scheduleWakeUp(): void {
  void browser.alarms.create(HAS_ASSIGNMENTS_KEY, { when: Date.now() + WAKE_DELAY_MS });
}

function updateRequestListener(assignments: unknown[]): void {
  const { onBeforeRequest } = browser.webRequest;
  if (assignments.length === 0) {
    localStorage.removeItem(HAS_ASSIGNMENTS_KEY);
    onBeforeRequest.removeListener(requestListener);
  } else if (!onBeforeRequest.hasListener(requestListener)) {
    localStorage.setItem(HAS_ASSIGNMENTS_KEY, 'yes');
    addRequestListener();
    browser.runtime.onSuspend.addListener(scheduleWakeUp);
  }
}

const assignmentsOf = (config: Config): SiteOptionValue<string>[] =>
  siteValuesOf(config, container).filter(({ value }) => value);

export const containerAssignment = service(() => {
  if (!import.meta.env.FIREFOX) {
    const warnUnsupported = async (all: unknown[]): Promise<void> => {
      if (all.length > 0) await reportConfigWarning(t('container.notInChromium'));
    };
    return registerConfigApplier({ name: 'containers', entriesOf: assignmentsOf, apply: warnUnsupported });
  }
  registerConfigApplier({
    name: 'containers',
    entriesOf: assignmentsOf,
    permissions: () => ['cookies', 'webRequestBlocking'],
    apply: updateRequestListener,
  });
  try {
    if ('cookies' in browser && localStorage.getItem(HAS_ASSIGNMENTS_KEY)) addRequestListener();
  } catch {
    // The permission has been revoked. Vimana asks for it again when the browser next starts.
  }
});
