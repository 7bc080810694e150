import { browser } from 'wxt/browser';
import { openTab } from '@/lib/browser/tabs/open.background';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { shortenForMessage } from '@/lib/core/text/shorten';

export interface Container {
  name: string;
  cookieStoreId: string;
  color?: string;
}

interface ContextualIdentitiesApi {
  query(details: object): Promise<Container[]>;
  create(details: { name: string; color: string; icon: string }): Promise<Container>;
  remove(cookieStoreId: string): Promise<Container>;
}

/** The entry for tabs that are in no container. */
export const NO_CONTAINER: Container = { name: 'default', cookieStoreId: 'firefox-default' };
const COLORS = ['blue', 'green', 'orange', 'pink', 'purple', 'red', 'yellow'];

const enqueue = createTaskQueue();

export function requireContainersApi(): ContextualIdentitiesApi {
  if (!import.meta.env.FIREFOX) fail('container.notInChromium');
  return (browser as unknown as { contextualIdentities: ContextualIdentitiesApi }).contextualIdentities;
}

export const cookieStoreIdOf = (tab: Tab): string | undefined => (tab as { cookieStoreId?: string }).cookieStoreId;

export function parseContainerName(name: string): string {
  return /^[^\p{Cc}]{1,100}$/u.test(name.trim())
    ? name.trim()
    : fail('container.badName', { name: shortenForMessage(name) });
}

export async function allContainers(): Promise<Container[]> {
  return [NO_CONTAINER, ...(await requireContainersApi().query({}))];
}

export async function findContainer(name: string): Promise<Container | undefined> {
  const all = await allContainers();
  return all.find((one) => one.name === name) ?? all.find((one) => one.name.toLowerCase() === name.toLowerCase());
}

export function findOrCreateContainer(name: string): Promise<Container> {
  return enqueue(async () => {
    const found = await findContainer(name);
    if (found) return found;
    const color = COLORS[(await allContainers()).length % COLORS.length] ?? 'blue';
    return requireContainersApi().create({ name, color, icon: 'circle' });
  });
}

/** A tab cannot change its container, so this replaces the tab with a new one in the container. */
export async function replaceTabInContainer(
  tab: Tab,
  url: string | undefined,
  { cookieStoreId }: Container,
): Promise<Tab> {
  const opened = await openTab(url, tab, { active: tab.active, cookieStoreId });
  if (tab.pinned) await browser.tabs.update(opened.id, { pinned: true });
  if (opened.windowId === tab.windowId) await browser.tabs.move(opened.id, { index: tab.index });
  await browser.tabs.remove(tab.id);
  return opened;
}
