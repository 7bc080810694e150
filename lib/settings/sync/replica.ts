import { diffArrays } from 'diff';
import * as z from 'zod/mini';
import { splitLines } from '@/lib/core/ex/lines';
import { canonicalJson } from '@/lib/core/storage/canonical-json';

/** The key of the replica's part that holds the rc's lines, in order. The other parts hold values by name. */
export const RC_PART = 'rc';

const entrySchema = z.tuple([z.string(), z.string(), z.int(), z.string()]);
export const seenEditsSchema = z.record(z.string(), z.int());

/** A device's copy of the synced data, with enough history to merge it with any other device's copy. */
export const replicaSchema = z.object({
  /**
   * By device id, the time of that device's last edit that this replica includes. An entry that is no newer than its
   * device's time and is missing from `parts` was deleted.
   */
  seen: seenEditsSchema,
  /** The entries of the rc and of each table, under `RC_PART` and the tables' store keys. */
  parts: z.record(z.string(), z.array(entrySchema)),
  /** Pairs of entries that contradict each other. Each entry is given as its part's name, a space and its `entryId`. */
  collisions: z.array(z.tuple([z.string(), z.string()])),
});

/**
 * A line of the rc or a named value. `slot` identifies the line or value, and stays the same when its text is edited.
 * `device` and `time` identify the edit that wrote `text`.
 */
export type ReplicaEntry = [slot: string, device: string, time: number, text: string];
export type Replica = z.output<typeof replicaSchema>;
export type SeenEdits = Replica['seen'];

/** The synced data without history: the rc's text, and each table's values as JSON. */
export const syncedDataSchema = z.object({
  rc: z.string(),
  tables: z.record(z.string(), z.record(z.string(), z.string())),
});
export type SyncedData = z.output<typeof syncedDataSchema>;

export const EMPTY_REPLICA: Replica = { seen: {}, parts: {}, collisions: [] };

/**
 * Comparing texts that have little in common takes quadratic time. Texts that differ by more than this limit are
 * treated as having nothing in common.
 */
export const DIFF_LIMIT = { maxEditLength: 2000 };

export const entryId = ([slot, device, time]: ReplicaEntry): string => `${slot} ${device} ${time}`;
const textsOf = (entries: ReplicaEntry[]): string[] => entries.map((entry) => entry[3]);
export const isReplicaEmpty = ({ parts }: Replica): boolean => Object.values(parts).every((part) => part.length === 0);
export const compareAscending = <T extends string | number>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** Whether `a` includes every edit that `b` includes. */
export function includesAllEdits(a: SeenEdits, b: SeenEdits): boolean {
  return Object.entries(b).every(([device, time]) => (a[device] ?? 0) >= time);
}

/** Sorts a table's entries by name. Among colliding values of one name, the latest comes last. */
export function sortTableEntries(entries: ReplicaEntry[]): ReplicaEntry[] {
  return entries.toSorted((a, b) => compareAscending(a[0], b[0]) || a[2] - b[2] || compareAscending(a[1], b[1]));
}

/**
 * Splits an rc into lines, but keeps each command together with its continuation lines, so that a merge cannot put
 * anything between them.
 */
export function splitLogicalLines(rc: string): string[] {
  const starts = splitLines(rc).map(({ pieces }) => pieces[0]?.source);
  return starts.map((start, index) =>
    rc
      .slice(start, starts[index + 1])
      .replace(/\r\n?/g, '\n')
      .replace(/\n$/, ''),
  );
}

const valuesByName = (entries: ReplicaEntry[]): Map<string, string> =>
  new Map(entries.map((entry) => [entry[0], entry[3]]));

export function syncedDataOf({ parts: { [RC_PART]: lines = [], ...tables } }: Replica): SyncedData {
  return {
    rc: lines.map((line) => `${line[3]}\n`).join(''),
    tables: Object.fromEntries(
      Object.entries(tables).map(([name, all]) => [name, Object.fromEntries(valuesByName(all))]),
    ),
  };
}

/**
 * Removes empty parts and collisions that are repeated or refer to a deleted entry, and sorts the collisions, so that
 * equal replicas have the same form.
 */
export function normalizeReplica({ seen, parts, collisions }: Replica): Replica {
  const existingIds = new Set(
    Object.entries(parts).flatMap(([name, all]) => all.map((entry) => `${name} ${entryId(entry)}`)),
  );
  const pairs = new Map(collisions.map((pair) => [pair.toSorted().join('\n'), pair.toSorted() as typeof pair]));
  return {
    seen,
    parts: Object.fromEntries(Object.entries(parts).filter(([, entries]) => entries.length > 0)),
    collisions: [...pairs]
      .filter(([, pair]) => pair.every((id) => existingIds.has(id)))
      .sort(([a], [b]) => compareAscending(a, b))
      .map(([, pair]) => pair),
  };
}

function updateLineEntries(old: ReplicaEntry[], texts: string[], device: string, time: number): ReplicaEntry[] {
  const changes = diffArrays(textsOf(old), texts, DIFF_LIMIT);
  // A new slot is named after the edit that created it, which makes the name unique.
  const createEntry = (text: string, index: number): ReplicaEntry => [`${device}.${time}.${index}`, device, time, text];
  if (!changes) return texts.map(createEntry);
  const slots = old.map(([slot]) => slot);
  const lines: ReplicaEntry[] = [];
  let replacedSlots: string[] = [];
  let oldIndex = 0;
  for (const { added, removed, value } of changes) {
    if (added) {
      for (const text of value) {
        const slot = replacedSlots.shift();
        const canReuseSlot = slot !== undefined && slots.indexOf(slot) === slots.lastIndexOf(slot);
        lines.push(canReuseSlot ? [slot, device, time, text] : createEntry(text, lines.length));
      }
      continue;
    }
    replacedSlots = removed ? slots.slice(oldIndex, oldIndex + value.length) : [];
    for (const entry of removed ? [] : old.slice(oldIndex, oldIndex + value.length)) lines.push(entry);
    oldIndex += value.length;
  }
  return lines;
}

function updateTableEntries(
  old: ReplicaEntry[],
  values: Record<string, string>,
  device: string,
  time: number,
): ReplicaEntry[] {
  const before = valuesByName(old);
  const kept = old.filter(([name]) => Object.hasOwn(values, name) && values[name] === before.get(name));
  const changed = Object.entries(values).filter(([name, text]) => text !== before.get(name));
  return sortTableEntries([...kept, ...changed.map(([name, text]): ReplicaEntry => [name, device, time, text])]);
}

/** Records one edit by a device. The edit's time is later than every edit seen so far, even if the clock is wrong. */
export function recordEdit(
  replica: Replica,
  device: string,
  now: number,
  change: (time: number) => Replica['parts'],
): Replica {
  const time = Math.max(Math.floor(now), ...Object.values(replica.seen).map((last) => last + 1));
  const edited = normalizeReplica({ ...replica, parts: { ...replica.parts, ...change(time) } });
  if (canonicalJson(edited.parts) === canonicalJson(replica.parts)) return replica;
  return { ...edited, seen: { ...replica.seen, [device]: time } };
}

/** Records as one edit whatever the user has changed since the replica was last compared with the data. */
export function recordLocalChanges(replica: Replica, { rc, tables }: SyncedData, device: string, now: number): Replica {
  const { parts } = replica;
  return recordEdit(replica, device, now, (time) => ({
    [RC_PART]: updateLineEntries(parts[RC_PART] ?? [], splitLogicalLines(rc), device, time),
    ...Object.fromEntries(
      Object.entries(tables).map(([name, values]) => [
        name,
        updateTableEntries(parts[name] ?? [], values, device, time),
      ]),
    ),
  }));
}
