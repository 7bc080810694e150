const KEY = /<[^<>]+>|[^]/gu;
/** Sequences are compared only up to this many keys, which keeps the time linear in the file's length. */
const MAX_KEYS = 12;

/** A mode's letter and keys in cVim's notation, as in `ngg`. */
type Sequence = string;

function prefixesOf(sequence: Sequence): Sequence[] {
  const keys = sequence.match(KEY) ?? [];
  return keys.slice(0, MAX_KEYS).map((_, index) => keys.slice(0, index + 1).join(''));
}

/**
 * The key sequences that are mapped. In cVim no sequence starts another: mapping `g` removes `gg`, and mapping `dd`
 * removes `d`. The tree of a `site` block has the global tree as its parent, and leaves that unchanged.
 */
export class KeyTree {
  /** For each start of a sequence, the sequences that have it. */
  private readonly byPrefix = new Map<Sequence, Set<Sequence>>();
  private readonly hiddenInParent = new Set<Sequence>();

  constructor(private readonly parent?: KeyTree) {}

  has(sequence: Sequence): boolean {
    return (
      !!this.byPrefix.get(sequence)?.has(sequence) ||
      (!this.hiddenInParent.has(sequence) && !!this.parent?.has(sequence))
    );
  }

  /** How many of the parent's sequences start with `start`. */
  inheritedCount(start: Sequence): number {
    return this.parent?.byPrefix.get(start)?.size ?? 0;
  }

  /** Removes the sequences that start with `start`, and returns them. */
  removeAll(start: Sequence): Sequence[] {
    const candidates = new Set([...(this.parent?.byPrefix.get(start) ?? []), ...(this.byPrefix.get(start) ?? [])]);
    return [...candidates].filter((sequence) => this.remove(sequence));
  }

  /** Adds a sequence, and returns the other sequences that it removes. */
  add(sequence: Sequence): Sequence[] {
    const prefixes = prefixesOf(sequence);
    const removed = [...this.removeAll(sequence), ...prefixes.filter((prefix) => this.remove(prefix))];
    for (const prefix of [...prefixes, sequence])
      this.byPrefix.set(prefix, (this.byPrefix.get(prefix) ?? new Set<Sequence>()).add(sequence));
    return removed.filter((each) => each !== sequence);
  }

  private remove(sequence: Sequence): boolean {
    if (!this.has(sequence)) return false;
    for (const prefix of [...prefixesOf(sequence), sequence]) this.byPrefix.get(prefix)?.delete(sequence);
    if (this.parent) this.hiddenInParent.add(sequence);
    return true;
  }
}
