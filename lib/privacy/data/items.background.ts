import { type Browser, browser } from 'wxt/browser';
import { forgetHistory } from '@/lib/browser/omnibar/history.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { emptyStores } from '@/lib/core/storage/store.background';
import { deleteCookies, findCookies } from './cookies.background';

interface Item {
  /** The browser's data. */
  data?: (keyof Browser.browsingData.DataTypeSet)[];
  /** The keys of Vimana's own stores. */
  stores?: string[];
  /** Only what is within the timespan goes. Firefox knows no time for sites' storage, nor Vimana for its own data. */
  timed?: boolean;
  permission?: string;
  more?(): Promise<unknown>;
}

async function deleteSessionCookies(): Promise<void> {
  for (const { id } of await browser.cookies.getAllCookieStores())
    await deleteCookies((await findCookies(id, '*')).filter(({ session }) => session));
}

const STORAGE = ['localStorage', 'indexedDB', 'serviceWorkers'] as const;

export const ITEMS = {
  cache: { data: ['cache'] },
  commandline: { stores: ['history.commands', 'history.searches', 'recent', 'repeat', 'companion.shell'] },
  cookies: { data: ['cookies'], timed: true },
  downloads: { data: ['downloads'], timed: true },
  formdata: { data: ['formData'], timed: true },
  history: { data: ['history'], stores: ['jumps', 'recent', 'messages'], timed: true, more: forgetHistory },
  macros: { stores: ['macros', 'macro.last'] },
  marks: { stores: ['localmarks', 'globalmarks', 'markedtabs', 'pointerPositions'] },
  messages: { stores: ['messages'] },
  offlineapps: { data: import.meta.env.FIREFOX ? [...STORAGE] : [...STORAGE, 'cacheStorage', 'fileSystems'] },
  passwords: { data: ['passwords'], timed: true },
  registers: { stores: ['registers', 'recent'] },
  savedsessions: { stores: ['sessions'] },
  sessions: { permission: 'cookies', more: deleteSessionCookies },
} satisfies Record<string, Item>;

export type ItemName = keyof typeof ITEMS;
export const ITEM_NAMES = Object.keys(ITEMS) as ItemName[];

const itemOf = (name: ItemName): Item => ITEMS[name];

export const isTimed = (name: ItemName): boolean => !!itemOf(name).timed;

/** The items that some words name. A slip with passwords costs too much for `all` to include them. */
export function itemsIn(words: readonly string[]): ItemName[] {
  return ITEM_NAMES.filter((name) => words.includes(name) || (words.includes('all') && name !== 'passwords'));
}

export function permissionsFor(names: ItemName[]): string[] {
  return [...new Set(names.map(itemOf).flatMap(({ data, permission }) => permission ?? (data ? 'browsingData' : [])))];
}

/** Chromium would accept the call, and keep them. */
export function checkPossible(names: ItemName[]): void {
  if (!import.meta.env.FIREFOX && names.includes('passwords')) fail('sanitize.noPasswords');
}

/** Deletes all that it can, and then fails if that was not everything. */
export async function sanitizeItems(names: ItemName[], since: number): Promise<void> {
  const failures: string[] = [];
  for (const name of names) {
    const item = itemOf(name);
    try {
      checkPossible([name]);
      const types = Object.fromEntries(item.data?.map((type) => [type, true]) ?? []);
      if (item.data) await browser.browsingData.remove(item.timed && since ? { since } : {}, types);
      await Promise.all([emptyStores(item.stores ?? []), item.more?.()]);
    } catch (error) {
      failures.push(`${name} (${messageOf(error)})`);
    }
  }
  if (failures.length > 0) fail('sanitize.failed', { items: failures.join(', ') });
}
