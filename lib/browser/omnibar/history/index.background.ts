import { browser } from 'wxt/browser';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { HistoryDatabase, type SegmentCatalog, type SegmentInfo } from './database.background';
import { hasVisitsBefore, readAllHistory, readHistorySince } from './read.background';
import { encodeSegment, type Segment, type VisitedPage } from './segment';

/** A periodic rebuild refreshes the weights, which decay with time, and finds imported visits, which have old dates. */
const REBUILD_AFTER_MS = 86_400_000;
/** Visits newer than this are read again later, because the browser records a page's title after its visit. */
const TITLE_DELAY_MS = 60_000;
const MIN_RECENT_PAGES_TO_STORE = 200;
const MAX_RECENT_PAGES = 5000;
/** About 100,000 pages. Further segments are read only when a search reaches them. */
const MAX_PRELOADED_SEGMENTS = 40;
/**
 * The key of `hasSeenAllDeletions` in `storage.session`. The browser clears that storage whenever Vimana may have
 * missed deletions: when the browser exits, and when the extension is disabled or updated.
 */
const DELETIONS_SEEN_KEY = 'historyIndexWatched';

/**
 * Keeps a searchable copy of the browser's history. New visits are fetched when they are needed,
 * so that browsing does not wake the worker. Changes run one at a time, and searches do not wait for them.
 */
export class HistoryIndex {
  readonly database = new HistoryDatabase();
  /** Sorted by weight, highest first. */
  segments: SegmentInfo[] = [];
  /** The visits that no stored segment holds yet. */
  recent?: Segment;
  /** URLs that the user has deleted from the history, and that are not yet erased from the index. */
  readonly urlsBeingErased = new Set<string>();
  /** False while the segments may hold pages that were deleted when Vimana was not running. */
  hasSeenAllDeletions = false;
  /** Set while the history is being read: resolves after the next batch. */
  building?: Promise<unknown>;
  /** Resolves when `recent` includes the pages visited before the latest call of `refresh`. */
  recentVisitsRead: Promise<unknown> = Promise.resolve();

  private catalog?: SegmentCatalog;
  private opened?: Promise<void>;
  private preloading?: Promise<void>;
  private readonly enqueue = createTaskQueue();
  private clearCount = 0;

  private setCatalog(catalog: SegmentCatalog | undefined): void {
    this.catalog = catalog;
    this.setSegments(catalog?.segments ?? []);
  }

  private setSegments(segments: SegmentInfo[]): void {
    this.segments = segments.toSorted((a, b) => b.heaviest - a.heaviest);
  }

  /** Reads the stored catalog and starts loading the first segment, without querying the browser's history. */
  private open(): Promise<void> {
    this.opened ??= this.enqueue(async () => {
      const [catalog, session] = await Promise.all([
        this.database.readCatalog(),
        browser.storage.session.get(DELETIONS_SEEN_KEY),
      ]);
      this.hasSeenAllDeletions = !catalog || session[DELETIONS_SEEN_KEY] === true;
      this.setCatalog(catalog);
      if (this.segments[0]) this.database.readSegment(this.segments[0].id).catch(() => undefined);
    });
    return this.opened;
  }

  /** Resolves as soon as the stored index can be searched. Reading new visits and rebuilding continue afterwards. */
  async refresh(): Promise<void> {
    await this.open();
    this.recentVisitsRead = this.enqueue(() => this.readRecentVisits());
    if (!this.catalog || !this.hasSeenAllDeletions || Date.now() - this.catalog.builtAt > REBUILD_AFTER_MS)
      this.rebuild();
  }

  private async readRecentVisits(): Promise<void> {
    const { catalog, clearCount } = this;
    if (!catalog) return;
    const now = Date.now();
    const pages = await readHistorySince(catalog.until, MAX_RECENT_PAGES);
    if (clearCount !== this.clearCount) return;
    this.recent = encodeSegment(pages.sort((a, b) => b.weight - a.weight));
    if (pages.length === MAX_RECENT_PAGES) this.rebuild();
    else if (pages.length >= MIN_RECENT_PAGES_TO_STORE)
      void this.enqueue(() => this.storeRecentPages(pages, now - TITLE_DELAY_MS));
  }

  private async storeRecentPages(pages: VisitedPage[], until: number): Promise<void> {
    const { catalog, clearCount } = this;
    if (!catalog || this.building || until <= catalog.until) return;
    const added = await this.database.addPages(pages.filter((page) => page.lastVisit <= until + 1));
    const extended = { ...catalog, until, segments: [...catalog.segments, ...added] };
    await this.database.writeCatalog(extended);
    if (clearCount === this.clearCount) this.setCatalog(extended);
  }

  private rebuild(): void {
    if (this.building) return;
    const { clearCount } = this;
    const builtAt = Date.now();
    const built: SegmentCatalog = { builtAt, until: builtAt - TITLE_DELAY_MS, segments: [] };
    const batches = readAllHistory();
    const indexNextBatch = async (): Promise<void> => {
      const batch = await batches.next();
      if (!batch.done) built.segments.push(...(await this.database.addPages(batch.value)));
      else await this.database.replaceCatalog(built);
      if (clearCount !== this.clearCount) return;
      if (batch.done) return this.finishRebuild(built);
      // Searches use the old index until the new index is complete. Without an old index, they use the finished part.
      if (!this.catalog) this.setSegments(built.segments);
      queueNextBatch();
    };
    const queueNextBatch = () => {
      const building = this.enqueue(indexNextBatch).finally(() => {
        if (this.building === building) this.building = undefined;
      });
      this.building = building;
    };
    queueNextBatch();
  }

  private async finishRebuild(catalog: SegmentCatalog): Promise<void> {
    this.setCatalog(catalog);
    this.hasSeenAllDeletions = true;
    await browser.storage.session.set({ [DELETIONS_SEEN_KEY]: true });
    await this.readRecentVisits();
  }

  /** Loads segments before a search needs them, in the pause between opening the command line and typing. */
  preloadSegments(): void {
    this.preloading ??= (async () => {
      for (const { id } of this.segments.slice(0, MAX_PRELOADED_SEGMENTS)) await this.database.readSegment(id);
    })();
  }

  /** Clears the index if the history was cleared: a browser that clears its history on exit fires no event. */
  async dropIfCleared(): Promise<void> {
    const catalog = await this.database.readCatalog();
    if (catalog && !(await hasVisitsBefore(catalog.builtAt))) await this.clear();
  }

  remove(urls: string[]): Promise<void> {
    for (const url of urls) this.urlsBeingErased.add(url);
    // Firefox fires one event for each page. The first queued task erases all the pages reported by then.
    return this.enqueue(async () => {
      const erased = new Set(this.urlsBeingErased);
      if (!erased.size) return;
      await this.database.erasePages(erased);
      await this.readRecentVisits();
      for (const url of erased) this.urlsBeingErased.delete(url);
    });
  }

  clear(): Promise<void> {
    const resetMemory = () => {
      this.recent = undefined;
      this.setCatalog(undefined);
    };
    this.clearCount++;
    this.building = undefined;
    resetMemory();
    return this.enqueue(() => {
      resetMemory();
      return this.database.replaceCatalog(undefined);
    });
  }
}
