import { ANY, type Key, type KeyBinding } from './types';

/** One layer of mappings. `to: null` hides the binding of the layers below. */
export interface Trie {
  to?: KeyBinding | null;
  next?: Record<Key, Trie>;
}

/** A position in the tries of several layers at once, highest priority first. */
export type TrieCursor = readonly Trie[];

export function insertBinding(trie: Trie, keys: readonly Key[], binding: KeyBinding | null): void {
  let node = trie;
  for (const key of keys) node = (node.next ??= {})[key] ??= {};
  node.to = binding;
}

function child(cursor: TrieCursor, key: Key): TrieCursor {
  return cursor.flatMap((node) => node.next?.[key] ?? []);
}

export function bindingAt(cursor: TrieCursor): KeyBinding | undefined {
  return cursor.find((node) => node.to !== undefined)?.to ?? undefined;
}

export function hasLongerMapping(cursor: TrieCursor): boolean {
  for (const node of cursor) for (const key in node.next) if (advanceByKey(cursor, key)) return true;
  return false;
}

/** The position after exactly this key, or undefined if no mapping continues with it. */
export function advanceByKey(cursor: TrieCursor, key: Key): TrieCursor | undefined {
  const next = child(cursor, key);
  return bindingAt(next) || hasLongerMapping(next) ? next : undefined;
}

export function advanceByAny(cursor: TrieCursor): TrieCursor | undefined {
  return advanceByKey(cursor, ANY);
}

/** False only if both `advanceByKey` and `advanceByAny` would fail. Cheap enough to call for every typed letter. */
export function mayAdvance(cursor: TrieCursor, key: Key): boolean {
  return cursor.some(({ next }) => next?.[key] ?? next?.[ANY]);
}
