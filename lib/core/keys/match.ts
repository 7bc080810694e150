import type { Mode } from './mode';
import { bindingAt, continues, type Cursor, follow, followAny } from './trie';
import { type Binding, ESCAPE, isCharacter, type Key, type Stroke } from './types';

export interface Match {
  /** The longest complete mapping at the head of the queue. */
  binding?: Binding;
  /** The keys that it takes. */
  keys: Key[];
  /** The key that its `<Any>` stands for. */
  any?: Key;
  /** How many keys at the head of the queue lie on the way to some mapping. */
  walked: number;
  /** Escape came where the sequence could have gone on. */
  escaped?: boolean;
  /** The queue ends inside a longer mapping, after these keys. */
  open?: { keys: Key[]; wantsAny: boolean };
}

export type Langmap = Record<Key, Key | undefined>;

/** The key that a stroke means in a mode, at a position in its mappings. */
export function meaning(stroke: Stroke, mode: Mode, cursor: Cursor, langmap: Langmap): Key {
  const { key, exact = key } = stroke;
  if (mode.typing && isCharacter(exact)) return exact;
  const translated = stroke.from === 'user' && !mode.typing ? langmap[exact] : undefined;
  return translated ?? (exact !== key && follow(cursor, exact) ? exact : key);
}

/** Walks the mappings along the head of the queue. */
export function match(queue: readonly Stroke[], mode: Mode, root: Cursor, langmap: Langmap): Match {
  const result: Match = { keys: [], walked: 0 };
  const keys: Key[] = [];
  let any: Key | undefined;
  let cursor = root;
  for (const stroke of queue) {
    if (stroke.action) return result;
    const key = meaning(stroke, mode, cursor, langmap);
    let next = follow(cursor, key);
    if (!next && key !== ESCAPE && (next = followAny(cursor))) any = key;
    if (!next) return { ...result, escaped: key === ESCAPE && keys.length > 0 };
    cursor = next;
    result.walked = keys.push(key);
    const binding = bindingAt(cursor);
    if (binding) Object.assign(result, { binding, keys: [...keys], any });
    if (binding?.nowait || !continues(cursor)) return result;
  }
  return { ...result, open: { keys, wantsAny: !!followAny(cursor) } };
}
