import { browser, type Browser } from 'wxt/browser';
import { forgetHistory } from '@/lib/browser/omnibar/history.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { eraseStores } from '@/lib/core/storage/store.background';
import { deleteSessionCookies } from './cookies.background';

/** One kind of data. The question of `:sanitize` names it by the text `sanitize.kind.<name>`. */
interface DataKind {
  /** The types of the browser's data to delete. */
  data?: (keyof Browser.browsingData.DataTypeSet)[];
  /** The keys of Vimana's own stores to erase. */
  stores?: string[];
  /**
   * Only data within the timespan is deleted. Other kinds are deleted for all time, because Firefox records no times
   * for sites' storage, and Vimana records none for its own data.
   */
  usesTimespan?: boolean;
  permission?: string;
  /** Deletes data that `data` and `stores` do not cover. */
  deleteOtherData?(): Promise<unknown>;
}

const SITE_STORAGE_TYPES = ['localStorage', 'indexedDB', 'serviceWorkers'] as const;

export const DATA_KINDS = {
  formEntriesAndCards: { data: ['formData'], usesTimespan: true },
  formEntries: { data: ['formData'], usesTimespan: true },
  passwords: { data: ['passwords'], usesTimespan: true },
  cookies: { data: ['cookies'], usesTimespan: true },
  visits: { data: ['history'], usesTimespan: true },
  downloads: { data: ['downloads'], usesTimespan: true },
  sessionCookies: { permission: 'cookies', deleteOtherData: deleteSessionCookies },
  siteStorage: {
    data: import.meta.env.FIREFOX ? [...SITE_STORAGE_TYPES] : [...SITE_STORAGE_TYPES, 'cacheStorage', 'fileSystems'],
  },
  cache: { data: ['cache'] },
  globalMarks: { stores: ['globalmarks', 'markedtabs'] },
  localMarks: { stores: ['localmarks', 'pointerPositions'] },
  macros: { stores: ['macros', 'macro.last'] },
  queue: { stores: ['queue', 'queue.removed'] },
  registers: { stores: ['registers'] },
  savedSessions: { stores: ['sessions'] },
  typedLines: { stores: ['history.commands', 'history.searches', 'repeat', 'companion.shell'] },
  openedPages: { stores: ['jumps'], deleteOtherData: forgetHistory },
  recentRegisters: { stores: ['recent'] },
  messages: { stores: ['messages'] },
} satisfies Record<string, DataKind>;

type DataKindName = keyof typeof DATA_KINDS;

const SANITIZE_ITEMS = {
  cache: ['cache'],
  commandline: ['typedLines', 'recentRegisters'],
  cookies: ['cookies'],
  downloads: ['downloads'],
  // Chromium has no way to delete form entries without the saved cards and addresses.
  formdata: [import.meta.env.FIREFOX ? 'formEntries' : 'formEntriesAndCards'],
  history: ['visits', 'openedPages', 'recentRegisters', 'messages'],
  macros: ['macros'],
  marks: ['globalMarks', 'localMarks'],
  messages: ['messages'],
  offlineapps: ['siteStorage'],
  passwords: ['passwords'],
  queue: ['queue'],
  registers: ['registers', 'recentRegisters'],
  savedsessions: ['savedSessions'],
  sessions: ['sessionCookies'],
} satisfies Record<string, DataKindName[]>;

export type SanitizeItemName = keyof typeof SANITIZE_ITEMS;
export const SANITIZE_ITEM_NAMES = Object.keys(SANITIZE_ITEMS) as SanitizeItemName[];

const kindOf = (name: DataKindName): DataKind => DATA_KINDS[name];

/** The kinds of data that the items delete, each once, with the costliest first. */
export function dataKindsOf(items: SanitizeItemName[]): DataKindName[] {
  const wanted = new Set<string>(items.flatMap((item) => SANITIZE_ITEMS[item]));
  return (Object.keys(DATA_KINDS) as DataKindName[]).filter((name) => wanted.has(name));
}

export const usesTimespan = (name: DataKindName): boolean => !!kindOf(name).usesTimespan;

/** Whether `all` and the default leave the item out, because deleting it by mistake is too costly. */
export function mustBeNamed(item: SanitizeItemName): boolean {
  return dataKindsOf([item]).some((name) => name === 'passwords' || name === 'formEntriesAndCards');
}

export function sanitizeItemsNamedBy(words: readonly string[]): SanitizeItemName[] {
  return SANITIZE_ITEM_NAMES.filter((item) => words.includes(item) || (words.includes('all') && !mustBeNamed(item)));
}

export function permissionsToSanitize(items: SanitizeItemName[]): string[] {
  const kinds = dataKindsOf(items).map(kindOf);
  return [...new Set(kinds.flatMap(({ data, permission }) => permission ?? (data ? 'browsingData' : [])))];
}

/** Fails for passwords in Chromium, which would accept the call to delete them and then keep them. */
export function requireDeletable(items: SanitizeItemName[]): void {
  if (!import.meta.env.FIREFOX && items.includes('passwords')) fail('sanitize.noPasswords');
}

async function deleteDataKind(kind: DataKind, since: number): Promise<void> {
  const types = Object.fromEntries(kind.data?.map((type) => [type, true]) ?? []);
  if (kind.data) await browser.browsingData.remove(kind.usesTimespan && since ? { since } : {}, types);
  await Promise.all([eraseStores(kind.stores ?? []), kind.deleteOtherData?.()]);
}

/** Deletes as much of the items as possible, and then fails if anything could not be deleted. */
export async function sanitizeItems(items: SanitizeItemName[], since: number): Promise<void> {
  const failures = new Set<string>();
  for (const item of items) {
    for (const name of dataKindsOf([item])) {
      try {
        requireDeletable([item]);
        await deleteDataKind(kindOf(name), since);
      } catch (error) {
        failures.add(`${item} (${messageOf(error)})`);
      }
    }
  }
  if (failures.size > 0) fail('sanitize.failed', { items: [...failures].join(', ') });
}
