import { diffArrays } from 'diff';
import { groupBy } from '@/lib/core/text/group';
import { canonical, compare, DIFF_LIMIT, type Entry, idOf, RC, type Replica, sortTable, tidy } from './replica';

/** What a line of the rc sets: values by the name of the setting. */
export type Settings = (line: string) => Map<string, string>;

/** One side of a merge. `fresh` has the entries that the other side has not seen. */
interface Side {
  entries: Entry[];
  fresh: Set<Entry>;
}

/** Negative if `a` has the earlier edits. A replica is always later than one that it has taken in. */
function byLatestEdit(a: Replica, b: Replica): number {
  const [ours = [], theirs = []] = [a, b].map(({ seen }) => Object.values(seen).sort((x, y) => y - x));
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    if (ours[index] !== theirs[index]) return (ours[index] ?? 0) - (theirs[index] ?? 0);
  }
  return compare(canonical(a), canonical(b));
}

function sideOf(replica: Replica, other: Replica, part: string): Side {
  // Entries are told apart by identity below, and the two replicas may share some.
  const entries = (replica.parts[part] ?? []).map((entry): Entry => [...entry]);
  return { entries, fresh: new Set(entries.filter(([, device, time]) => (other.seen[device] ?? 0) < time)) };
}

/** The entries of both sides in one order, as pairs where they stand for the same thing. */
function align(early: Side, late: Side, ordered: boolean): Entry[][] {
  if (!ordered) {
    return [...groupBy([...early.entries, ...late.entries], ([slot, , , text]) => `${slot}\n${text}`).values()];
  }
  const comparator = (a: Entry, b: Entry): boolean =>
    a[0] === b[0] || (a[3] === b[3] && early.fresh.has(a) && late.fresh.has(b));
  const changes = diffArrays(early.entries, late.entries, { ...DIFF_LIMIT, comparator });
  if (!changes) return [...early.entries, ...late.entries].map((entry) => [entry]);
  const [a, b] = [[...early.entries], [...late.entries]];
  return changes.flatMap(({ added, removed, value }) =>
    value.map(() => [...a.splice(0, added ? 0 : 1), ...b.splice(0, removed ? 0 : 1)]),
  );
}

function mergePart(early: Side, late: Side, ordered: boolean): Entry[] {
  const inEarly = new Set(early.entries.map(idOf));
  const shared = new Set(late.entries.filter((entry) => inEarly.has(idOf(entry))));
  const isFresh = (entry: Entry): boolean => early.fresh.has(entry) || late.fresh.has(entry);
  const merged = align(early, late, ordered).flatMap((group) => {
    const fresh = group.filter(isFresh);
    // The same edit on both sides is one edit. Every device must pick the same copy, or both would be lost.
    const twins = fresh.length === 2 && fresh[0]?.[3] === fresh[1]?.[3];
    const double = twins ? fresh.toSorted((a, b) => compare(idOf(a), idOf(b)))[1] : undefined;
    return group.filter((entry) => shared.has(entry) || (isFresh(entry) && entry !== double));
  });
  return ordered ? merged : sortTable(merged);
}

/** Edits that did not know of each other, and replace the same thing or give one setting different values. */
function collisionsOf(ours: Entry[], theirs: Entry[], settings: Settings | undefined): [Entry, Entry][] {
  if (ours.length === 0 || theirs.length === 0) return [];
  const claimsOf = (entry: Entry): { entry: Entry; name: string; value: string }[] =>
    [[`slot ${entry[0]}`, entry[3]] as const, ...(settings?.(entry[3]) ?? [])].map(([name, value]) => ({
      entry,
      name,
      value,
    }));
  const claimed = groupBy(ours.flatMap(claimsOf), ({ name }) => name);
  return theirs
    .flatMap(claimsOf)
    .flatMap(({ entry, name, value }) =>
      (claimed.get(name) ?? [])
        .filter((rival) => rival.value !== value)
        .map((rival): [Entry, Entry] => [rival.entry, entry]),
    );
}

/**
 * A three-way merge, whose base is what both sides have seen. The result is the same whichever side is given first.
 * Of colliding lines both are kept, the later edit last, where it has the effect.
 */
export function merge(a: Replica, b: Replica, settings: Settings): Replica {
  const [early, late] = byLatestEdit(a, b) < 0 ? [a, b] : [b, a];
  const merged: Replica = { seen: { ...a.seen }, parts: {}, collisions: [...a.collisions, ...b.collisions] };
  for (const [device, time] of Object.entries(b.seen)) merged.seen[device] = Math.max(time, a.seen[device] ?? 0);
  for (const part of Object.keys({ ...a.parts, ...b.parts })) {
    const sides = [sideOf(early, late, part), sideOf(late, early, part)] as const;
    const entries = (merged.parts[part] = mergePart(...sides, part === RC));
    const [ours = [], theirs = []] = sides.map(({ fresh }) => entries.filter((entry) => fresh.has(entry)));
    for (const [one, other] of collisionsOf(ours, theirs, part === RC ? settings : undefined))
      merged.collisions.push([`${part} ${idOf(one)}`, `${part} ${idOf(other)}`]);
  }
  return tidy(merged);
}
