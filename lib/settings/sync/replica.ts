import { diffArrays } from 'diff';
import * as z from 'zod/mini';
import { splitLines } from '@/lib/core/ex/lines';

/** The part of a replica that holds the rc's lines, in order. The others hold values by name. */
export const RC = 'rc';

const entrySchema = z.tuple([z.string(), z.string(), z.int(), z.string()]);
export const seenSchema = z.record(z.string(), z.int());

/** What a device knows of the synced data, with enough history to merge with any other device's. */
export const replicaSchema = z.object({
  /** The time of each device's last edit that is in here. An entry that was seen, and is not here, was deleted. */
  seen: seenSchema,
  parts: z.record(z.string(), z.array(entrySchema)),
  /** Pairs of entries, by `idOf`, that contradict each other. */
  collisions: z.array(z.tuple([z.string(), z.string()])),
});

/** A line or a named value. Its slot outlasts edits of its text. */
export type Entry = [slot: string, device: string, time: number, text: string];
export type Replica = z.output<typeof replicaSchema>;
export type Seen = Replica['seen'];

/** The data as the user has it: the rc, and each table's values as JSON. */
export const dataSchema = z.object({ rc: z.string(), tables: z.record(z.string(), z.record(z.string(), z.string())) });
export type Data = z.output<typeof dataSchema>;

export const EMPTY: Replica = { seen: {}, parts: {}, collisions: [] };

/** Comparing texts that have little in common takes quadratic time. Past this, they count as having nothing. */
export const DIFF_LIMIT = { maxEditLength: 2000 };

export const idOf = ([slot, device, time]: Entry): string => `${slot} ${device} ${time}`;
const textsOf = (entries: Entry[]): string[] => entries.map((entry) => entry[3]);
export const isEmpty = ({ parts }: Replica): boolean => Object.values(parts).every((part) => part.length === 0);
export const compare = <T extends string | number>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** JSON that is the same for equal values. Chromium's storage does not keep the order of keys. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => compare(a, b)))
      : inner,
  );
}

export function covers(a: Seen, b: Seen): boolean {
  return Object.entries(b).every(([device, time]) => (a[device] ?? 0) >= time);
}

/** By name, with the latest of rival values last. */
export function sortTable(entries: Entry[]): Entry[] {
  return entries.toSorted((a, b) => compare(a[0], b[0]) || a[2] - b[2] || compare(a[1], b[1]));
}

/** A command and the lines that continue it are one unit, so no merge can put anything between them. */
export function unitsOf(rc: string): string[] {
  const starts = splitLines(rc).map(({ pieces }) => pieces[0]?.source);
  return starts.map((start, index) =>
    rc
      .slice(start, starts[index + 1])
      .replace(/\r\n?/g, '\n')
      .replace(/\n$/, ''),
  );
}

const valuesOf = (entries: Entry[]): Map<string, string> => new Map(entries.map((entry) => [entry[0], entry[3]]));

export function dataOf({ parts: { [RC]: lines = [], ...tables } }: Replica): Data {
  return {
    rc: lines.map((line) => `${line[3]}\n`).join(''),
    tables: Object.fromEntries(Object.entries(tables).map(([name, all]) => [name, Object.fromEntries(valuesOf(all))])),
  };
}

/** Drops what has no meaning any more, so that equal data has one form. */
export function tidy({ seen, parts, collisions }: Replica): Replica {
  const alive = new Set(Object.entries(parts).flatMap(([name, all]) => all.map((entry) => `${name} ${idOf(entry)}`)));
  const pairs = new Map(collisions.map((pair) => [pair.toSorted().join('\n'), pair.toSorted() as typeof pair]));
  return {
    seen,
    parts: Object.fromEntries(Object.entries(parts).filter(([, entries]) => entries.length > 0)),
    collisions: [...pairs]
      .filter(([, pair]) => pair.every((id) => alive.has(id)))
      .sort(([a], [b]) => compare(a, b))
      .map(([, pair]) => pair),
  };
}

function editLines(old: Entry[], texts: string[], device: string, time: number): Entry[] {
  const changes = diffArrays(textsOf(old), texts, DIFF_LIMIT);
  // Slots are made of the edit that began them, which nothing else can be.
  const fresh = (text: string, index: number): Entry => [`${device}.${time}.${index}`, device, time, text];
  if (!changes) return texts.map(fresh);
  const slots = old.map(([slot]) => slot);
  const lines: Entry[] = [];
  let replaced: string[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    if (added) {
      for (const text of value) {
        const slot = replaced.shift();
        const free = slot !== undefined && slots.indexOf(slot) === slots.lastIndexOf(slot);
        lines.push(free ? [slot, device, time, text] : fresh(text, lines.length));
      }
      continue;
    }
    replaced = removed ? slots.slice(at, at + value.length) : [];
    for (const entry of removed ? [] : old.slice(at, at + value.length)) lines.push(entry);
    at += value.length;
  }
  return lines;
}

function editTable(old: Entry[], values: Record<string, string>, device: string, time: number): Entry[] {
  const before = valuesOf(old);
  const kept = old.filter(([name]) => Object.hasOwn(values, name) && values[name] === before.get(name));
  const changed = Object.entries(values).filter(([name, text]) => text !== before.get(name));
  return sortTable([...kept, ...changed.map(([name, text]): Entry => [name, device, time, text])]);
}

/** Makes one edit on a device. Its time is later than all that the device has seen, whatever its clock says. */
export function edit(
  replica: Replica,
  device: string,
  now: number,
  change: (time: number) => Replica['parts'],
): Replica {
  const time = Math.max(Math.floor(now), ...Object.values(replica.seen).map((last) => last + 1));
  const edited = tidy({ ...replica, parts: { ...replica.parts, ...change(time) } });
  if (canonical(edited.parts) === canonical(replica.parts)) return replica;
  return { ...edited, seen: { ...replica.seen, [device]: time } };
}

/** Takes in whatever the user has changed since the replica was last compared with the data. */
export function capture(replica: Replica, { rc, tables }: Data, device: string, now: number): Replica {
  const { parts } = replica;
  return edit(replica, device, now, (time) => ({
    [RC]: editLines(parts[RC] ?? [], unitsOf(rc), device, time),
    ...Object.fromEntries(
      Object.entries(tables).map(([name, values]) => [name, editTable(parts[name] ?? [], values, device, time)]),
    ),
  }));
}
