import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import {
  ANY,
  ENTER,
  isCharacter,
  type Key,
  type KeyBinding,
  type MapMode,
  type MappingStep,
} from '@/lib/core/keys/types';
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

/** The built-in keys for these commands came after the first release, under first keys that users may have taken over. */
const YIELDING_COMMANDS = /^(jumpto|focusmove|hintword|hinttable)\b/;

/**
 * The built-in keys that a scope switches off without naming them: it maps their first key, alone or with `<Any>`, or it
 * unmaps all the older keys that start with it. Otherwise the user's `]` would wait for the `h` of `]h`.
 */
export function yieldedKeys(config: Config, scope: string): string[] {
  const own = new Map(config.entries(mappings, scope));
  if (own.size === 0) return [];
  const [yielding, older]: [string[], string[]] = [[], []];
  for (const [key, mapping] of config.preset?.entries(mappings, GLOBAL) ?? [])
    (mapping && YIELDING_COMMANDS.test(commandLineOf(mapping) ?? '') ? yielding : older).push(key);
  const valueOf = (key: string): Mapping | null | undefined =>
    own.has(key) ? own.get(key) : config.get(mappings, key);
  return yielding.filter((key) => {
    const { mode, lhs } = readMappingKey(key);
    const first = mappingKey(mode, lhs.slice(0, 1));
    const siblings = older.filter((other) => other.startsWith(first));
    const isGivenUp = siblings.some((other) => own.has(other)) && siblings.every((other) => valueOf(other) === null);
    return valueOf(key) === undefined && (isGivenUp || !!own.get(first) || !!own.get(first + printKeys([ANY])));
  });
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
    for (const key of scope ? yieldedKeys(config, scope) : []) seen.add(key);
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
