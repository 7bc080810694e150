import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { withInherited, withoutInherited } from './inherited-entries';

/** Raise this when a stored shape changes, and migrate the older ones in `load`. */
const FORMAT = 1;
const PRIVATE_PREFIX = 'private.';

const storedWrapper = z.object({
  format: z.literal(FORMAT),
  value: z.unknown(),
  inherited: z.optional(z.array(z.string())),
});

interface StoreDeclaration<T> {
  key: string;
  /** `local` is on disk. `session` survives a restart of the worker, but not a restart of the browser. */
  area: 'local' | 'session';
  schema: z.ZodMiniType<T>;
  initial: T;
  /** The value belongs to this installation, as a consent or a cache does, so backups leave it out. */
  unportable?: boolean;
}

let reportProblem: (text: string) => void = console.error;

/** Sets the function that tells the user about unreadable data. */
export function onStorageProblem(report: (text: string) => void): void {
  reportProblem = report;
}

/** Like `Promise.all`, but lets all the work end before it fails. */
async function awaitAll(work: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

async function storedKeys(area: 'local' | 'session'): Promise<string[]> {
  const storage = browser.storage[area];
  // `getKeys` avoids reading every value, but needs Chromium 130 or Firefox 143.
  return typeof storage.getKeys === 'function' ? storage.getKeys() : Object.keys(await storage.get(null));
}

const privateCopies = new Set<Store<unknown>>();

/** One validated value in extension storage. Only the background writes it, and one change at a time. */
export class Store<T> {
  private cache: { value: T } | undefined;
  private readonly enqueue = createTaskQueue();
  private readonly listeners: ((value: T, before: T) => void)[] = [];
  private readonly unreadableListeners: (() => Promise<unknown>)[] = [];
  private readonly eraseListeners: (() => Promise<unknown>)[] = [];
  /** The unreadable value that is still under this store's key, because there was no room to move it to another key. */
  private unreadable: unknown;
  private privateCopy: Store<T> | undefined;

  constructor(
    readonly declaration: StoreDeclaration<T>,
    private readonly original?: Store<T>,
  ) {}

  /** The store for a tab. Private windows use a copy, which stays in memory and is dropped when the last one closes. */
  for(tab: { incognito: boolean } | undefined): Store<T> {
    if (!tab?.incognito) return this;
    this.privateCopy ??= new Store(
      { ...this.declaration, key: PRIVATE_PREFIX + this.declaration.key, area: 'session' },
      this,
    );
    privateCopies.add(this.privateCopy as Store<unknown>);
    return this.privateCopy;
  }

  read(): Promise<T> {
    return this.enqueue(() => this.load());
  }

  /**
   * Replaces the value by what `change` returns. Do not mutate the old value. Returning the old value writes nothing.
   */
  update(change: (value: T) => T): Promise<T> {
    return this.enqueue(async () => {
      const before = await this.load();
      const value = change(before);
      if (value === before) return value;
      const { key, area, schema } = this.declaration;
      // Without this check, one invalid entry, as from an odd page, would make the whole value unreadable later.
      if (area === 'local' && !schema.safeParse(value).success) fail('storage.invalid', { key });
      await this.put(value);
      for (const listener of this.listeners) listener(value, before);
      return value;
    });
  }

  write(value: T): Promise<T> {
    return this.update(() => value);
  }

  onChange(listener: (value: T, before: T) => void): void {
    this.listeners.push(listener);
  }

  /**
   * Adds a listener that is awaited when the stored value turns out to be unreadable. Code that mirrors the value
   * elsewhere uses this to avoid treating the reset to the initial value as the user's edit.
   */
  onLoss(listener: () => Promise<unknown>): void {
    this.unreadableListeners.push(listener);
  }

  /** Adds a listener that `erase` awaits. Code that keeps a copy of the value uses this to delete that copy. */
  onErase(listener: () => Promise<unknown>): void {
    this.eraseListeners.push(listener);
  }

  /** Resets the value, and deletes each copy of it: that of private windows, `kept.…` values, and the listeners' copies. */
  async erase(): Promise<void> {
    const { key, area, initial } = this.declaration;
    await this.write(initial);
    await browser.storage.session.remove(PRIVATE_PREFIX + key);
    this.privateCopy?.clearCache();
    const isKeptKey = (name: string): boolean => /^kept\.(.+)\.\d+$/.exec(name)?.[1] === key;
    await browser.storage[area].remove((await storedKeys(area)).filter(isKeptKey));
    await awaitAll(this.eraseListeners.map((listener) => listener()));
  }

  clearCache(): void {
    this.cache = undefined;
  }

  private async load(): Promise<T> {
    if (this.cache) return this.cache.value;
    const { key, area, schema, initial } = this.declaration;
    const raw: unknown = (await browser.storage[area].get(key))[key];
    if (raw === undefined && this.original) return this.original.read();
    const { value, inherited } = storedWrapper.safeParse(raw).data ?? {};
    const parsed = schema.safeParse(value);
    if (raw !== undefined && !parsed.success) await this.replaceUnreadable(raw);
    const own = raw !== undefined && parsed.success ? parsed.data : initial;
    const original = inherited && (await this.originalTable());
    // With inherited entries, the result is not cached, because the original may change.
    if (original) return withInherited(own as typeof original, inherited, original) as T;
    this.cache = { value: own };
    return own;
  }

  /**
   * For a private copy of a table on disk, that table. The copy stores only the entries that differ from it, because
   * `storage.session` holds 10 MB, which the registers alone can exceed.
   */
  private async originalTable(): Promise<Record<string, unknown> | undefined> {
    const { area, schema } = this.original?.declaration ?? {};
    if (area !== 'local' || schema?.def.type !== 'record') return undefined;
    return (await this.original?.read()) as Record<string, unknown>;
  }

  private async replaceUnreadable(raw: unknown): Promise<void> {
    const { key, initial } = this.declaration;
    await Promise.all(this.unreadableListeners.map((listener) => listener()));
    this.unreadable = raw;
    await this.put(initial).catch(() => reportProblem(t('storage.stuck', { key })));
  }

  /** Writes the value. The same write moves any unreadable old value to a `kept.…` key. */
  private async put(value: T): Promise<void> {
    const { unreadable } = this;
    const { key, area } = this.declaration;
    const keptKey = `kept.${key}.${Date.now()}`;
    const original = await this.originalTable();
    try {
      await browser.storage[area].set({
        [key]: { format: FORMAT, ...(original ? withoutInherited(value as typeof original, original) : { value }) },
        ...(unreadable !== undefined && { [keptKey]: unreadable }),
      });
    } catch (error) {
      fail('storage.unwritable', { key, cause: messageOf(error) });
    }
    this.cache = original ? undefined : { value };
    if (unreadable === undefined) return;
    this.unreadable = undefined;
    const newer = z.object({ format: z.number().check(z.gt(FORMAT)) }).safeParse(unreadable).success;
    reportProblem(t(newer ? 'storage.newer' : 'storage.corrupt', { key, aside: keptKey }));
  }
}

/** The stores that hold the user's own data, by key. */
export const portableStores = new Map<string, Store<unknown>>();

export const allStores = new Map<string, Store<unknown>>();

export function store<T>(declaration: StoreDeclaration<T>): Store<T> {
  const created = new Store(declaration);
  allStores.set(declaration.key, created as Store<unknown>);
  if (declaration.area === 'local' && !declaration.unportable)
    portableStores.set(declaration.key, created as Store<unknown>);
  return created;
}

/** Erases the stores with these keys. One that fails does not stop the others. */
export function eraseStores(keys: readonly string[]): Promise<void> {
  return awaitAll([...allStores].filter(([key]) => keys.includes(key)).map(([, erased]) => erased.erase()));
}

async function dropPrivateCopies(): Promise<void> {
  if ((await browser.windows.getAll()).some((window) => window.incognito)) return;
  const keys = (await storedKeys('session')).filter((key) => key.startsWith(PRIVATE_PREFIX));
  await browser.storage.session.remove(keys);
  for (const copy of privateCopies) copy.clearCache();
}

export const privateSessions = service(() => {
  browser.windows.onRemoved.addListener(() => void dropPrivateCopies());
});
