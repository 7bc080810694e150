import * as z from 'zod/mini';
import { groupBy } from '@/lib/core/text/group';
import { canonical, type Replica, replicaSchema, type Seen, seenSchema } from './replica';

/** Raise this when an older version could misread what is sent. It then stops syncing until it is updated. */
const FORMAT = 1;
export const QUOTA = { item: 8192, total: 102_400 };

export type Items = Record<string, unknown>;

/** Items arrive one by one and in any order, so each says which copy it belongs to. Its key is `<device>.<index>`. */
const chunkSchema = z.object({
  format: z.literal(FORMAT),
  seen: seenSchema,
  sum: z.string(),
  count: z.int(),
  data: z.string(),
});

/** What one device has put into `storage.sync`. */
export interface Copy {
  device: string;
  keys: string[];
  /** What each of its readable items claims to hold. */
  claims: Seen[];
  /** Absent unless all of it has arrived, undamaged. */
  replica?: Replica;
}

/** As the browsers count it. All that we write is ASCII, with nothing that JSON escapes. */
export function sizeOf(items: Items): number {
  // To Chromium a time is a fraction, which it writes at greater length.
  const lengthOf = (value: unknown): number => JSON.stringify(value).replace(/:\d{10,}/g, '$&.0e+12').length;
  return Object.entries(items).reduce((sum, [key, value]) => sum + key.length + lengthOf(value), 0);
}

export function isNewer(items: Items): boolean {
  const newer = z.object({ format: z.number().check(z.gt(FORMAT)) });
  return Object.values(items).some((value) => newer.safeParse(value).success);
}

const toBase64 = (bytes: ArrayBuffer): string =>
  btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));

const through = (data: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

export async function pack(replica: Replica, device: string): Promise<Items> {
  const json = new TextEncoder().encode(canonical(replica));
  const data = toBase64(await through(json, new CompressionStream('gzip')).arrayBuffer());
  const sum = toBase64(await crypto.subtle.digest('SHA-256', json)).slice(0, 12);
  const head = { format: FORMAT, seen: replica.seen, sum };
  const room = Math.max(1, QUOTA.item - sizeOf({ [`${device}.999`]: { ...head, count: 999, data: '' } }));
  const count = Math.ceil(data.length / room);
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${device}.${index}`,
      { ...head, count, data: data.slice(index * room, (index + 1) * room) },
    ]),
  );
}

async function unpack(items: Items, device: string): Promise<Replica | undefined> {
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
    return replicaSchema.parse(await through(bytes, new DecompressionStream('gzip')).json());
  } catch {
    // gzip's checksum has found damage.
    return undefined;
  }
}

export function readCopies(items: Items): Promise<Copy[]> {
  const byDevice = groupBy(Object.keys(items).sort(), (key) => key.replace(/\.\d+$/, ''));
  return Promise.all(
    [...byDevice].map(async ([device, keys]) => ({
      device,
      keys,
      claims: keys.flatMap((key) => chunkSchema.safeParse(items[key]).data ?? []).map(({ seen }) => seen),
      replica: await unpack(items, device),
    })),
  );
}
