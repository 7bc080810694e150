import { browser } from 'wxt/browser';
import { openTab } from '@/lib/browser/tabs/open.background';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { clip } from '@/lib/core/text/clip';

export interface Container {
  name: string;
  cookieStoreId: string;
  color?: string;
}

interface Identities {
  query(details: object): Promise<Container[]>;
  create(details: { name: string; color: string; icon: string }): Promise<Container>;
  remove(cookieStoreId: string): Promise<Container>;
}

/** Where the tabs are that are in no container. */
export const NO_CONTAINER: Container = { name: 'default', cookieStoreId: 'firefox-default' };
const COLORS = ['blue', 'green', 'orange', 'pink', 'purple', 'red', 'yellow'];

const turn = inTurn();

export function identities(): Identities {
  if (!import.meta.env.FIREFOX) fail('container.notInChromium');
  return (browser as unknown as { contextualIdentities: Identities }).contextualIdentities;
}

export const storeIdOf = (tab: Tab): string | undefined => (tab as { cookieStoreId?: string }).cookieStoreId;

export function checkName(name: string): string {
  return /^[^\p{Cc}]{1,100}$/u.test(name.trim()) ? name.trim() : fail('container.badName', { name: clip(name) });
}

export async function allContainers(): Promise<Container[]> {
  return [NO_CONTAINER, ...(await identities().query({}))];
}

export async function findContainer(name: string): Promise<Container | undefined> {
  const all = await allContainers();
  return all.find((one) => one.name === name) ?? all.find((one) => one.name.toLowerCase() === name.toLowerCase());
}

/** The container of this name, which is made if there is none. */
export function containerNamed(name: string): Promise<Container> {
  return turn(async () => {
    const found = await findContainer(name);
    if (found) return found;
    const color = COLORS[(await allContainers()).length % COLORS.length] ?? 'blue';
    return identities().create({ name, color, icon: 'circle' });
  });
}

/** A tab cannot change its container, so a new one takes its place. */
export async function replaceTab(tab: Tab, url: string | undefined, { cookieStoreId }: Container): Promise<Tab> {
  const opened = await openTab(url, tab, { active: tab.active, cookieStoreId });
  if (tab.pinned) await browser.tabs.update(opened.id, { pinned: true });
  if (opened.windowId === tab.windowId) await browser.tabs.move(opened.id, { index: tab.index });
  await browser.tabs.remove(tab.id);
  return opened;
}
