import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { encodeSegment, eraseRow, pageAt, type Segment, type VisitedPage } from './segment';

/** The index is only a copy of the browser's history, so a database of any other version is deleted and rebuilt. */
const DATABASE_VERSION = 1;
const DATABASE_NAME = 'history-index';
const PAGES_PER_SEGMENT = 4096;
/** The first segment is small so that it loads quickly: its high-weight pages answer most first keystrokes. */
const PAGES_IN_FIRST_SEGMENT = 512;

export interface SegmentInfo {
  id: string;
  /** The highest weight of any page in the segment. */
  heaviest: number;
}

export interface SegmentCatalog {
  segments: SegmentInfo[];
  builtAt: number;
  /** Visits after this time are in no segment yet. */
  until: number;
}

interface HistoryDatabaseSchema extends DBSchema {
  catalog: { key: 'current'; value: SegmentCatalog };
  segments: { key: string; value: Segment };
  /** A hash of each row's URL. Hashes are stored separately so that a deletion reads only the segments it changes. */
  hashes: { key: string; value: Int32Array };
}

function hashOf(url: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < url.length; at++) hash = Math.imul(hash ^ url.charCodeAt(at), 0x01000193);
  return hash;
}

/** The index on disk, and the segments that have been read from it. */
export class HistoryDatabase {
  private readonly segmentCache = new Map<string, Promise<Segment | undefined>>();
  private connection?: Promise<IDBPDatabase<HistoryDatabaseSchema>>;

  private open(): Promise<IDBPDatabase<HistoryDatabaseSchema>> {
    const dropConnection = () => {
      this.connection = undefined;
    };
    this.connection ??= openDB<HistoryDatabaseSchema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(db) {
        for (const store of Array.from(db.objectStoreNames)) db.deleteObjectStore(store);
        for (const store of ['catalog', 'segments', 'hashes'] as const) db.createObjectStore(store);
      },
      terminated: dropConnection,
    }).catch((error: unknown) => {
      dropConnection();
      // Opening fails after a downgrade, because the stored version is newer. The next attempt creates a new database.
      indexedDB.deleteDatabase(DATABASE_NAME);
      throw error;
    });
    return this.connection;
  }

  async readCatalog(): Promise<SegmentCatalog | undefined> {
    const db = await this.open().catch(() => this.open());
    return db.get('catalog', 'current');
  }

  readSegment(id: string): Promise<Segment | undefined> {
    const segment = this.segmentCache.get(id) ?? this.open().then((db) => db.get('segments', id));
    this.segmentCache.set(id, segment);
    return segment;
  }

  /** Stores pages as new segments. Each write is awaited, which lets searches run in between. */
  async addPages(pages: VisitedPage[]): Promise<SegmentInfo[]> {
    const db = await this.open();
    const rest = pages.toSorted((a, b) => b.weight - a.weight);
    const added: SegmentInfo[] = [];
    while (rest.length) {
      const part = rest.splice(0, added.length ? PAGES_PER_SEGMENT : PAGES_IN_FIRST_SEGMENT);
      const id = crypto.randomUUID();
      const hashes = Int32Array.from(part, (page) => hashOf(page.url));
      await db.put('hashes', hashes, id);
      await db.put('segments', encodeSegment(part), id);
      added.push({ id, heaviest: part[0]!.weight });
    }
    return added;
  }

  /** Stores the catalog, and deletes every segment that the catalog does not list. */
  async replaceCatalog(catalog: SegmentCatalog | undefined): Promise<void> {
    const kept = new Set(catalog?.segments.map(({ id }) => id));
    const transaction = (await this.open()).transaction(['catalog', 'segments', 'hashes'], 'readwrite');
    const catalogs = transaction.objectStore('catalog');
    await (catalog ? catalogs.put(catalog, 'current') : catalogs.clear());
    for (const id of await transaction.objectStore('hashes').getAllKeys()) {
      if (kept.has(id)) continue;
      this.segmentCache.delete(id);
      await Promise.all([transaction.objectStore('segments').delete(id), transaction.objectStore('hashes').delete(id)]);
    }
    await transaction.done;
  }

  async writeCatalog(catalog: SegmentCatalog): Promise<void> {
    await (await this.open()).put('catalog', catalog, 'current');
  }

  /** Erases pages from every segment, including the segments of an unfinished rebuild. */
  async erasePages(urls: Set<string>): Promise<void> {
    const db = await this.open();
    const urlHashes = new Set(Array.from(urls, hashOf));
    for (const id of await db.getAllKeys('hashes')) {
      const hashes = await db.get('hashes', id);
      const segment = hashes?.some((hash) => urlHashes.has(hash)) && (await this.readSegment(id));
      if (!hashes || !segment) continue;
      hashes.forEach((hash, row) => {
        if (!urlHashes.has(hash) || !urls.has(pageAt(segment, row).url)) return;
        eraseRow(segment, row);
        hashes[row] = 0;
      });
      await db.put('segments', segment, id);
      await db.put('hashes', hashes, id);
    }
  }
}
