import { replaceRemoteItems, type SyncHost, type SyncState } from './engine';
import { mergeReplicas } from './merge';
import {
  EMPTY_REPLICA,
  includesAllEdits,
  isReplicaEmpty,
  normalizeReplica,
  type Replica,
  type ReplicaEntry,
} from './replica';
import { hasNewerFormat, packReplica, readCopies, withEmptyMarker } from './wire';

/** Deletes those of a table's entries that `isErased` picks. `seen` still covers them, so merges delete them too. */
function withoutEntries(replica: Replica, table: string, isErased: (entry: ReplicaEntry) => boolean): Replica {
  const kept = (replica.parts[table] ?? []).filter((entry) => !isErased(entry));
  return normalizeReplica({ ...replica, parts: { ...replica.parts, [table]: kept } });
}

function stateWithoutTable(state: SyncState, table: string): SyncState {
  const replica = withoutEntries(state.replica, table, () => true);
  const { applying } = state;
  return {
    ...state,
    replica,
    ...(applying && {
      applying: {
        merged: withoutEntries(applying.merged, table, () => true),
        over: { ...applying.over, tables: { ...applying.over.tables, [table]: {} } },
      },
    }),
    ...(isReplicaEmpty(replica) && !isReplicaEmpty(state.replica) && { isEmptyOnPurpose: true }),
  };
}

/**
 * Deletes a table from this device's replica and from the copies in `storage.sync`. A sync round is not enough for that:
 * it uploads nothing while sync is off, the data is over the quota, or the last upload was a moment ago.
 *
 * Returns false if the copies have a newer format, and so stay as they are.
 */
export async function eraseSyncedTable(host: SyncHost, table: string): Promise<boolean> {
  const state = stateWithoutTable(await host.state.read(), table);
  await host.state.write(state);

  const isSyncOn = (await host.read()) !== undefined;
  const { seen } = state.applying?.merged ?? state.replica;
  // With sync off, what the other devices have added since is not this device's to delete.
  const isErased = ([, device, time]: ReplicaEntry): boolean => isSyncOn || time <= (seen[device] ?? 0);
  if (!isSyncOn && Object.keys(seen).length === 0) return true;
  const items = await host.remote.get();
  if (hasNewerFormat(items)) return false;

  const copies = await readCopies(items);
  const replicas = copies.flatMap(({ replica }) => replica ?? []);
  const merged = replicas.reduce((all, other) => mergeReplicas(all, other, host.settings), EMPTY_REPLICA);
  // A damaged copy may hold the entries too. It can go if it has no edit that would be lost with it.
  const redundantCopies = copies.filter(({ claims }) =>
    claims.every((claim) => includesAllEdits(merged.seen, claim) || includesAllEdits(seen, claim)),
  );
  const hasEntries = replicas.some(({ parts }) => parts[table]?.some(isErased));
  const erased = withEmptyMarker(withoutEntries(merged, table, isErased));
  const set = hasEntries ? await packReplica(erased, state.device || host.newDevice()) : {};
  const remove = redundantCopies.filter(({ replica }) => hasEntries || !replica).flatMap(({ keys }) => keys);
  await replaceRemoteItems(host, items, { set, remove: remove.filter((key) => !(key in set)) });
  return true;
}
