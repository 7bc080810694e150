import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { encodeSegment, erase, pageAt, type Segment, type Visited } from './segment';

/** The index is a copy of the browser's data, so a database of any other format is dropped and built again. */
const FORMAT = 1;
const NAME = 'history-index';
const SEGMENT_PAGES = 4096;
/** The heaviest pages answer most first keystrokes, so they get a segment that is quick to read. */
const FIRST_SEGMENT_PAGES = 512;

export interface SegmentInfo {
  id: string;
  heaviest: number;
}

export interface Catalog {
  segments: SegmentInfo[];
  builtAt: number;
  /** Visits after this time are in no segment yet. */
  until: number;
}

interface Schema extends DBSchema {
  catalog: { key: 'current'; value: Catalog };
  segments: { key: string; value: Segment };
  /** A hash of each row's URL, apart from the segment, so that a deletion reads only the segments that it changes. */
  hashes: { key: string; value: Int32Array };
}

function hashOf(url: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < url.length; at++) hash = Math.imul(hash ^ url.charCodeAt(at), 0x01000193);
  return hash;
}

/** The index on disk, and the segments that have been read from it. */
export class Database {
  private readonly loaded = new Map<string, Promise<Segment | undefined>>();
  private connection?: Promise<IDBPDatabase<Schema>>;

  private open(): Promise<IDBPDatabase<Schema>> {
    const forget = () => (this.connection = undefined);
    this.connection ??= openDB<Schema>(NAME, FORMAT, {
      upgrade(db) {
        for (const store of Array.from(db.objectStoreNames)) db.deleteObjectStore(store);
        for (const store of ['catalog', 'segments', 'hashes'] as const) db.createObjectStore(store);
      },
      terminated: forget,
    }).catch((error: unknown) => {
      forget();
      // After a downgrade the stored format is newer than ours. The next attempt starts afresh.
      indexedDB.deleteDatabase(NAME);
      throw error;
    });
    return this.connection;
  }

  async catalog(): Promise<Catalog | undefined> {
    const db = await this.open().catch(() => this.open());
    return db.get('catalog', 'current');
  }

  segment(id: string): Promise<Segment | undefined> {
    const segment = this.loaded.get(id) ?? this.open().then((db) => db.get('segments', id));
    this.loaded.set(id, segment);
    return segment;
  }

  /** Stores pages as new segments. Each write is awaited, which lets searches run in between. */
  async add(pages: Visited[]): Promise<SegmentInfo[]> {
    const db = await this.open();
    const rest = pages.toSorted((a, b) => b.weight - a.weight);
    const added: SegmentInfo[] = [];
    while (rest.length) {
      const part = rest.splice(0, added.length ? SEGMENT_PAGES : FIRST_SEGMENT_PAGES);
      const id = crypto.randomUUID();
      const hashes = Int32Array.from(part, (page) => hashOf(page.url));
      await db.put('hashes', hashes, id);
      await db.put('segments', encodeSegment(part), id);
      added.push({ id, heaviest: part[0]!.weight });
    }
    return added;
  }

  /** Makes this the stored catalog, and drops every segment that it does not list. */
  async replace(catalog: Catalog | undefined): Promise<void> {
    const kept = new Set(catalog?.segments.map(({ id }) => id));
    const change = (await this.open()).transaction(['catalog', 'segments', 'hashes'], 'readwrite');
    const catalogs = change.objectStore('catalog');
    await (catalog ? catalogs.put(catalog, 'current') : catalogs.clear());
    for (const id of await change.objectStore('hashes').getAllKeys()) {
      if (kept.has(id)) continue;
      this.loaded.delete(id);
      await Promise.all([change.objectStore('segments').delete(id), change.objectStore('hashes').delete(id)]);
    }
    await change.done;
  }

  async extend(catalog: Catalog): Promise<void> {
    await (await this.open()).put('catalog', catalog, 'current');
  }

  /** Erases pages from every segment, those of an unfinished build too. */
  async erase(urls: Set<string>): Promise<void> {
    const db = await this.open();
    const wanted = new Set(Array.from(urls, hashOf));
    for (const id of await db.getAllKeys('hashes')) {
      const hashes = await db.get('hashes', id);
      const segment = hashes?.some((hash) => wanted.has(hash)) && (await this.segment(id));
      if (!hashes || !segment) continue;
      hashes.forEach((hash, row) => {
        if (!wanted.has(hash) || !urls.has(pageAt(segment, row).url)) return;
        erase(segment, row);
        hashes[row] = 0;
      });
      await db.put('segments', segment, id);
      await db.put('hashes', hashes, id);
    }
  }
}
