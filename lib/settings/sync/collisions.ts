import { edit, type Entry, idOf, RC, type Replica, sortTable } from './replica';

export interface Collision {
  /** `rc`, or the name of a table. */
  part: string;
  /** The name of the value in its table. */
  name: string;
  /** The one that has the effect is last. */
  sides: { id: string; text: string; time: number }[];
}

/** How the user ends a collision: by the sides that stay and those that go. */
export interface Verdict {
  keep: string[];
  drop: string[];
}

export function listCollisions({ parts, collisions }: Replica): Collision[] {
  const all = Object.entries(parts).flatMap(([part, entries]) =>
    entries.map((entry) => ({ part, entry, id: `${part} ${idOf(entry)}` })),
  );
  return collisions.map((pair) => {
    const found = all.filter(({ id }) => pair.includes(id));
    const { part = RC, entry } = found[0] ?? {};
    return {
      part,
      name: part === RC ? '' : (entry?.[0] ?? ''),
      sides: found.map(({ id, entry: [, , time, text] }) => ({ id, text, time })),
    };
  });
}

/** The sides that stay become new edits, so that two devices that choose differently collide again and lose nothing. */
export function settle(replica: Replica, { keep, drop }: Verdict, device: string, now: number): Replica {
  const named = [...keep, ...drop];
  if (!replica.collisions.some((pair) => pair.every((id) => named.includes(id)))) return replica;
  return edit(replica, device, now, (time) => {
    const settled = (part: string, entry: Entry, index: number): Entry[] => {
      const id = `${part} ${idOf(entry)}`;
      if (!keep.includes(id)) return drop.includes(id) ? [] : [entry];
      const slot = part === RC && keep.length > 1 ? `${device}.${time}.${index}` : entry[0];
      return [[slot, device, time, entry[3]]];
    };
    return Object.fromEntries(
      Object.entries(replica.parts).map(([part, all]) => {
        const entries = all.flatMap((entry, index) => settled(part, entry, index));
        return [part, part === RC ? entries : sortTable(entries)];
      }),
    );
  });
}
