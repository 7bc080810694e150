import { browser } from 'wxt/browser';
import { inTurn } from '@/lib/core/messaging/timing';
import { Database, type Catalog, type SegmentInfo } from './database.background';
import { hasVisitsBefore, readAll, readSince } from './read.background';
import { encodeSegment, type Segment, type Visited } from './segment';

/** Weights age, and imported visits carry old dates: a rebuild sees to both. */
const REBUILD_AFTER = 86_400_000;
/** A page's title arrives after its visit, so the newest visits are read again. */
const SETTLING_TIME = 60_000;
const RECENT_TO_STORE = 200;
const MOST_RECENT = 5000;
/** About 100,000 pages. Any beyond are read only when a search gets to them. */
const WARM_SEGMENTS = 40;
/** In `storage.session`, which is emptied whenever deletions may have gone unseen: on exit, disabling and update. */
const WATCHED = 'historyIndexWatched';

/**
 * Keeps a searchable copy of the browser's history. New visits are fetched when they are needed,
 * so that browsing does not wake the worker. Changes run one at a time, and searches do not wait for them.
 */
export class HistoryIndex {
  readonly database = new Database();
  /** Heaviest first. */
  segments: SegmentInfo[] = [];
  /** The visits that no stored segment holds yet. */
  recent?: Segment;
  /** Deleted by the user, and still being erased here. */
  readonly removed = new Set<string>();
  /** False while the segments may hold pages that were deleted when Vimana was not running. */
  watched = false;
  /** Set while the history is being read: resolves after the next batch. */
  building?: Promise<unknown>;
  /** Resolves when `recent` has what was visited before the last `refresh`. */
  caughtUp: Promise<unknown> = Promise.resolve();

  private catalog?: Catalog;
  private opened?: Promise<void>;
  private warm?: Promise<void>;
  private readonly change = inTurn();
  private clearings = 0;

  private use(catalog: Catalog | undefined): void {
    this.catalog = catalog;
    this.show(catalog?.segments ?? []);
  }

  private show(segments: SegmentInfo[]): void {
    this.segments = segments.toSorted((a, b) => b.heaviest - a.heaviest);
  }

  /** Reads the stored index's catalog, and starts on its first segment. It asks the browser for no history. */
  private open(): Promise<void> {
    return (this.opened ??= this.change(async () => {
      const [catalog, session] = await Promise.all([this.database.catalog(), browser.storage.session.get(WATCHED)]);
      this.watched = !catalog || session[WATCHED] === true;
      this.use(catalog);
      if (this.segments[0]) this.database.segment(this.segments[0].id).catch(() => undefined);
    }));
  }

  /** Resolves as soon as the stored index can be searched. Catching up and rebuilding go on behind. */
  async refresh(): Promise<void> {
    await this.open();
    this.caughtUp = this.change(() => this.catchUp());
    if (!this.catalog || !this.watched || Date.now() - this.catalog.builtAt > REBUILD_AFTER) this.rebuild();
  }

  private async catchUp(): Promise<void> {
    const { catalog, clearings } = this;
    if (!catalog) return;
    const now = Date.now();
    const pages = await readSince(catalog.until, MOST_RECENT);
    if (clearings !== this.clearings) return;
    this.recent = encodeSegment(pages.sort((a, b) => b.weight - a.weight));
    if (pages.length === MOST_RECENT) this.rebuild();
    else if (pages.length >= RECENT_TO_STORE) void this.change(() => this.store(pages, now - SETTLING_TIME));
  }

  private async store(pages: Visited[], until: number): Promise<void> {
    const { catalog, clearings } = this;
    if (!catalog || this.building || until <= catalog.until) return;
    const added = await this.database.add(pages.filter((page) => page.lastVisit <= until + 1));
    const extended = { ...catalog, until, segments: [...catalog.segments, ...added] };
    await this.database.extend(extended);
    if (clearings === this.clearings) this.use(extended);
  }

  private rebuild(): void {
    if (this.building) return;
    const { clearings } = this;
    const builtAt = Date.now();
    const built: Catalog = { builtAt, until: builtAt - SETTLING_TIME, segments: [] };
    const batches = readAll();
    const step = async (): Promise<void> => {
      const batch = await batches.next();
      if (!batch.done) built.segments.push(...(await this.database.add(batch.value)));
      else await this.database.replace(built);
      if (clearings !== this.clearings) return;
      if (batch.done) return this.adopt(built);
      // An old index serves until the new one is whole. Without one, a part is better than nothing.
      if (!this.catalog) this.show(built.segments);
      next();
    };
    const next = () => {
      const building = this.change(step).finally(() => {
        if (this.building === building) this.building = undefined;
      });
      this.building = building;
    };
    next();
  }

  private async adopt(catalog: Catalog): Promise<void> {
    this.use(catalog);
    this.watched = true;
    await browser.storage.session.set({ [WATCHED]: true });
    await this.catchUp();
  }

  /** Reads segments before a search needs them, in the pause between opening the line and typing. */
  warmUp(): void {
    this.warm ??= (async () => {
      for (const { id } of this.segments.slice(0, WARM_SEGMENTS)) await this.database.segment(id);
    })();
  }

  /** A browser that clears its history on exit tells nobody. */
  async dropIfCleared(): Promise<void> {
    const catalog = await this.database.catalog();
    if (catalog && !(await hasVisitsBefore(catalog.builtAt))) await this.clear();
  }

  remove(urls: string[]): Promise<void> {
    for (const url of urls) this.removed.add(url);
    // Firefox reports each page apart. The first change to run erases all that have come by then.
    return this.change(async () => {
      const erased = new Set(this.removed);
      if (!erased.size) return;
      await this.database.erase(erased);
      await this.catchUp();
      for (const url of erased) this.removed.delete(url);
    });
  }

  clear(): Promise<void> {
    const forget = () => {
      this.recent = undefined;
      this.use(undefined);
    };
    this.clearings++;
    this.building = undefined;
    forget();
    return this.change(() => {
      forget();
      return this.database.replace(undefined);
    });
  }
}
