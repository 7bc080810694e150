import type { Write } from './change';
import type { Option, OptionValue } from './option';
import { bySpecificity, siteMatches } from './site-pattern';

/** Settings lie in scopes: everywhere, on a site, or in one tab. */
export const GLOBAL = 'global';
export const TAB = 'tab';
const SITE = 'site ';

export const siteScope = (pattern: string): string => SITE + pattern;
export const patternOf = (scope: string): string | undefined =>
  scope.startsWith(SITE) ? scope.slice(SITE.length) : undefined;

/** A kind of setting, such as mappings or search engines. Its values are plain data. */
export interface Table<T> {
  name: string;
  /** Never set; it carries the type. */
  value?: T;
}

export const pageTables: Table<unknown>[] = [];

/** Declares a table. One that is `inPage` goes into the snapshot, where `frame.settings.table()` reads it. */
export function table<T>(name: string, { inPage = false } = {}): Table<T> {
  if (inPage) pageTables.push({ name });
  return { name };
}

export const optionValues = table<OptionValue>('options');

type Entries = Map<string, unknown>;

/**
 * All that Ex commands have configured. Every write is noted, which is how a typed command finds its way into the rc
 * without any code of its own for that.
 */
export class Config {
  /** The built-in layer below this one. */
  preset: Config | undefined;
  /** Entries by table, then by scope. */
  private tables = new Map<string, Map<string, Entries>>();
  /** The entries that no clone shares. */
  private owned = new Set<Entries>();
  private writes: Write[] = [];
  /** Tables that are yet to be taken from another configuration. */
  private borrowed = new Map<string, () => Config>();

  clone(): Config {
    const copy = new Config();
    copy.preset = this.preset;
    copy.tables = new Map([...this.tables].map(([name, scopes]) => [name, new Map(scopes)]));
    copy.borrowed = new Map(this.borrowed);
    this.owned.clear();
    return copy;
  }

  /** Has a table start as that of `lender`, which is called only if the table is used, and must not change. */
  borrow({ name }: Table<unknown>, lender: () => Config): void {
    this.borrowed.set(name, lender);
  }

  get<T>({ name }: Table<T>, key: string, scope = GLOBAL): T | undefined {
    return this.scopesOf(name)?.get(scope)?.get(key) as T | undefined;
  }

  entries<T>({ name }: Table<T>, scope = GLOBAL): [string, T][] {
    return [...(this.scopesOf(name)?.get(scope) ?? [])] as [string, T][];
  }

  /** The entries of this layer, as the writes that would make them. */
  private *allEntries(): Generator<Write> {
    for (const name of [...this.tables.keys(), ...this.borrowed.keys()]) {
      for (const [scope, entries] of this.scopesOf(name) ?? []) {
        for (const [key, value] of entries) yield { scope, table: name, key, value };
      }
    }
  }

  put<T>({ name }: Table<T>, key: string, value: T, scope = GLOBAL): void {
    this.write({ scope, table: name, key, value });
  }

  remove({ name }: Table<unknown>, key: string, scope = GLOBAL): void {
    this.write({ scope, table: name, key });
  }

  /** The scopes in which a table has entries, the strongest first; with a URL, those that apply to it. */
  scopes({ name }: Table<unknown>, url?: string): string[] {
    const used = [...(this.scopesOf(name) ?? [])].filter(([, entries]) => entries.size > 0).map(([scope]) => scope);
    const patterns = used.flatMap((scope) => patternOf(scope) ?? []).sort(bySpecificity);
    const sites = patterns.filter((pattern) => url === undefined || siteMatches(pattern, url)).map(siteScope);
    return [...used.filter((scope) => scope === TAB), ...sites, ...used.filter((scope) => scope === GLOBAL)];
  }

  /** The value in the strongest scope that applies to a URL, or else the preset's. */
  lookUp<T>(source: Table<T>, key: string, url = ''): T | undefined {
    for (const scope of this.scopes(source, url)) {
      const value = this.get(source, key, scope);
      if (value !== undefined) return value;
    }
    return this.preset?.get(source, key);
  }

  option<T>(option: Option<T>, url?: string): T {
    return (this.lookUp(optionValues, option.name, url) as T | undefined) ?? option.default;
  }

  apply({ scope, table: name, key, value }: Write): void {
    let scopes = this.scopesOf(name);
    if (!scopes) this.tables.set(name, (scopes = new Map<string, Entries>()));
    let entries = scopes.get(scope);
    if (!entries || !this.owned.has(entries)) {
      this.owned.add((entries = new Map(entries)));
      scopes.set(scope, entries);
    }
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
  }

  /** Whether an entry already is what a write would make it. */
  has({ scope, table: name, key, value }: Write): boolean {
    const present = this.get({ name }, key, scope);
    return present === value || JSON.stringify(present) === JSON.stringify(value);
  }

  equals(other: Config): boolean {
    return this.isWithin(other) && other.isWithin(this);
  }

  get hasWrites(): boolean {
    return this.writes.length > 0;
  }

  /** The writes since this was last called. */
  takeWrites(): Write[] {
    return this.writes.splice(0);
  }

  private scopesOf(name: string): Map<string, Entries> | undefined {
    const lender = this.borrowed.get(name);
    if (lender) this.tables.set(name, new Map(lender().scopesOf(name)));
    this.borrowed.delete(name);
    return this.tables.get(name);
  }

  private write(write: Write): void {
    this.apply(write);
    this.writes.push(write);
  }

  private isWithin(other: Config): boolean {
    for (const entry of this.allEntries()) if (!other.has(entry)) return false;
    return true;
  }
}
