import * as z from 'zod/mini';
import { store } from '@/lib/core/storage/store.background';
import { loadedPluginsSchema } from './declarations';

const pluginSchema = z.object({
  source: z.string(),
  enabled: z.boolean(),
  /** The file that the source was copied from. The copy lets the plugin work before the companion has started. */
  file: z.optional(z.string()),
});
export type Plugin = z.output<typeof pluginSchema>;

export const plugins = store({
  key: 'plugins',
  area: 'local',
  schema: z.record(z.string(), pluginSchema),
  initial: {},
});

/**
 * The plugins' declarations and errors. They are stored apart from the sources, as the worker reads them at each start.
 */
export const pluginLoadResults = store({
  key: 'plugins.loaded',
  area: 'local',
  schema: loadedPluginsSchema,
  initial: {},
  unportable: true,
});

/** The values of `vimana.data` as JSON, by plugin and then by key. */
export const pluginData = store({
  key: 'plugins.data',
  area: 'local',
  schema: z.record(z.string(), z.record(z.string(), z.string())),
  initial: {},
});

export const PLUGIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

/** A record's own entry, never an inherited property: a plugin or a key may be called `constructor`. */
export function ownEntry<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy of the record with one entry set, or removed if the value is undefined. */
export function withEntry<T>(record: Record<string, T>, key: string, value: T | undefined): Record<string, T> {
  const others = Object.entries(record).filter(([other]) => other !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}
