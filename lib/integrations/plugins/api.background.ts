import { browser, type Browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { execute } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import { replyTo } from '@/lib/core/messaging/protocol';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { requireOption } from '@/lib/language/commands/set.commands';
import { ask, confirm } from '@/lib/ui/prompt/prompt.background';
import { ownEntry, pluginData, withEntry } from './stores.background';

const MAX_PLUGIN_DATA_LENGTH = 1024 * 1024;
/** Without this limit, a plugin's command that runs itself would never end. */
const MAX_RUNNING_EX_CALLS = 20;

const apiCallSchema = z.intersection(
  z.object({ plugin: z.string() }),
  z.discriminatedUnion('name', [
    z.object({ name: z.literal('ex'), line: z.string() }),
    z.object({ name: z.literal('getOption'), option: z.string() }),
    z.object({ name: z.literal('tabs') }),
    z.object({ name: z.literal('prompt'), question: z.string(), text: z.optional(z.string()) }),
    z.object({ name: z.literal('confirm'), question: z.string() }),
    z.object({ name: z.literal('show'), text: z.string(), level: z.enum(['info', 'warning', 'error']) }),
    z.object({ name: z.literal('getData'), key: z.string() }),
    z.object({ name: z.literal('setData'), key: z.string(), value: z.optional(z.unknown()) }),
  ]),
);

let runningExCalls = 0;

async function runEx(line: string, sender: Sender): Promise<void> {
  if (runningExCalls >= MAX_RUNNING_EX_CALLS) fail('ex.tooDeep', { limit: MAX_RUNNING_EX_CALLS });
  runningExCalls++;
  await execute({ ex: line, modifiers: { transient: true } }, { ...sender, category: 'script' }).finally(
    () => runningExCalls--,
  );
}

async function setData(plugin: string, key: string, value: unknown, tab: Tab): Promise<void> {
  await pluginData.for(tab).update((all) => {
    const entries = withEntry(
      ownEntry(all, plugin) ?? {},
      key,
      value === undefined ? undefined : JSON.stringify(value),
    );
    return JSON.stringify(entries).length > MAX_PLUGIN_DATA_LENGTH
      ? fail('plugin.tooMuchData')
      : withEntry(all, plugin, entries);
  });
}

/** A prompt from a tab in the background is shown in the active tab. */
const promptTarget = async (sender: Sender): Promise<Sender> =>
  sender.tab.active ? sender : { tab: await activeTab(), frameId: 0 };

async function runApiCall(input: z.output<typeof apiCallSchema>, sender: Sender): Promise<unknown> {
  const { tab } = sender;
  switch (input.name) {
    case 'ex':
      return runEx(input.line, sender);
    case 'getOption':
      return (await configFor(tab)).option(requireOption(input.option), tab.url);
    case 'tabs':
      return (await queryTabs({ windowId: tab.windowId })).map(
        ({ index, url = '', title = '', active, pinned }): Vimana.Tab => ({
          number: index + 1,
          url,
          title,
          active,
          pinned,
        }),
      );
    case 'prompt':
      return ask(await promptTarget(sender), input.question, input.text);
    case 'confirm':
      return confirm(await promptTarget(sender), input.question);
    case 'show':
      return report({ level: input.level, text: input.text }, 'script', sender);
    case 'getData': {
      const json = ownEntry(ownEntry(await pluginData.for(tab).read(), input.plugin), input.key);
      return json === undefined ? undefined : (JSON.parse(json) as unknown);
    }
    case 'setData':
      return setData(input.plugin, input.key, input.value, tab);
  }
}

/**
 * Handles a call of the plugin API. These messages come only from a user-script world for which Vimana has enabled
 * messaging, never from a page or from a script in the page's world.
 */
function handleApiMessage(
  text: unknown,
  { tab, frameId = 0 }: Browser.runtime.MessageSender,
  respond: (reply: unknown) => void,
): boolean {
  void replyTo(() => {
    const parsed = apiCallSchema.safeParse(JSON.parse(String(text)));
    if (!parsed.success) fail('plugin.malformed', { field: String(parsed.error.issues[0]?.path[0] ?? '') });
    return runApiCall(parsed.data, { tab: tab as Tab, frameId });
  }).then(respond);
  return true;
}

export const pluginApi = service(() => {
  function addListenerIfPossible(): void {
    // In Firefox the event appears only once the permission is granted.
    const event = browser.runtime.onUserScriptMessage as typeof browser.runtime.onUserScriptMessage | undefined;
    if (event && !event.hasListener(handleApiMessage)) event.addListener(handleApiMessage);
  }
  addListenerIfPossible();
  browser.permissions.onAdded.addListener(addListenerIfPossible);
});
