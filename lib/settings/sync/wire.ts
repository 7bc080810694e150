import * as z from 'zod/mini';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { groupBy } from '@/lib/core/text/group';
import { isReplicaEmpty, type Replica, replicaSchema, type SeenEdits, seenEditsSchema } from './replica';

/**
 * Raise this when an older version could misread the uploaded data. That version then stops syncing until it is
 * updated.
 */
const SYNC_FORMAT = 1;
export const SYNC_QUOTA_BYTES = { item: 8192, total: 102_400 };

export type SyncItems = Record<string, unknown>;

/**
 * One item of `storage.sync`, under the key `<device>.<index>`. Items arrive one by one and in any order, so each says
 * which copy it belongs to: `sum` is a hash of the whole replica, and `count` is the copy's number of items. `data` is
 * a slice of the gzipped replica in base64.
 */
const chunkSchema = z.object({
  format: z.literal(SYNC_FORMAT),
  seen: seenEditsSchema,
  sum: z.string(),
  count: z.int(),
  data: z.string(),
});

/** What one device has put into `storage.sync`. */
export interface DeviceCopy {
  device: string;
  keys: string[];
  /** The `seen` field of each readable item: the edits that the copy claims to include. */
  claims: SeenEdits[];
  /** Absent unless all of the copy's items have arrived undamaged. */
  replica?: Replica;
}

/**
 * Returns the size in bytes that browsers count against the quota. Characters equal bytes here, because Vimana writes
 * only ASCII that JSON does not escape.
 */
export function quotaBytesOf(items: SyncItems): number {
  // Chromium stores a timestamp as a floating-point number, and writes it in the longer exponent notation.
  const lengthOf = (value: unknown): number => JSON.stringify(value).replace(/:\d{10,}/g, '$&.0e+12').length;
  return Object.entries(items).reduce((sum, [key, value]) => sum + key.length + lengthOf(value), 0);
}

export function hasNewerFormat(items: SyncItems): boolean {
  const newer = z.object({ format: z.number().check(z.gt(SYNC_FORMAT)) });
  return Object.values(items).some((value) => newer.safeParse(value).success);
}

/**
 * Devices ignore an empty copy, so a replica that is meant to be empty is uploaded with one entry that holds no data.
 * The entry's time is 0, which every replica has seen, so each merge deletes it.
 */
export function withEmptyMarker(replica: Replica): Replica {
  return isReplicaEmpty(replica) ? { ...replica, parts: { empty: [['', '', 0, 'true']] } } : replica;
}

const toBase64 = (bytes: ArrayBuffer): string =>
  btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));

const pipeThrough = (data: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

export async function packReplica(replica: Replica, device: string): Promise<SyncItems> {
  const json = new TextEncoder().encode(canonicalJson(replica));
  const data = toBase64(await pipeThrough(json, new CompressionStream('gzip')).arrayBuffer());
  const sum = toBase64(await crypto.subtle.digest('SHA-256', json)).slice(0, 12);
  const head = { format: SYNC_FORMAT, seen: replica.seen, sum };
  const charactersPerItem = Math.max(
    1,
    SYNC_QUOTA_BYTES.item - quotaBytesOf({ [`${device}.999`]: { ...head, count: 999, data: '' } }),
  );
  const count = Math.ceil(data.length / charactersPerItem);
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${device}.${index}`,
      { ...head, count, data: data.slice(index * charactersPerItem, (index + 1) * charactersPerItem) },
    ]),
  );
}

async function unpackReplica(items: SyncItems, device: string): Promise<Replica | undefined> {
  const chunkAt = (index: number): z.output<typeof chunkSchema> | undefined =>
    chunkSchema.safeParse(items[`${device}.${index}`]).data;
  const first = chunkAt(0);
  let data = '';
  for (let index = 0; index < (first?.count ?? 1); index++) {
    const chunk = chunkAt(index);
    if (!chunk || chunk.sum !== first?.sum) return undefined;
    data += chunk.data;
  }
  try {
    const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return replicaSchema.parse(await pipeThrough(bytes, new DecompressionStream('gzip')).json());
  } catch {
    // The data is damaged, as when gzip's checksum does not match.
    return undefined;
  }
}

export function readCopies(items: SyncItems): Promise<DeviceCopy[]> {
  const byDevice = groupBy(Object.keys(items).sort(), (key) => key.replace(/\.\d+$/, ''));
  return Promise.all(
    [...byDevice].map(async ([device, keys]) => ({
      device,
      keys,
      claims: keys.flatMap((key) => chunkSchema.safeParse(items[key]).data ?? []).map(({ seen }) => seen),
      replica: await unpackReplica(items, device),
    })),
  );
}
