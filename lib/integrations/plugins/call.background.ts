import type { RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Sender } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { answerWithin } from '@/lib/core/messaging/timing';
import { type HandlerInput, RC_SCRIPT_NAME, type WorldScript } from '@/lib/integrations/scripting/protocol';
import {
  canRunScripts,
  rcScript,
  requireScriptsAllowed,
  resultTextOrFail,
  sendToWorld,
} from '@/lib/integrations/scripting/world.background';
import { awaitWithKeyRelease } from '@/lib/ui/prompt/prompt.background';
import type { PluginCaller } from './addition';
import { ownEntry, plugins } from './stores.background';

async function requirePluginScript(name: string): Promise<WorldScript> {
  if (name === RC_SCRIPT_NAME) return rcScript();
  const plugin = ownEntry(await plugins.read(), name);
  return plugin?.enabled ? { name, sources: [plugin.source] } : fail('plugin.unknown', { name });
}

export const scriptDisplayName = (name: string): string =>
  name === RC_SCRIPT_NAME ? name : t('plugin.owner', { name });

/** The tabs in which scripts can run, starting with those that are most likely to answer. */
export async function scriptableTabs(incognito: boolean): Promise<Tab[]> {
  const rank = ({ active, status }: Tab): number => Number(active) + 2 * Number(status === 'complete');
  const tabs = (await queryTabs({})).filter((tab) => canRunScripts(tab) && tab.incognito === incognito);
  return tabs.sort((a, b) => rank(b) - rank(a));
}

/** Runs one of a plugin's functions in a page, and returns the text to show for its result. */
export async function callPlugin(
  plugin: string,
  handler: string,
  input: HandlerInput,
  sender: Sender & Pick<RunContext, 'release'>,
): Promise<string | undefined> {
  await requireScriptsAllowed(sender.tab);
  const running = sendToWorld(sender, { kind: 'call', script: await requirePluginScript(plugin), handler, input });
  return resultTextOrFail(await awaitWithKeyRelease(sender, running), scriptDisplayName(plugin));
}

export const pluginCaller: PluginCaller = {
  run(plugin, handler, context) {
    const { args, bang, count } = context;
    return callPlugin(plugin, handler, { args: args.text ?? '', bang, count, values: [] }, context);
  },

  async complete(plugin, handler, { text, tab }) {
    const requestCompletions = async (): Promise<unknown> => {
      const input = { args: text, bang: false, values: [] };
      return (
        await sendToWorld(
          { tab, frameId: 0 },
          { kind: 'call', script: await requirePluginScript(plugin), handler, input },
        )
      ).value;
    };
    return answerWithin(2000, requestCompletions());
  },
};
