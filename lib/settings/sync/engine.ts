import * as z from 'zod/mini';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { type CollisionResolution, resolveCollision } from './collisions';
import { type LineSettingsReader, mergeReplicas } from './merge';
import {
  EMPTY_REPLICA,
  includesAllEdits,
  isReplicaEmpty,
  recordLocalChanges,
  type Replica,
  replicaSchema,
  type SyncedData,
  syncedDataOf,
  syncedDataSchema,
} from './replica';
import {
  type DeviceCopy,
  hasNewerFormat,
  packReplica,
  quotaBytesOf,
  readCopies,
  SYNC_QUOTA_BYTES,
  type SyncItems,
  withEmptyMarker,
} from './wire';

/**
 * One upload takes at most two writes, so this interval stays well within the limits of `storage.sync`: 120 writes a
 * minute and 1,800 an hour.
 */
export const MIN_UPLOAD_INTERVAL_MS = 10_000;

const FIRST_RELEASE_TABLES = ['quickmarks', 'globalmarks', 'macros'];

export const syncStateSchema = z.object({
  /** This device's id. */
  device: z.string(),
  replica: replicaSchema,
  /**
   * Present only while the result of a merge is being written into the user's data. `merged` is that result, and `over`
   * is the user's data before the write.
   */
  applying: z.optional(z.object({ merged: replicaSchema, over: syncedDataSchema })),
  /** The replica is empty because of `:sanitize`, a drained queue or another device's deletions, so it may be sent. */
  isEmptyOnPurpose: z.optional(z.boolean()),
  /** The tables whose values in the replica have been written into the user's data. The first release records none. */
  tables: z.optional(z.array(z.string())),
  /** When a sync round last wrote to `storage.sync`. */
  sentAt: z.number(),
});
export type SyncState = z.output<typeof syncStateSchema>;
export const INITIAL_SYNC_STATE: SyncState = { device: '', replica: EMPTY_REPLICA, sentAt: 0 };

/** The clock and the storage that a sync round uses. Tests replace them with simulated ones. */
export interface SyncHost {
  now(): number;
  newDevice(): string;
  settings: LineSettingsReader;
  remote: { get(): Promise<SyncItems>; set(items: SyncItems): Promise<void>; remove(keys: string[]): Promise<void> };
  state: { read(): Promise<SyncState>; write(state: SyncState): Promise<unknown> };
  /** The tables that become empty in ordinary use, as a queue does. */
  drainingTables: string[];
  /** Returns the user's data, or undefined if sync is switched off. */
  read(): Promise<SyncedData | undefined>;
  /** Whether this version of Vimana can store every value in `data`. */
  understands(data: SyncedData): boolean;
  /** Replaces the user's data. Fails if the user's data no longer equals `before`. */
  write(data: SyncedData, before: SyncedData): Promise<void>;
}

/**
 * How a sync round ended.
 *
 * - `arriving`: another device's copy has edits that this device could not read yet.
 * - `newer`: another device wrote data that this version cannot read or store.
 * - `waiting`: the upload must wait for `MIN_UPLOAD_INTERVAL_MS` to pass.
 * - `full`: the upload would exceed the quota.
 */
export type SyncOutcome =
  | { kind: 'off' | 'synced' | 'arriving' | 'newer' }
  | { kind: 'waiting'; milliseconds: number }
  | { kind: 'full'; bytes: number };

const omitKeys = (items: SyncItems, keys: string[]): SyncItems =>
  Object.fromEntries(Object.entries(items).filter(([key]) => !keys.includes(key)));

interface RemoteChange {
  set: SyncItems;
  remove: string[];
}

/** Writes before it removes if the quota allows that, so that an interruption leaves a whole copy. */
export async function replaceRemoteItems(
  host: SyncHost,
  items: SyncItems,
  { set, remove }: RemoteChange,
): Promise<void> {
  const hasItemsToSet = Object.keys(set).length > 0;
  const fitsBeforeRemoval = quotaBytesOf({ ...items, ...set }) <= SYNC_QUOTA_BYTES.total;
  if (hasItemsToSet && fitsBeforeRemoval) await host.remote.set(set);
  if (remove.length > 0) await host.remote.remove(remove);
  if (hasItemsToSet && !fitsBeforeRemoval) await host.remote.set(set);
}

/** Returns the items to set and to remove so that `storage.sync` holds exactly one copy of this replica. */
async function planUpload(device: string, replica: Replica, copies: DeviceCopy[]): Promise<RemoteChange> {
  const ownKeys = copies.find((copy) => copy.device === device)?.keys ?? [];
  const replicaJson = canonicalJson(replica);
  // Copies are sorted by device id, so all devices agree on which of two equal copies to keep.
  const equalCopy = copies.find((copy) => copy.replica && canonicalJson(copy.replica) === replicaJson);
  if (equalCopy) return { set: {}, remove: equalCopy.device === device ? [] : ownKeys };
  const set = await packReplica(replica, device);
  const supersededCopies = copies.filter((copy) =>
    copy.replica
      ? includesAllEdits(replica.seen, copy.replica.seen)
      : copy.claims.every((seen) => includesAllEdits(replica.seen, seen) && !includesAllEdits(seen, replica.seen)),
  );
  const staleKeys = new Set([...ownKeys, ...supersededCopies.flatMap(({ keys }) => keys)]);
  return { set, remove: [...staleKeys].filter((key) => !(key in set)) };
}

async function uploadReplica(
  host: SyncHost,
  state: SyncState,
  items: SyncItems,
  copies: DeviceCopy[],
): Promise<SyncOutcome> {
  const { seen } = state.replica;
  const unmergedClaims = copies.flatMap(({ claims }) => claims).filter((claim) => !includesAllEdits(seen, claim));
  const done: SyncOutcome = { kind: unmergedClaims.length > 0 ? 'arriving' : 'synced' };
  // An empty replica is not uploaded, because data that is all gone is more likely a fault than the user's wish.
  if (isReplicaEmpty(state.replica) && !state.isEmptyOnPurpose) return done;
  if (unmergedClaims.some((claim) => includesAllEdits(claim, seen))) return done;

  const { set, remove } = await planUpload(state.device, withEmptyMarker(state.replica), copies);
  const hasItemsToSet = Object.keys(set).length > 0;
  if (!hasItemsToSet && remove.length === 0) return done;
  const bytes = quotaBytesOf({ ...omitKeys(items, remove), ...set });
  if (hasItemsToSet && bytes > SYNC_QUOTA_BYTES.total)
    return unmergedClaims.length > 0 && quotaBytesOf(set) <= SYNC_QUOTA_BYTES.total ? done : { kind: 'full', bytes };
  const msSinceUpload = host.now() - state.sentAt;
  if (msSinceUpload >= 0 && msSinceUpload < MIN_UPLOAD_INTERVAL_MS)
    return { kind: 'waiting', milliseconds: MIN_UPLOAD_INTERVAL_MS - msSinceUpload };

  await host.state.write({ ...state, sentAt: host.now() });
  await replaceRemoteItems(host, items, { set, remove });
  return done;
}

/**
 * Returns the data without the values that an interrupted round wrote. Otherwise those values would be recorded as the
 * user's edits.
 */
function withoutInterruptedWrites(data: SyncedData, { replica, applying }: SyncState): SyncedData {
  if (!applying) return data;
  const [own, merged] = [syncedDataOf(replica), syncedDataOf(applying.merged)];
  /**
   * Returns one value as the user left it. If the value equals the one that the interrupted round was writing or the
   * one it was replacing, the user has not edited it, so the replica's value is returned.
   */
  const valueLeftByUser = (pick: (from: SyncedData) => string | undefined): string | undefined =>
    pick([merged, applying.over].some((known) => pick(known) === pick(data)) ? own : data);
  const tables = Object.entries(data.tables).map(([table, values]) => {
    const entries = Object.keys({ ...own.tables[table], ...values }).flatMap((name) => {
      const value = valueLeftByUser(({ tables: { [table]: all = {} } }) =>
        Object.hasOwn(all, name) ? all[name] : undefined,
      );
      return value === undefined ? [] : [[name, value] as const];
    });
    return [table, Object.fromEntries(entries)] as const;
  });
  return { rc: valueLeftByUser(({ rc }) => rc) ?? '', tables: Object.fromEntries(tables) };
}

/**
 * Adds the replica's values to each table that this device has not synced before. A version that does not know a table
 * keeps it in the replica alone. Without this, the first round after an update would delete those values everywhere.
 */
function withValuesOfNewTables(data: SyncedData, { replica, tables = FIRST_RELEASE_TABLES }: SyncState): SyncedData {
  const carried = syncedDataOf(replica).tables;
  const completed = Object.entries(data.tables).map(
    ([table, values]) => [table, tables.includes(table) ? values : { ...carried[table], ...values }] as const,
  );
  return { ...data, tables: Object.fromEntries(completed) };
}

/**
 * Runs one sync round: records the user's edits, merges the other devices' copies, and uploads the result unless a copy
 * already holds it. The round may be interrupted at any point.
 */
export async function syncOnce(host: SyncHost, resolution?: CollisionResolution): Promise<SyncOutcome> {
  const data = await host.read();
  if (!data) return { kind: 'off' };
  const [before, items] = await Promise.all([host.state.read(), host.remote.get()]);
  const copies = await readCopies(items);
  const completeReplicas = copies.flatMap(({ replica }) => (replica && !isReplicaEmpty(replica) ? [replica] : []));
  if (hasNewerFormat(items) || !completeReplicas.every((replica) => host.understands(syncedDataOf(replica))))
    return { kind: 'newer' };

  // A profile that was copied, or restored from a backup, must not make edits under the original's device id.
  const lastOwnEditTime = (before.applying?.merged ?? before.replica).seen[before.device] ?? 0;
  const deviceIdReused = copies.some(({ claims }) =>
    claims.some((seen) => (seen[before.device] ?? 0) > lastOwnEditTime),
  );
  // A new id is also needed if an interrupted round resolved a collision but did not finish writing the result. Under
  // the old id, new edits would claim to have seen that resolution.
  const hasUnfinishedResolution = lastOwnEditTime !== (before.replica.seen[before.device] ?? 0);
  const device = before.device && !deviceIdReused && !hasUnfinishedResolution ? before.device : host.newDevice();

  const userData = withValuesOfNewTables(withoutInterruptedWrites(data, before), before);
  const localReplica = recordLocalChanges(before.replica, userData, device, host.now());
  let replica: Replica = completeReplicas.reduce(
    (all, other) => mergeReplicas(all, other, host.settings),
    localReplica,
  );
  if (before.applying) replica = mergeReplicas(replica, before.applying.merged, host.settings);
  if (resolution) replica = resolveCollision(replica, resolution, device, host.now());
  const earlierParts = Object.keys(before.replica.parts);
  const hasDrained = earlierParts.length > 0 && earlierParts.every((part) => host.drainingTables.includes(part));
  const isEmptyOnPurpose =
    isReplicaEmpty(replica) && (before.isEmptyOnPurpose || hasDrained || !isReplicaEmpty(localReplica));
  const tables = Object.keys(data.tables);
  const state = { device, replica, tables, sentAt: before.sentAt, ...(isEmptyOnPurpose && { isEmptyOnPurpose }) };
  if (
    canonicalJson(syncedDataOf(replica)) !== canonicalJson(syncedDataOf(recordLocalChanges(replica, data, device, 0)))
  ) {
    await host.state.write({ ...state, replica: localReplica, applying: { merged: replica, over: data } });
    await host.write(syncedDataOf(replica), data);
    await host.state.write(state);
  } else if (canonicalJson(state) !== canonicalJson(before)) {
    await host.state.write(state);
  }
  return uploadReplica(host, state, items, copies);
}
