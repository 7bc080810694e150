import * as z from 'zod/mini';
import { listOption } from '@/lib/core/config/option';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { type Companion, companionIfOn, reportFailure } from '@/lib/integrations/companion/host.background';
import { onRcRead } from '@/lib/integrations/companion/rc-file.background';
import { RC_SCRIPT } from '@/lib/integrations/scripting/protocol';
import { loadPlugins } from './load.background';
import { entryOf, type Plugin, PLUGIN_NAME, plugins } from './stores.background';

export const runtimepath = listOption({ name: 'runtimepath', short: 'rtp', default: ['$VIMANA_HOME'], global: true });

/** The files that `:runtime` has made plugins, for this run of the browser. */
export const requested = store({ key: 'plugins.requested', area: 'session', schema: z.array(z.string()), initial: [] });

const turn = inTurn();

async function pluginFiles({ host }: Companion): Promise<string[]> {
  const folders = (await configFor()).option(runtimepath).map((folder) => `${folder}/plugin/`);
  const lists = await Promise.all(folders.map(async (path) => (await host.list({ path })).map((name) => path + name)));
  return [...lists.flat().filter((path) => /\/[^./][^/]*\.js$/.test(path)), ...(await requested.read())];
}

async function copyFiles(connected: Companion): Promise<void> {
  const present = await plugins.read();
  const found = new Map<string, Plugin>();
  for (const path of await pluginFiles(connected)) {
    const name = /([^/\\]*)\.js$/.exec(path)?.[1] ?? '';
    // As in Vim, an earlier folder hides a later one's file.
    if (found.has(name)) continue;
    const before = entryOf(present, name);
    try {
      const { path: file, text } = await connected.host.read({ path });
      if (!PLUGIN_NAME.test(name) || name === RC_SCRIPT) fail('plugin.badPluginName', { name });
      if (before && !before.file) fail('plugin.hidden', { name, file });
      if (text !== null) found.set(name, { source: text, enabled: before?.enabled ?? true, file });
    } catch (error) {
      await reportFailure(error);
    }
  }
  await plugins.update((all) => {
    const next = Object.fromEntries([...found, ...Object.entries(all).filter(([, { file }]) => !file)]);
    return JSON.stringify(next) === JSON.stringify(all) ? all : next;
  });
}

/** Takes up the plugins in 'runtimepath', if there is a companion, and loads. */
export async function loadFromFolders(how?: { again: boolean }): Promise<void> {
  const connected = await companionIfOn();
  if (connected) await turn(() => copyFiles(connected));
  await loadPlugins(how);
}

export const pluginFolders = service(() => onRcRead(loadFromFolders));
