import * as z from 'zod/mini';
import { store } from '@/lib/core/storage/store.background';
import { loadedPlugins } from './declarations';

const plugin = z.object({
  source: z.string(),
  enabled: z.boolean(),
  /** The file of which this is a copy, so that it works before the companion has started. */
  file: z.optional(z.string()),
});
export type Plugin = z.output<typeof plugin>;

export const plugins = store({ key: 'plugins', area: 'local', schema: z.record(z.string(), plugin), initial: {} });

/** Apart from the sources, because every start of the worker reads it. */
export const loaded = store({
  key: 'plugins.loaded',
  area: 'local',
  schema: loadedPlugins,
  initial: {},
  unportable: true,
});

/** By plugin, then by key, as JSON. */
export const pluginData = store({
  key: 'plugins.data',
  area: 'local',
  schema: z.record(z.string(), z.record(z.string(), z.string())),
  initial: {},
});

export const PLUGIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

/** A record's own entry: a plugin or a key may well be called `constructor`. */
export function entryOf<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy with one entry set or, without a value, removed. */
export function withEntry<T>(record: Record<string, T>, key: string, value: T | undefined): Record<string, T> {
  const others = Object.entries(record).filter(([other]) => other !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}
