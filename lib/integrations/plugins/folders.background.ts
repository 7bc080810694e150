import * as z from 'zod/mini';
import { listOption } from '@/lib/core/config/option';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { store } from '@/lib/core/storage/store.background';
import {
  type Companion,
  companionIfAvailable,
  reportCompanionError,
} from '@/lib/integrations/companion/host.background';
import { onRcRead } from '@/lib/integrations/companion/rc-file.background';
import { RC_SCRIPT_NAME } from '@/lib/integrations/scripting/protocol';
import { loadPlugins } from './load.background';
import { ownEntry, type Plugin, PLUGIN_NAME, plugins } from './stores.background';

export const runtimepath = listOption({ name: 'runtimepath', short: 'rtp', default: ['$VIMANA_HOME'], global: true });

/** The files that `:runtime` has loaded as plugins since the browser started. */
export const runtimeFiles = store({
  key: 'plugins.requested',
  area: 'session',
  schema: z.array(z.string()),
  initial: [],
});

const enqueue = createTaskQueue();

async function listPluginFiles({ host }: Companion): Promise<string[]> {
  const folders = (await configFor()).option(runtimepath).map((folder) => `${folder}/plugin/`);
  const lists = await Promise.all(folders.map(async (path) => (await host.list({ path })).map((name) => path + name)));
  return [...lists.flat().filter((path) => /\/[^./][^/]*\.js$/.test(path)), ...(await runtimeFiles.read())];
}

async function copyPluginFilesToStore(connected: Companion): Promise<void> {
  const stored = await plugins.read();
  const fromFiles = new Map<string, Plugin>();
  for (const path of await listPluginFiles(connected)) {
    const name = /([^/\\]*)\.js$/.exec(path)?.[1] ?? '';
    // As in Vim, a file in an earlier folder hides a file of the same name in a later folder.
    if (fromFiles.has(name)) continue;
    const before = ownEntry(stored, name);
    try {
      const { path: file, text } = await connected.host.read({ path });
      if (!PLUGIN_NAME.test(name) || name === RC_SCRIPT_NAME) fail('plugin.badPluginName', { name });
      if (before && !before.file) fail('plugin.hidden', { name, file });
      if (text !== null) fromFiles.set(name, { source: text, enabled: before?.enabled ?? true, file });
    } catch (error) {
      await reportCompanionError(error);
    }
  }
  await plugins.update((all) => {
    const next = Object.fromEntries([...fromFiles, ...Object.entries(all).filter(([, { file }]) => !file)]);
    return isSameJson(next, all) ? all : next;
  });
}

/** Copies the plugin files in 'runtimepath' into storage, if there is a companion, and then loads the plugins. */
export async function loadPluginsFromFolders(options?: { again: boolean }): Promise<void> {
  const connected = await companionIfAvailable();
  if (connected) await enqueue(() => copyPluginFilesToStore(connected));
  await loadPlugins(options);
}

export const pluginFolders = service(() => onRcRead(loadPluginsFromFolders));
