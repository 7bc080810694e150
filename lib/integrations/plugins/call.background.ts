import type { Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Sender } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { within } from '@/lib/core/messaging/timing';
import { RC_SCRIPT, type Script, type Variables } from '@/lib/integrations/scripting/protocol';
import {
  askWorld,
  rcScript,
  requireScripts,
  takesScripts,
  textOfOutcome,
} from '@/lib/integrations/scripting/world.background';
import { patiently } from '@/lib/ui/prompt/prompt.background';
import type { Caller } from './addition';
import { entryOf, plugins } from './stores.background';

async function scriptOf(name: string): Promise<Script> {
  if (name === RC_SCRIPT) return rcScript();
  const plugin = entryOf(await plugins.read(), name);
  return plugin?.enabled ? { name, sources: [plugin.source] } : fail('plugin.unknown', { name });
}

export const ownerName = (name: string): string => (name === RC_SCRIPT ? name : t('plugin.owner', { name }));

/** Tabs in which scripts can run, the likeliest to answer first. */
export async function webTabs(incognito: boolean): Promise<Tab[]> {
  const rank = ({ active, status }: Tab): number => Number(active) + 2 * Number(status === 'complete');
  const tabs = (await queryTabs({})).filter((tab) => takesScripts(tab) && tab.incognito === incognito);
  return tabs.sort((a, b) => rank(b) - rank(a));
}

/** Runs one of a plugin's functions in a page, and gives what it has to show. */
export async function callPlugin(
  plugin: string,
  handler: string,
  input: Variables & { values: string[] },
  where: Sender & Pick<Context, 'release'>,
): Promise<string | undefined> {
  await requireScripts(where.tab);
  const running = askWorld(where, { kind: 'call', script: await scriptOf(plugin), handler, input });
  return textOfOutcome(await patiently(where, running), ownerName(plugin));
}

export const caller: Caller = {
  run(plugin, handler, context) {
    const { args, bang, count } = context;
    return callPlugin(plugin, handler, { args: args.text ?? '', bang, count, values: [] }, context);
  },

  async complete(plugin, handler, { text, tab }) {
    const ask = async (): Promise<unknown> => {
      const input = { args: text, bang: false, values: [] };
      return (await askWorld({ tab, frameId: 0 }, { kind: 'call', script: await scriptOf(plugin), handler, input }))
        .value;
    };
    return within(2000, ask()).catch(() => undefined);
  },
};
