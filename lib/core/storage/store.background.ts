import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';

/** Raise this when a stored shape changes, and migrate the older ones in `load`. */
const FORMAT = 1;
const PRIVATE = 'private.';

const stored = z.object({ format: z.literal(FORMAT), value: z.unknown() });

interface StoreDeclaration<T> {
  key: string;
  /** `local` is on disk. `session` outlasts the worker, but not the browser. */
  area: 'local' | 'session';
  schema: z.ZodMiniType<T>;
  initial: T;
  /** It belongs to this installation, as a consent or a cache does, so no backup carries it. */
  unportable?: boolean;
}

let reportProblem: (text: string) => void = console.error;

/** Names the function that tells the user about unreadable data. */
export function onStorageProblem(report: (text: string) => void): void {
  reportProblem = report;
}

const privateCopies = new Set<Store<unknown>>();

/** One validated value in extension storage. Only the background writes it, and one change at a time. */
export class Store<T> {
  private cache: { value: T } | undefined;
  private readonly turn = inTurn();
  private readonly listeners: ((value: T, before: T) => void)[] = [];
  private readonly lossListeners: (() => Promise<unknown>)[] = [];
  /** What could not be read and is still under our key, as there was no room to keep it aside. */
  private unreadable: unknown;
  private privateCopy: Store<T> | undefined;

  constructor(
    readonly declaration: StoreDeclaration<T>,
    private readonly original?: Store<T>,
  ) {}

  /** The store as a tab sees it. Private windows change a copy, which stays in memory and ends with them. */
  for(tab: { incognito: boolean } | undefined): Store<T> {
    if (!tab?.incognito) return this;
    this.privateCopy ??= new Store({ ...this.declaration, key: PRIVATE + this.declaration.key, area: 'session' }, this);
    privateCopies.add(this.privateCopy as Store<unknown>);
    return this.privateCopy;
  }

  read(): Promise<T> {
    return this.turn(() => this.load());
  }

  /** Replaces the value by what `change` returns. Treat the old value as frozen; returning it writes nothing. */
  update(change: (value: T) => T): Promise<T> {
    return this.turn(async () => {
      const before = await this.load();
      const value = change(before);
      if (value === before) return value;
      const { key, area, schema } = this.declaration;
      // One bad entry, as from an odd page, would cost all the others when they are next read.
      if (area === 'local' && !schema.safeParse(value).success) fail('storage.invalid', { key });
      await this.put(value);
      this.cache = { value };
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
   * The listener is waited for when the value turns out to be unreadable. Whoever mirrors the value elsewhere must
   * not take the empty one that replaces it for the user's edit.
   */
  onLoss(listener: () => Promise<unknown>): void {
    this.lossListeners.push(listener);
  }

  forget(): void {
    this.cache = undefined;
  }

  private async load(): Promise<T> {
    if (this.cache) return this.cache.value;
    const { key, area, schema, initial } = this.declaration;
    const raw: unknown = (await browser.storage[area].get(key))[key];
    if (raw === undefined && this.original) return this.original.read();
    const parsed = schema.safeParse(stored.safeParse(raw).data?.value);
    if (raw !== undefined && !parsed.success) await this.lose(raw);
    this.cache = { value: raw !== undefined && parsed.success ? parsed.data : initial };
    return this.cache.value;
  }

  private async lose(raw: unknown): Promise<void> {
    const { key, initial } = this.declaration;
    await Promise.all(this.lossListeners.map((listener) => listener()));
    this.unreadable = raw;
    await this.put(initial).catch(() => reportProblem(t('storage.stuck', { key })));
  }

  /** What was unreadable moves aside in the same write that takes its place. */
  private async put(value: T): Promise<void> {
    const { unreadable } = this;
    const { key, area } = this.declaration;
    const aside = `kept.${key}.${Date.now()}`;
    try {
      await browser.storage[area].set({
        [key]: { format: FORMAT, value },
        ...(unreadable !== undefined && { [aside]: unreadable }),
      });
    } catch (error) {
      fail('storage.unwritable', { key, cause: messageOf(error) });
    }
    if (unreadable === undefined) return;
    this.unreadable = undefined;
    const newer = z.object({ format: z.number().check(z.gt(FORMAT)) }).safeParse(unreadable).success;
    reportProblem(t(newer ? 'storage.newer' : 'storage.corrupt', { key, aside }));
  }
}

/** The stores that hold the user's own data, by key. */
export const portableStores = new Map<string, Store<unknown>>();

export const allStores = new Map<string, Store<unknown>>();

export function store<T>(declaration: StoreDeclaration<T>): Store<T> {
  const made = new Store(declaration);
  allStores.set(declaration.key, made as Store<unknown>);
  if (declaration.area === 'local' && !declaration.unportable)
    portableStores.set(declaration.key, made as Store<unknown>);
  return made;
}

/** Empties stores, with the private windows' copies and what was kept aside as unreadable. */
export async function emptyStores(keys: readonly string[]): Promise<void> {
  if (keys.length === 0) return;
  for (const [key, emptied] of allStores) {
    if (!keys.includes(key)) continue;
    await emptied.write(emptied.declaration.initial);
    await browser.storage.session.remove(PRIVATE + key);
    emptied.for({ incognito: true }).forget();
  }
  const isAside = (name: string): boolean => keys.includes(/^kept\.(.+)\.\d+$/.exec(name)?.[1] ?? '');
  await browser.storage.local.remove(Object.keys(await browser.storage.local.get(null)).filter(isAside));
}

async function dropPrivateCopies(): Promise<void> {
  if ((await browser.windows.getAll()).some((window) => window.incognito)) return;
  const keys = Object.keys(await browser.storage.session.get(null)).filter((key) => key.startsWith(PRIVATE));
  await browser.storage.session.remove(keys);
  for (const copy of privateCopies) copy.forget();
}

export const privateSessions = service(() => {
  browser.windows.onRemoved.addListener(() => void dropPrivateCopies());
});
