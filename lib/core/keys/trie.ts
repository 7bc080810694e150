import { ANY, type Binding, type Key } from './types';

/** One layer of mappings. `to: null` hides the binding of the layers below. */
export interface Trie {
  to?: Binding | null;
  next?: Record<Key, Trie>;
}

/** A position in several layers at once, the strongest first. */
export type Cursor = readonly Trie[];

export function insert(trie: Trie, keys: readonly Key[], binding: Binding | null): void {
  let node = trie;
  for (const key of keys) node = (node.next ??= {})[key] ??= {};
  node.to = binding;
}

function child(cursor: Cursor, key: Key): Cursor {
  return cursor.flatMap((node) => node.next?.[key] ?? []);
}

export function bindingAt(cursor: Cursor): Binding | undefined {
  return cursor.find((node) => node.to !== undefined)?.to ?? undefined;
}

export function continues(cursor: Cursor): boolean {
  for (const node of cursor) for (const key in node.next) if (follow(cursor, key)) return true;
  return false;
}

/** The position after exactly this key, if any mapping lies that way. */
export function follow(cursor: Cursor, key: Key): Cursor | undefined {
  const next = child(cursor, key);
  return bindingAt(next) || continues(next) ? next : undefined;
}

export function followAny(cursor: Cursor): Cursor | undefined {
  return follow(cursor, ANY);
}

/** False only if neither `follow` nor `followAny` leads anywhere. It is cheap enough for each letter that is typed. */
export function mayFollow(cursor: Cursor, key: Key): boolean {
  return cursor.some(({ next }) => next?.[key] ?? next?.[ANY]);
}
