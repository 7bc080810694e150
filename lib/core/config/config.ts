import { isSameJson } from '@/lib/core/storage/canonical-json';
import type { ConfigWrite } from './change';
import type { Option, OptionValue } from './option';
import { compareSpecificity, siteMatches } from './site-pattern';

/** Each setting has a scope: everywhere, one site pattern, or one tab. */
export const GLOBAL = 'global';
export const TAB = 'tab';
const SITE_SCOPE_PREFIX = 'site ';

export const siteScope = (pattern: string): string => SITE_SCOPE_PREFIX + pattern;
export const patternOf = (scope: string): string | undefined =>
  scope.startsWith(SITE_SCOPE_PREFIX) ? scope.slice(SITE_SCOPE_PREFIX.length) : undefined;

/** A kind of setting, such as mappings or search engines. Its values are plain data. */
export interface ConfigTable<T> {
  name: string;
  /** Never set. The field exists only to carry the type `T`. */
  value?: T;
}

export const pageTables: ConfigTable<unknown>[] = [];

/** Declares a table. With `inPage`, the table goes into the snapshot, where `frame.settings.table()` reads it. */
export function table<T>(name: string, { inPage = false } = {}): ConfigTable<T> {
  if (inPage) pageTables.push({ name });
  return { name };
}

export const optionValues = table<OptionValue>('options');

type Entries = Map<string, unknown>;

/**
 * Everything that Ex commands have configured. Every write is recorded, so that a typed command can be saved to the rc
 * without saving code of its own.
 */
export class Config {
  /** The built-in layer, which this configuration overrides. */
  preset: Config | undefined;
  /** Entries by table, then by scope. */
  private tables = new Map<string, Map<string, Entries>>();
  /** The maps that no clone shares, and that may therefore be changed in place. Others are copied before a write. */
  private unsharedEntries = new Set<Entries>();
  private writes: ConfigWrite[] = [];
  /** Tables that will be copied from another configuration on first use. */
  private lazyTables = new Map<string, () => Config>();

  clone(): Config {
    const copy = new Config();
    copy.preset = this.preset;
    copy.tables = new Map([...this.tables].map(([name, scopes]) => [name, new Map(scopes)]));
    copy.lazyTables = new Map(this.lazyTables);
    this.unsharedEntries.clear();
    return copy;
  }

  /** Copies a table from the result of `getSource` when the table is first used. That source must never change. */
  copyTableLazily({ name }: ConfigTable<unknown>, getSource: () => Config): void {
    this.lazyTables.set(name, getSource);
  }

  get<T>({ name }: ConfigTable<T>, key: string, scope = GLOBAL): T | undefined {
    return this.scopesOf(name)?.get(scope)?.get(key) as T | undefined;
  }

  entries<T>({ name }: ConfigTable<T>, scope = GLOBAL): [string, T][] {
    return [...(this.scopesOf(name)?.get(scope) ?? [])] as [string, T][];
  }

  /** The entries of this layer, as the writes that would make them. */
  private *allEntries(): Generator<ConfigWrite> {
    for (const name of [...this.tables.keys(), ...this.lazyTables.keys()]) {
      for (const [scope, entries] of this.scopesOf(name) ?? []) {
        for (const [key, value] of entries) yield { scope, table: name, key, value };
      }
    }
  }

  put<T>({ name }: ConfigTable<T>, key: string, value: T, scope = GLOBAL): void {
    this.write({ scope, table: name, key, value });
  }

  remove({ name }: ConfigTable<unknown>, key: string, scope = GLOBAL): void {
    this.write({ scope, table: name, key });
  }

  /** The scopes in which a table has entries, highest priority first. With a URL, only the scopes that apply to it. */
  scopes({ name }: ConfigTable<unknown>, url?: string): string[] {
    const used = [...(this.scopesOf(name) ?? [])].filter(([, entries]) => entries.size > 0).map(([scope]) => scope);
    const patterns = used.flatMap((scope) => patternOf(scope) ?? []).sort(compareSpecificity);
    const sites = patterns.filter((pattern) => url === undefined || siteMatches(pattern, url)).map(siteScope);
    return [...used.filter((scope) => scope === TAB), ...sites, ...used.filter((scope) => scope === GLOBAL)];
  }

  /** The value in the highest-priority scope that applies to a URL, or else the preset's value. */
  lookUp<T>(source: ConfigTable<T>, key: string, url = ''): T | undefined {
    for (const scope of this.scopes(source, url)) {
      const value = this.get(source, key, scope);
      if (value !== undefined) return value;
    }
    return this.preset?.get(source, key);
  }

  option<T>(option: Option<T>, url?: string): T {
    return (this.lookUp(optionValues, option.name, url) as T | undefined) ?? option.default;
  }

  apply({ scope, table: name, key, value }: ConfigWrite): void {
    let scopes = this.scopesOf(name);
    if (!scopes) {
      scopes = new Map<string, Entries>();
      this.tables.set(name, scopes);
    }
    let entries = scopes.get(scope);
    if (!entries || !this.unsharedEntries.has(entries)) {
      entries = new Map(entries);
      this.unsharedEntries.add(entries);
      scopes.set(scope, entries);
    }
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
  }

  /** Whether the entry already has the value that this write would give it. */
  has({ scope, table: name, key, value }: ConfigWrite): boolean {
    return isSameJson(this.get({ name }, key, scope), value);
  }

  equals(other: Config): boolean {
    return this.isSubsetOf(other) && other.isSubsetOf(this);
  }

  get hasWrites(): boolean {
    return this.writes.length > 0;
  }

  /** Returns the writes made since the last call. */
  takeWrites(): ConfigWrite[] {
    return this.writes.splice(0);
  }

  private scopesOf(name: string): Map<string, Entries> | undefined {
    const getSource = this.lazyTables.get(name);
    if (getSource) this.tables.set(name, new Map(getSource().scopesOf(name)));
    this.lazyTables.delete(name);
    return this.tables.get(name);
  }

  private write(write: ConfigWrite): void {
    this.apply(write);
    this.writes.push(write);
  }

  private isSubsetOf(other: Config): boolean {
    for (const entry of this.allEntries()) if (!other.has(entry)) return false;
    return true;
  }
}
