import type { Mode } from './mode';
import { advanceByAny, advanceByKey, bindingAt, hasLongerMapping, type TrieCursor } from './trie';
import { ESCAPE, isCharacter, type Key, type KeyBinding, type Stroke } from './types';

export interface MappingMatch {
  /** The longest complete mapping at the head of the queue. */
  binding?: KeyBinding;
  /** The keys that `binding` consumes. */
  keys: Key[];
  /** The key that matched the mapping's `<Any>`. */
  any?: Key;
  /** How many keys at the head of the queue form a prefix of some mapping. */
  prefixLength: number;
  /** Escape was typed in the middle of a sequence. */
  escaped?: boolean;
  /** Set if the queue ends in the middle of a longer mapping. `keys` are the keys so far. */
  incomplete?: { keys: Key[]; wantsAny: boolean };
}

export type Langmap = Record<Key, Key | undefined>;

/** The key that a stroke counts as, given the mode, 'langmap' and the position in the mode's mappings. */
export function effectiveKey(stroke: Stroke, mode: Mode, cursor: TrieCursor, langmap: Langmap): Key {
  const { key, exact = key } = stroke;
  // On macOS, a chord with Option types its character unless the chord is mapped.
  if (mode.typing && isCharacter(exact) && (isCharacter(key) || !advanceByKey(cursor, key))) return exact;
  const translated = stroke.from === 'user' && !mode.typing ? langmap[exact] : undefined;
  return translated ?? (exact !== key && advanceByKey(cursor, exact) ? exact : key);
}

/** Matches the head of the queue against the mappings. */
export function matchMappings(queue: readonly Stroke[], mode: Mode, root: TrieCursor, langmap: Langmap): MappingMatch {
  const result: MappingMatch = { keys: [], prefixLength: 0 };
  const keys: Key[] = [];
  let any: Key | undefined;
  let cursor = root;
  for (const stroke of queue) {
    if (stroke.action) return result;
    const key = effectiveKey(stroke, mode, cursor, langmap);
    let next = advanceByKey(cursor, key);
    if (!next && key !== ESCAPE) {
      next = advanceByAny(cursor);
      if (next) any = key;
    }
    if (!next) return { ...result, escaped: key === ESCAPE && keys.length > 0 };
    cursor = next;
    result.prefixLength = keys.push(key);
    const binding = bindingAt(cursor);
    if (binding) Object.assign(result, { binding, keys: [...keys], any });
    if (binding?.nowait || !hasLongerMapping(cursor)) return result;
  }
  return { ...result, incomplete: { keys, wantsAny: !!advanceByAny(cursor) } };
}
