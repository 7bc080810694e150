import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue, resultWithin } from '@/lib/core/messaging/timing';
import { changeAddition, rcText, restoreAddition, scripts } from '@/lib/core/rc/state.background';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import {
  companionIfAvailable,
  reportCompanionError,
  watchHostConnection,
} from '@/lib/integrations/companion/host.background';
import type { ScriptResult, WorldScript } from '@/lib/integrations/scripting/protocol';
import { scriptsAllowedOrWarn } from '@/lib/integrations/scripting/userscript.background';
import { rcScript, sendToWorld } from '@/lib/integrations/scripting/world.background';
import { buildPluginAddition, checkDeclarations } from './addition';
import { pluginCaller, scriptableTabs, scriptDisplayName } from './call.background';
import type { LoadedPlugins } from './declarations';
import { ownEntry, pluginLoadResults, plugins } from './stores.background';

/**
 * `digests` has the hash of each script that has been loaded since the browser started. `waiting` names the scripts
 * that are still waiting for a page to run in.
 */
const loadProgress = store({
  key: 'plugins.progress',
  area: 'session',
  schema: z.object({ digests: z.record(z.string(), z.string()), waiting: z.array(z.string()) }),
  initial: { digests: {}, waiting: [] },
});

const TOP_LEVEL_TIMEOUT_MS = 5000;
const enqueue = createTaskQueue();

async function digestOf({ sources }: WorldScript): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(sources)));
  return new Uint32Array(hash).join();
}

async function enabledScripts(): Promise<WorldScript[]> {
  const enabled = Object.entries(await plugins.read()).filter(([, plugin]) => plugin.enabled);
  const all = [
    await rcScript(),
    ...enabled.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, { source }]) => ({ name, sources: [source] })),
  ];
  return all.filter(({ sources }) => sources.length > 0);
}

/** Runs a script's top level in any web page. Returns undefined if no page can run the script yet. */
async function runTopLevel(script: WorldScript): Promise<ScriptResult | undefined> {
  if (!(await scriptsAllowedOrWarn())) return undefined;
  for (const tab of await scriptableTabs(false)) {
    const outcome = await resultWithin(
      TOP_LEVEL_TIMEOUT_MS,
      sendToWorld({ tab, frameId: 0 }, { kind: 'load', script }),
    ).catch((): ScriptResult => ({}));
    // After a timeout no other tab is tried: if the script is what hangs, it would hang every tab.
    if (!outcome) return { error: t('plugin.slow') };
    if (Array.isArray(outcome.value) || outcome.error) return outcome;
  }
  return undefined;
}

async function loadScripts(again: boolean): Promise<void> {
  const [oldResults, oldProgress] = await Promise.all([pluginLoadResults.read(), loadProgress.read()]);
  const newResults: LoadedPlugins = {};
  const newProgress: typeof oldProgress = { digests: {}, waiting: [] };
  const owners = new Map<string, string>();
  const errorTexts: string[] = [];
  for (const script of await enabledScripts()) {
    const { name } = script;
    const [digest, lastResult] = [await digestOf(script), ownEntry(oldResults, name)];
    const needsLoading = again || !lastResult || ownEntry(oldProgress.digests, name) !== digest;
    const outcome = needsLoading ? await runTopLevel(script) : undefined;
    if (needsLoading && !outcome) newProgress.waiting.push(name);
    else newProgress.digests[name] = digest;
    if (!outcome && !lastResult) continue;
    const checked = checkDeclarations(
      name,
      outcome ? ((outcome.value as unknown[] | undefined) ?? []) : (lastResult?.declarations ?? []),
      owners,
    );
    const error = (outcome ?? lastResult)?.error ?? checked.error;
    newResults[name] = { declarations: checked.declarations, error };
    if (error && (outcome || error !== lastResult?.error))
      errorTexts.push(t('script.failedIn', { owner: scriptDisplayName(name), text: error }));
  }
  if (!isSameJson(newProgress, oldProgress)) await loadProgress.write(newProgress);
  if (!isSameJson(newResults, oldResults)) {
    await pluginLoadResults.write(newResults);
    await changeAddition('plugins', buildPluginAddition(newResults, pluginCaller));
    await (await companionIfAvailable())?.host.notePlugins(newResults);
  }
  for (const text of errorTexts) await report({ level: 'error', text }, 'script');
}

/**
 * Loads the plugins that are new or changed, or all of them with `again`. A failing plugin does not stop the others.
 */
export function loadPlugins({ again = false } = {}): Promise<void> {
  return enqueue(() => loadScripts(again));
}

export async function waitingPlugins(): Promise<string[]> {
  return (await loadProgress.read()).waiting;
}

export const pluginLoading = service(() => {
  const refresh = (): void => void loadPlugins().catch(reportCompanionError);
  restoreAddition(
    'plugins',
    pluginLoadResults.read().then((stored) => buildPluginAddition(stored, pluginCaller)),
  );
  void isStartUp().then((isStartingUp) => {
    if (isStartingUp) refresh();
  });
  rcText.onChange(refresh);
  scripts.onChange(refresh);
  plugins.onChange(refresh);
  watchHostConnection({ connected: async ({ host }) => host.notePlugins(await pluginLoadResults.read()) });

  // The progress is read through the queue, because a load that is still running may yet add waiting scripts.
  const loadWaitingPlugins = (): void =>
    void enqueue(() => loadProgress.read()).then(({ waiting }) => {
      if (waiting.length > 0) refresh();
    });
  browser.webNavigation.onDOMContentLoaded.addListener(({ frameId }) => {
    if (frameId === 0) loadWaitingPlugins();
  });
  browser.permissions.onAdded.addListener(loadWaitingPlugins);
});
