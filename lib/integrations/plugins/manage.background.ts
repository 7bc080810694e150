import * as z from 'zod/mini';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { RC_SCRIPT_NAME } from '@/lib/integrations/scripting/protocol';
import { scriptsAllowed } from '@/lib/integrations/scripting/world.background';
import { loadPlugins, waitingPlugins } from './load.background';
import {
  ownEntry,
  type Plugin,
  PLUGIN_NAME,
  pluginData,
  pluginLoadResults,
  plugins,
  withEntry,
} from './stores.background';

export interface DescribedPlugin extends Plugin {
  name: string;
  /** True if the plugin is loaded and had no error. */
  sound: boolean;
  /** The plugin's status or error, as text for the user. */
  state: string;
}

export async function describePlugins(): Promise<DescribedPlugin[]> {
  const [all, results, waiting] = await Promise.all([plugins.read(), pluginLoadResults.read(), waitingPlugins()]);
  const described = Object.entries(all).map(([name, plugin]) => {
    const error = ownEntry(results, name)?.error;
    if (!plugin.enabled) return { ...plugin, name, sound: false, state: t('plugin.off') };
    if (import.meta.env.WITHOUT_USER_SCRIPTS) return { ...plugin, name, sound: false, state: t('plugin.notInPackage') };
    if (waiting.includes(name)) return { ...plugin, name, sound: false, state: t('plugin.waiting') };
    return { ...plugin, name, sound: !error, state: error ?? t('plugin.loaded') };
  });
  return described.sort((a, b) => a.name.localeCompare(b.name));
}

export const listPlugins = message({
  name: 'plugins.list',
  from: 'pages',
  input: z.null(),
  handle: async () => ({ allowed: await scriptsAllowed(), plugins: await describePlugins() }),
});

export const savePlugin = message({
  name: 'plugins.save',
  from: 'pages',
  input: z.object({
    name: z.string(),
    source: z.string(),
    enabled: z.boolean(),
    /** The stored source that `source` replaces. It is absent for a new plugin. */
    base: z.optional(z.string()),
  }),
  async handle({ name, source, enabled, base }) {
    if (!PLUGIN_NAME.test(name) || name === RC_SCRIPT_NAME) fail('plugin.badPluginName', { name });
    if (new TextEncoder().encode(source).length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
    await plugins.update((all) => {
      const existing = ownEntry(all, name);
      if (existing && existing.source !== base && existing.source !== source)
        fail(base === undefined ? 'plugin.exists' : 'plugin.changedMeanwhile', { name });
      return withEntry(all, name, { ...existing, source, enabled });
    });
    await loadPlugins();
  },
});

export const removePlugin = message({
  name: 'plugins.remove',
  from: 'pages',
  input: z.string(),
  async handle(name) {
    await plugins.update((all) => withEntry(all, name, undefined));
    await pluginData.update((all) => withEntry(all, name, undefined));
    await loadPlugins();
  },
});
