import * as z from 'zod/mini';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { groupBy } from '@/lib/core/text/group';

/** `merge` keeps the entries that the backup lacks, and `replace` removes them. */
export const restoreModeSchema = z.enum(['merge', 'replace']);
export type RestoreMode = z.output<typeof restoreModeSchema>;

/** A change to one entry of a store, such as one macro. An absent value stands for no entry. */
export const entryChangeSchema = z.object({
  store: z.string(),
  /** The entry's name. If the store groups its entries, the group's name comes first. */
  path: z.array(z.string()),
  before: z.optional(z.unknown()),
  after: z.optional(z.unknown()),
});
export type EntryChange = z.output<typeof entryChangeSchema>;

type Entry = [path: string[], value: unknown];
type Table = Record<string, unknown>;

/** How the value of a store divides into entries. */
interface StoreLayout {
  split(value: unknown): Entry[];
  join(entries: Entry[]): unknown;
}

const BY_NAME: StoreLayout = {
  split: (table) => Object.entries(table as Table).map(([name, value]) => [[name], value]),
  join: (entries) => Object.fromEntries(entries.map(([path, value]) => [path.at(-1) ?? '', value])),
};

const BY_GROUP_AND_NAME: StoreLayout = {
  split: (groups) =>
    Object.entries(groups as Table).flatMap(([group, table]) =>
      BY_NAME.split(table).map(([path, value]): Entry => [[group, ...path], value]),
    ),
  join: (entries) =>
    Object.fromEntries(
      [...groupBy(entries, ([[group = '']]) => group)].map(([group, all]) => [group, BY_NAME.join(all)]),
    ),
};

const LAYOUTS: Record<string, StoreLayout> = {
  localmarks: BY_GROUP_AND_NAME,
  'plugins.data': BY_GROUP_AND_NAME,
  pointerPositions: {
    split: (positions) => (positions as { place: string; key: string }[]).map((one) => [[one.place, one.key], one]),
    join: (entries) => entries.map(([, position]) => position),
  },
};

const layoutOf = (store: string): StoreLayout => LAYOUTS[store] ?? BY_NAME;
const idOf = (path: string[]): string => JSON.stringify(path);

function entriesById(store: string, value: unknown): Map<string, Entry> {
  return new Map(
    layoutOf(store)
      .split(value)
      .map((entry) => [idOf(entry[0]), entry]),
  );
}

/** Lists what restoring would change in one store. Where both have an entry, the backup's value is taken. */
export function listChanges(store: string, present: unknown, backup: unknown, mode: RestoreMode): EntryChange[] {
  const [ours, theirs] = [entriesById(store, present), entriesById(store, backup)];
  return [...(mode === 'merge' ? theirs : new Map([...ours, ...theirs]))]
    .map(([id, [path]]) => ({ store, path, before: ours.get(id)?.[1], after: theirs.get(id)?.[1] }))
    .filter(({ before, after }) => !isSameJson(before, after));
}

export function applyChanges(store: string, value: unknown, changes: EntryChange[]): unknown {
  const entries = entriesById(store, value);
  for (const { path, after } of changes) {
    if (after === undefined) entries.delete(idOf(path));
    else entries.set(idOf(path), [path, after]);
  }
  return layoutOf(store).join([...entries.values()]);
}

export const reverseChange = (change: EntryChange): EntryChange => ({
  ...change,
  before: change.after,
  after: change.before,
});

/** Sorts the changes that a restore made to one store into those that can be reversed and those of entries edited since. */
export function listReversals(
  store: string,
  present: unknown,
  changes: EntryChange[],
): { reversals: EntryChange[]; editedSince: EntryChange[] } {
  const entries = entriesById(store, present);
  const holds = (path: string[], value: unknown): boolean => isSameJson(entries.get(idOf(path))?.[1], value);
  return {
    reversals: changes.filter(({ path, after }) => holds(path, after)).map(reverseChange),
    editedSince: changes.filter(({ path, before, after }) => !holds(path, after) && !holds(path, before)),
  };
}
