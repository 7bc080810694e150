import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { inTurn, within } from '@/lib/core/messaging/timing';
import { changeAddition, rcText, restoreAddition, scripts } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { companionIfOn, reportFailure, watchHost } from '@/lib/integrations/companion/host.background';
import type { Outcome, Script } from '@/lib/integrations/scripting/protocol';
import { allowedOrWarn } from '@/lib/integrations/scripting/userscript.background';
import { askWorld, rcScript } from '@/lib/integrations/scripting/world.background';
import { additionOf, checkDeclarations } from './addition';
import { caller, ownerName, webTabs } from './call.background';
import type { LoadedPlugins } from './declarations';
import { entryOf, loaded, plugins } from './stores.background';

/** The digest of each script that has been loaded in this run of the browser, and those that still wait for a page. */
const progress = store({
  key: 'plugins.progress',
  area: 'session',
  schema: z.object({ digests: z.record(z.string(), z.string()), waiting: z.array(z.string()) }),
  initial: { digests: {}, waiting: [] },
});

const PATIENCE = 5000;
const turn = inTurn();

async function digestOf({ sources }: Script): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(sources)));
  return new Uint32Array(hash).join();
}

async function wantedScripts(): Promise<Script[]> {
  const enabled = Object.entries(await plugins.read()).filter(([, plugin]) => plugin.enabled);
  const all = [
    await rcScript(),
    ...enabled.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, { source }]) => ({ name, sources: [source] })),
  ];
  return all.filter(({ sources }) => sources.length > 0);
}

/** Runs a script's top level in some web page. Without one, there is no outcome yet. */
async function runTopLevel(script: Script): Promise<Outcome | undefined> {
  if (!(await allowedOrWarn())) return undefined;
  for (const tab of await webTabs(false)) {
    const outcome = await within(PATIENCE, askWorld({ tab, frameId: 0 }, { kind: 'load', script })).catch(
      (): Outcome => ({}),
    );
    // If it is the script that hangs, it must not hang every other tab too.
    if (!outcome) return { error: t('plugin.slow') };
    if (Array.isArray(outcome.value) || outcome.error) return outcome;
  }
  return undefined;
}

async function load(again: boolean): Promise<void> {
  const [before, earlier] = await Promise.all([loaded.read(), progress.read()]);
  const after: LoadedPlugins = {};
  const now: typeof earlier = { digests: {}, waiting: [] };
  const owners = new Map<string, string>();
  const failed: string[] = [];
  for (const script of await wantedScripts()) {
    const { name } = script;
    const [digest, last] = [await digestOf(script), entryOf(before, name)];
    const stale = again || !last || entryOf(earlier.digests, name) !== digest;
    const outcome = stale ? await runTopLevel(script) : undefined;
    if (stale && !outcome) now.waiting.push(name);
    else now.digests[name] = digest;
    if (!outcome && !last) continue;
    const checked = checkDeclarations(
      name,
      outcome ? ((outcome.value as unknown[] | undefined) ?? []) : (last?.declarations ?? []),
      owners,
    );
    const error = (outcome ?? last)?.error ?? checked.error;
    after[name] = { declarations: checked.declarations, error };
    if (error && (outcome || error !== last?.error))
      failed.push(t('script.failedIn', { owner: ownerName(name), text: error }));
  }
  if (JSON.stringify(now) !== JSON.stringify(earlier)) await progress.write(now);
  if (JSON.stringify(after) !== JSON.stringify(before)) {
    await loaded.write(after);
    await changeAddition('plugins', additionOf(after, caller));
    await (await companionIfOn())?.host.notePlugins(after);
  }
  for (const text of failed) await report({ level: 'error', text }, 'script');
}

/** Loads the plugins that are new or have changed or, `again`, all of them. One that fails stops no other. */
export function loadPlugins({ again = false } = {}): Promise<void> {
  return turn(() => load(again));
}

export async function waitingPlugins(): Promise<string[]> {
  return (await progress.read()).waiting;
}

export const pluginLoading = service(() => {
  const refresh = (): void => void loadPlugins().catch(reportFailure);
  restoreAddition(
    'plugins',
    loaded.read().then((stored) => additionOf(stored, caller)),
  );
  void isStartUp().then((first) => first && refresh());
  rcText.onChange(refresh);
  scripts.onChange(refresh);
  plugins.onChange(refresh);
  watchHost({ connected: async ({ host }) => host.notePlugins(await loaded.read()) });

  // In turn, as a load that is under way may be about to find no page.
  const resume = (): void => void turn(() => progress.read()).then(({ waiting }) => waiting.length > 0 && refresh());
  browser.webNavigation.onDOMContentLoaded.addListener(({ frameId }) => frameId === 0 && resume());
  browser.permissions.onAdded.addListener(resume);
});
