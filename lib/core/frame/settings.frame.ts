import { browser } from 'wxt/browser';
import type { Table } from '@/lib/core/config/config';
import type { Option } from '@/lib/core/config/option';
import { type Layer, type Snapshot, SNAPSHOT_KEY } from '@/lib/core/config/snapshot';
import type { EngineSettings } from '@/lib/core/keys/engine';
import type { Cursor } from '@/lib/core/keys/trie';
import type { MapMode } from '@/lib/core/keys/types';
import type { whereAmI } from '@/lib/core/messaging/frames.background';
import { insist } from '@/lib/core/messaging/send';
import type { snapshotForTab } from '@/lib/core/rc/publish.background';

interface Active {
  url: string;
  layers: Layer[];
  tables: Map<string, Record<string, unknown>>;
  engine?: EngineSettings;
}

/** The configuration as it applies to this frame now. Site rules go by the tab's URL, in subframes too. */
export class Settings {
  /** Something here depends on the configuration. Until then, it is not even parsed. */
  inUse = false;
  /** Called whenever the configuration has been read anew. */
  readonly onLoad: (() => void)[] = [];
  private json: string | undefined;
  private all: Layer[] | undefined;
  private cache: Active | undefined;
  private tabUrl: string | undefined;
  private loads = 0;

  get ready(): boolean {
    return this.json !== undefined;
  }

  async load(): Promise<void> {
    const load = ++this.loads;
    const stored = (await browser.storage.local.get(SNAPSHOT_KEY))[SNAPSHOT_KEY] as Snapshot | undefined;
    const whole = typeof stored?.json === 'string' && !stored.partial;
    const json = whole ? stored.json : await insist<typeof snapshotForTab>('config.snapshot', null);
    if (load === this.loads || !this.ready) [this.json, this.all, this.cache] = [json, undefined, undefined];
    this.inUse ||= !whole;
    for (const listener of this.onLoad) listener();
  }

  /** A frame from another origin cannot see the tab's URL. Where site rules need it, this asks the background. */
  locate(): Promise<void> | undefined {
    if (this.topUrl() || !this.layers().some(({ site }) => site)) return undefined;
    return insist<typeof whereAmI>('frame.where', null).then(({ tabUrl }) => void (this.tabUrl = tabUrl));
  }

  /** `settings.option<typeof scrollstep>('scrollstep')` */
  option<O extends Option<unknown>>(name: O['name']): O['default'] {
    return this.active().layers.find(({ options }) => options?.[name] !== undefined)?.options?.[name];
  }

  /** The entries of a table that was declared `inPage`. */
  table<T extends Table<unknown>>(name: string): Record<string, T['value']> {
    const { layers, tables } = this.active();
    if (!tables.has(name))
      tables.set(
        name,
        Object.assign(
          Object.create(null) as object,
          ...layers.map((layer) => layer.tables?.[name]).reverse(),
        ) as Record<string, unknown>,
      );
    return tables.get(name) ?? {};
  }

  mappings(mode: MapMode, builtinOnly = false): Cursor {
    return this.active()
      .layers.slice(builtinOnly ? -1 : 0)
      .flatMap(({ maps }) => maps?.[mode] ?? []);
  }

  engine(): EngineSettings {
    return (this.active().engine ??= {
      timeout: this.option('timeout') ? Number(this.option('timeoutlen')) : Infinity,
      maxmapdepth: Number(this.option('maxmapdepth')),
      countlimit: Number(this.option('countlimit')),
      langmap: Object.fromEntries(
        ((this.option('langmap') ?? []) as string[]).map((pair) => [...pair] as [string, string]),
      ),
    });
  }

  private layers(): Layer[] {
    this.inUse = true;
    return (this.all ??= JSON.parse(this.json ?? '[]') as Layer[]);
  }

  private topUrl(): string | undefined {
    try {
      return window.top?.location.href;
    } catch {
      return undefined;
    }
  }

  private active(): Active {
    const all = this.layers();
    // Read at each use, so that a single-page application needs no watching.
    const url = all.some(({ site }) => site)
      ? (this.topUrl() ?? this.tabUrl ?? `${[...(location.ancestorOrigins ?? [])].at(-1)}/`)
      : '';
    if (this.cache?.url !== url)
      this.cache = { url, layers: all.filter(({ site }) => !site || new RegExp(...site).test(url)), tables: new Map() };
    return this.cache;
  }
}
