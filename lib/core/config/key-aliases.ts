import { printKeys } from '@/lib/core/keys/notation';
import type { Config } from './config';
import { type ActiveMapping, activeMappings, type Mapping, mappingKey, mappings } from './mappings';

/**
 * The mappings that are in effect on a page, for lists that say what each key does. A key that stands for another mapped
 * key, as after `nnoremap J K`, gets that key's right side.
 */
export function mappingsWithAliasesResolved(config: Config, url: string): ActiveMapping[] {
  const active = activeMappings(config, url);
  const activeByKey = new Map(active.map(({ mode, lhs, mapping }) => [mappingKey(mode, lhs), mapping]));

  function resolve({ mode, mapping }: ActiveMapping): Mapping {
    const visited = new Set<Mapping>();
    let current = mapping;
    while (!visited.has(current)) {
      visited.add(current);
      const key = mode + printKeys(current.steps);
      current = (current.remap ? activeByKey.get(key) : config.preset?.get(mappings, key)) ?? current;
    }
    return { ...current, description: mapping.description ?? current.description };
  }

  return active.map((each) => (each.scope ? { ...each, mapping: resolve(each) } : each));
}
