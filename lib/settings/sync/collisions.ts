import { entryId, RC_PART, recordEdit, type Replica, type ReplicaEntry, sortTableEntries } from './replica';

/** Two edits from different devices that contradict each other. */
export interface SyncCollision {
  /** `rc`, or the name of a table. */
  part: string;
  /** The name of the value in its table. Empty for lines of the rc. */
  name: string;
  /** The colliding entries. The entry that is in effect comes last. */
  sides: { id: string; text: string; time: number }[];
}

/** How the user resolves a collision: the ids of the sides to keep and of the sides to delete. */
export interface CollisionResolution {
  keep: string[];
  drop: string[];
}

export function listCollisions({ parts, collisions }: Replica): SyncCollision[] {
  const all = Object.entries(parts).flatMap(([part, entries]) =>
    entries.map((entry) => ({ part, entry, id: `${part} ${entryId(entry)}` })),
  );
  return collisions.map((pair) => {
    const found = all.filter(({ id }) => pair.includes(id));
    const { part = RC_PART, entry } = found[0] ?? {};
    return {
      part,
      name: part === RC_PART ? '' : (entry?.[0] ?? ''),
      sides: found.map(({ id, entry: [, , time, text] }) => ({ id, text, time })),
    };
  });
}

/**
 * Applies the user's resolution of a collision. The kept sides are recorded as new edits, so if two devices choose
 * differently, their choices collide again and nothing is lost.
 */
export function resolveCollision(
  replica: Replica,
  { keep, drop }: CollisionResolution,
  device: string,
  now: number,
): Replica {
  const resolvedIds = [...keep, ...drop];
  if (!replica.collisions.some((pair) => pair.every((id) => resolvedIds.includes(id)))) return replica;
  return recordEdit(replica, device, now, (time) => {
    const resolveEntry = (part: string, entry: ReplicaEntry, index: number): ReplicaEntry[] => {
      const id = `${part} ${entryId(entry)}`;
      if (!keep.includes(id)) return drop.includes(id) ? [] : [entry];
      const slot = part === RC_PART && keep.length > 1 ? `${device}.${time}.${index}` : entry[0];
      return [[slot, device, time, entry[3]]];
    };
    return Object.fromEntries(
      Object.entries(replica.parts).map(([part, all]) => {
        const entries = all.flatMap((entry, index) => resolveEntry(part, entry, index));
        return [part, part === RC_PART ? entries : sortTableEntries(entries)];
      }),
    );
  });
}
