import { type Config, GLOBAL, siteScope } from '@/lib/core/config/config';
import { mappings, readMappingKey } from '@/lib/core/config/mappings';
import { advanceByKey, insertBinding, type Trie, type TrieCursor } from '@/lib/core/keys/trie';
import type { Key } from '@/lib/core/keys/types';

/** The mappings of one layer of a configuration, as tries. The layer must not change while the index is in use. */
export class MappingIndex {
  private readonly triesByScope = new Map<string, Record<string, Trie>>();

  constructor(private readonly config: Config | undefined) {}

  /** The mappings of a mode. With a site pattern, that site's mappings come first. */
  root(mode: string, site?: string): TrieCursor {
    return [...(site ? [siteScope(site)] : []), GLOBAL].flatMap((scope) => this.triesOf(scope)[mode] ?? []);
  }

  /** The position after these keys, or undefined if no mapping begins with them. */
  after(mode: string, keys: Key[], site?: string): TrieCursor | undefined {
    let cursor: TrieCursor | undefined = this.root(mode, site);
    for (const key of keys) cursor &&= advanceByKey(cursor, key);
    return cursor;
  }

  private triesOf(scope: string): Record<string, Trie> {
    let tries = this.triesByScope.get(scope);
    if (tries) return tries;
    tries = {};
    for (const [key, mapping] of this.config?.entries(mappings, scope) ?? []) {
      const { mode, lhs } = readMappingKey(key);
      insertBinding((tries[mode] ??= {}), lhs, mapping);
    }
    this.triesByScope.set(scope, tries);
    return tries;
  }
}

const presetIndexes = new WeakMap<Config, MappingIndex>();

export function presetMappings({ preset }: Config): MappingIndex {
  const index = (preset && presetIndexes.get(preset)) ?? new MappingIndex(preset);
  if (preset) presetIndexes.set(preset, index);
  return index;
}
