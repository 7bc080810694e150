import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ENTER, isCharacter, type Key, type KeyBinding, type MapMode, type MappingStep } from '@/lib/core/keys/types';
import { type Config, GLOBAL, table } from './config';

export interface Mapping extends KeyBinding {
  description?: string;
}

/** Mappings by mode and left side. `null` unmaps a key that a lower layer maps. */
export const mappings = table<Mapping | null>('mappings');

export function mappingKey(mode: MapMode, lhs: readonly Key[]): string {
  return mode + printKeys(lhs);
}

export function readMappingKey(key: string): { mode: MapMode; lhs: Key[] } {
  return { mode: key[0] as MapMode, lhs: parseKeys(key.slice(1)) as Key[] };
}

export interface ActiveMapping {
  mode: MapMode;
  lhs: Key[];
  mapping: Mapping;
  /** Undefined for a built-in mapping. */
  scope?: string;
}

/** The mappings that are in effect on a page. */
export function activeMappings(config: Config, url: string): ActiveMapping[] {
  const layers: [Config | undefined, string | undefined][] = config
    .scopes(mappings, url)
    .map((scope) => [config, scope]);
  const seen = new Set<string>();
  const active: ActiveMapping[] = [];
  for (const [layer, scope] of [...layers, [config.preset, undefined] as const]) {
    for (const [key, mapping] of layer?.entries(mappings, scope ?? GLOBAL) ?? []) {
      if (mapping && !seen.has(key)) active.push({ ...readMappingKey(key), mapping, scope });
      seen.add(key);
    }
  }
  return active;
}

/** Replacement keys, by mode (`i` or `c`) and abbreviation. */
export const abbreviations = table<MappingStep[]>('abbreviations', { inPage: true });

/** The entry `name` holds the name of the macro that is being recorded. */
export const recording = table<string>('recording', { inPage: true });

export const variables = table<string | number>('variables');

/** The Ex line that a mapping runs or starts to type. Undefined if the mapping does anything else. */
export function commandLineOf({ steps }: Mapping): string | undefined {
  const [first, ...rest] = steps;
  if (typeof first === 'object') return rest.length === 0 ? first.ex : undefined;
  const typed = rest.at(-1) === ENTER ? rest.slice(0, -1) : rest;
  const plain = typed.every((step): step is string => typeof step === 'string' && isCharacter(step));
  return first === ':' && plain ? typed.join('') : undefined;
}
