import { browser, type Browser } from 'wxt/browser';
import { forgetHistory } from '@/lib/browser/omnibar/history.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { eraseStores } from '@/lib/core/storage/store.background';
import { deleteCookies, findCookies } from './cookies.background';

interface SanitizeItem {
  /** The types of the browser's data to delete. */
  data?: (keyof Browser.browsingData.DataTypeSet)[];
  /** The keys of Vimana's own stores to empty. */
  stores?: string[];
  /**
   * Only data within the timespan is deleted. Other items are deleted for all time, because Firefox records no times
   * for sites' storage, and Vimana records none for its own data.
   */
  usesTimespan?: boolean;
  permission?: string;
  /** Deletes data that `data` and `stores` do not cover. */
  deleteOtherData?(): Promise<unknown>;
}

async function deleteSessionCookies(): Promise<void> {
  for (const { id } of await browser.cookies.getAllCookieStores())
    await deleteCookies((await findCookies(id, '*')).filter(({ session }) => session));
}

const SITE_STORAGE_TYPES = ['localStorage', 'indexedDB', 'serviceWorkers'] as const;

export const SANITIZE_ITEMS = {
  cache: { data: ['cache'] },
  commandline: { stores: ['history.commands', 'history.searches', 'recent', 'repeat', 'companion.shell'] },
  cookies: { data: ['cookies'], usesTimespan: true },
  downloads: { data: ['downloads'], usesTimespan: true },
  formdata: { data: ['formData'], usesTimespan: true },
  history: {
    data: ['history'],
    stores: ['jumps', 'recent', 'messages'],
    usesTimespan: true,
    deleteOtherData: forgetHistory,
  },
  macros: { stores: ['macros', 'macro.last'] },
  marks: { stores: ['localmarks', 'globalmarks', 'markedtabs', 'pointerPositions'] },
  messages: { stores: ['messages'] },
  offlineapps: {
    data: import.meta.env.FIREFOX ? [...SITE_STORAGE_TYPES] : [...SITE_STORAGE_TYPES, 'cacheStorage', 'fileSystems'],
  },
  passwords: { data: ['passwords'], usesTimespan: true },
  registers: { stores: ['registers', 'recent'] },
  savedsessions: { stores: ['sessions'] },
  sessions: { permission: 'cookies', deleteOtherData: deleteSessionCookies },
} satisfies Record<string, SanitizeItem>;

export type SanitizeItemName = keyof typeof SANITIZE_ITEMS;
export const SANITIZE_ITEM_NAMES = Object.keys(SANITIZE_ITEMS) as SanitizeItemName[];

const itemOf = (name: SanitizeItemName): SanitizeItem => SANITIZE_ITEMS[name];

export const usesTimespan = (name: SanitizeItemName): boolean => !!itemOf(name).usesTimespan;

/** The items that the words name. `all` leaves out passwords, because deleting them by mistake is too costly. */
export function sanitizeItemsNamedBy(words: readonly string[]): SanitizeItemName[] {
  return SANITIZE_ITEM_NAMES.filter((name) => words.includes(name) || (words.includes('all') && name !== 'passwords'));
}

export function permissionsToSanitize(names: SanitizeItemName[]): string[] {
  return [...new Set(names.map(itemOf).flatMap(({ data, permission }) => permission ?? (data ? 'browsingData' : [])))];
}

/** Fails for passwords in Chromium, which would accept the call to delete them and then keep them. */
export function requireDeletable(names: SanitizeItemName[]): void {
  if (!import.meta.env.FIREFOX && names.includes('passwords')) fail('sanitize.noPasswords');
}

/** Deletes as many of the items as possible, and then fails if any could not be deleted. */
export async function sanitizeItems(names: SanitizeItemName[], since: number): Promise<void> {
  const failures: string[] = [];
  for (const name of names) {
    const item = itemOf(name);
    try {
      requireDeletable([name]);
      const types = Object.fromEntries(item.data?.map((type) => [type, true]) ?? []);
      if (item.data) await browser.browsingData.remove(item.usesTimespan && since ? { since } : {}, types);
      await Promise.all([eraseStores(item.stores ?? []), item.deleteOtherData?.()]);
    } catch (error) {
      failures.push(`${name} (${messageOf(error)})`);
    }
  }
  if (failures.length > 0) fail('sanitize.failed', { items: failures.join(', ') });
}
