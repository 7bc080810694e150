import { diffArrays } from 'diff';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { groupBy } from '@/lib/core/text/group';
import {
  compareAscending,
  DIFF_LIMIT,
  entryId,
  normalizeReplica,
  RC_PART,
  type Replica,
  type ReplicaEntry,
  sortTableEntries,
} from './replica';

/** Returns the values that a line of the rc sets, by the name of the setting. */
export type LineSettingsReader = (line: string) => Map<string, string>;

/** One replica's entries for one part of a merge. `unseenByOther` has those that the other replica has not seen. */
interface MergeSide {
  entries: ReplicaEntry[];
  unseenByOther: Set<ReplicaEntry>;
}

/** Negative if `a` has the earlier edits. A replica always sorts after any replica that was merged into it. */
function compareByLatestEdit(a: Replica, b: Replica): number {
  const [ours = [], theirs = []] = [a, b].map(({ seen }) => Object.values(seen).sort((x, y) => y - x));
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    if (ours[index] !== theirs[index]) return (ours[index] ?? 0) - (theirs[index] ?? 0);
  }
  return compareAscending(canonicalJson(a), canonicalJson(b));
}

function buildMergeSide(replica: Replica, other: Replica, part: string): MergeSide {
  // The entries are copied, because the merge tells them apart by identity and the two replicas may share objects.
  const entries = (replica.parts[part] ?? []).map((entry): ReplicaEntry => [...entry]);
  return { entries, unseenByOther: new Set(entries.filter(([, device, time]) => (other.seen[device] ?? 0) < time)) };
}

/** Puts the entries of both sides in one order. Entries that stand for the same line or value are grouped. */
function alignEntries(early: MergeSide, late: MergeSide, ordered: boolean): ReplicaEntry[][] {
  if (!ordered) {
    return [...groupBy([...early.entries, ...late.entries], ([slot, , , text]) => `${slot}\n${text}`).values()];
  }
  const comparator = (a: ReplicaEntry, b: ReplicaEntry): boolean =>
    a[0] === b[0] || (a[3] === b[3] && early.unseenByOther.has(a) && late.unseenByOther.has(b));
  const changes = diffArrays(early.entries, late.entries, { ...DIFF_LIMIT, comparator });
  if (!changes) return [...early.entries, ...late.entries].map((entry) => [entry]);
  const [a, b] = [[...early.entries], [...late.entries]];
  return changes.flatMap(({ added, removed, value }) =>
    value.map(() => [...a.splice(0, added ? 0 : 1), ...b.splice(0, removed ? 0 : 1)]),
  );
}

function mergePart(early: MergeSide, late: MergeSide, ordered: boolean): ReplicaEntry[] {
  const inEarly = new Set(early.entries.map(entryId));
  const shared = new Set(late.entries.filter((entry) => inEarly.has(entryId(entry))));
  const isUnseen = (entry: ReplicaEntry): boolean => early.unseenByOther.has(entry) || late.unseenByOther.has(entry);
  const merged = alignEntries(early, late, ordered).flatMap((group) => {
    const unseen = group.filter(isUnseen);
    // The same edit made on both sides is kept once. Every device must keep the same entry, or both would be lost.
    const isSameEdit = unseen.length === 2 && unseen[0]?.[3] === unseen[1]?.[3];
    const duplicate = isSameEdit ? unseen.toSorted((a, b) => compareAscending(entryId(a), entryId(b)))[1] : undefined;
    return group.filter((entry) => shared.has(entry) || (isUnseen(entry) && entry !== duplicate));
  });
  return ordered ? merged : sortTableEntries(merged);
}

/** Whether more than half of the words in two lines are the same. */
function haveSimilarWords(a: string, b: string): boolean {
  const [ours = [], theirs = []] = [a, b].map((line) => [...new Set(line.match(/[\p{L}\p{N}]+/gu))]);
  const differentCount = new Set([...ours, ...theirs]).size;
  return ours.length + theirs.length - differentCount > differentCount / 2;
}

/**
 * Whether two lines that replaced the same line are versions of one thing. They need not be: deleting a line and adding
 * an unrelated one in its place gives the same text as editing it.
 */
function areVersionsOfOneLine(a: string, b: string, settingsOfLine: LineSettingsReader): boolean {
  const [ours, theirs] = [settingsOfLine(a), settingsOfLine(b)];
  return ours.size > 0 && theirs.size > 0 ? [...ours.keys()].some((name) => theirs.has(name)) : haveSimilarWords(a, b);
}

/**
 * Returns the pairs of concurrent edits that are different versions of one line or value, or that give one setting
 * different values.
 */
function findCollisions(
  ours: ReplicaEntry[],
  theirs: ReplicaEntry[],
  settingsOfLine: LineSettingsReader | undefined,
): [ReplicaEntry, ReplicaEntry][] {
  if (ours.length === 0 || theirs.length === 0) return [];
  const assignmentsOf = (entry: ReplicaEntry): { entry: ReplicaEntry; name: string; value: string }[] =>
    [[`slot ${entry[0]}`, entry[3]] as const, ...(settingsOfLine?.(entry[3]) ?? [])].map(([name, value]) => ({
      entry,
      name,
      value,
    }));
  const ourAssignments = groupBy(ours.flatMap(assignmentsOf), ({ name }) => name);
  return theirs
    .flatMap(assignmentsOf)
    .flatMap(({ entry, name, value }) =>
      (ourAssignments.get(name) ?? [])
        .filter((ourAssignment) => ourAssignment.value !== value)
        .map((ourAssignment): [ReplicaEntry, ReplicaEntry] => [ourAssignment.entry, entry]),
    )
    .filter(([a, b]) => !settingsOfLine || areVersionsOfOneLine(a[3], b[3], settingsOfLine));
}

/**
 * A three-way merge, whose base is what both replicas have seen. The order of `a` and `b` does not affect the result.
 * If two lines collide, both are kept, and the later edit comes last so that it takes effect.
 */
export function mergeReplicas(a: Replica, b: Replica, settingsOfLine: LineSettingsReader): Replica {
  const [early, late] = compareByLatestEdit(a, b) < 0 ? [a, b] : [b, a];
  const merged: Replica = { seen: { ...a.seen }, parts: {}, collisions: [...a.collisions, ...b.collisions] };
  for (const [device, time] of Object.entries(b.seen)) merged.seen[device] = Math.max(time, a.seen[device] ?? 0);
  for (const part of Object.keys({ ...a.parts, ...b.parts })) {
    const sides = [buildMergeSide(early, late, part), buildMergeSide(late, early, part)] as const;
    const entries = mergePart(...sides, part === RC_PART);
    merged.parts[part] = entries;
    const [ours = [], theirs = []] = sides.map(({ unseenByOther }) =>
      entries.filter((entry) => unseenByOther.has(entry)),
    );
    for (const [one, other] of findCollisions(ours, theirs, part === RC_PART ? settingsOfLine : undefined))
      merged.collisions.push([`${part} ${entryId(one)}`, `${part} ${entryId(other)}`]);
  }
  return normalizeReplica(merged);
}
