import { browser, type Browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { readRegister, writeRegister } from '@/lib/core/dispatch/registers.background';
import { checkRegister } from '@/lib/core/ex/register-name';
import { fail } from '@/lib/core/i18n/errors';
import { keepWorkerAlive } from '@/lib/core/messaging/keep-alive.background';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import { replyTo } from '@/lib/core/messaging/protocol';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { requireOption } from '@/lib/language/commands/set.commands';
import { ask, askToChoose, confirm } from '@/lib/ui/prompt/prompt.background';
import { runExForPlugin } from './ex.background';
import { fetchForPlugin, fetchRequestSchema } from './fetch.background';
import { programRequestSchema, runForPlugin } from './program.background';
import { ownEntry, pluginData, withEntry } from './stores.background';

const MAX_PLUGIN_DATA_LENGTH = 1024 * 1024;
/** How many programs and requests one tab may have running. */
const MAX_EXTERNAL_CALLS = 32;

const choiceSchema = z.object({ label: z.string(), description: z.optional(z.string()) });

const apiCallSchema = z.intersection(
  z.object({ plugin: z.string() }),
  z.discriminatedUnion('name', [
    z.object({ name: z.literal('ex'), line: z.string(), quiet: z.optional(z.boolean()) }),
    z.object({ name: z.literal('run'), request: programRequestSchema }),
    z.object({ name: z.literal('fetch'), request: fetchRequestSchema }),
    z.object({ name: z.literal('pick'), question: z.string(), items: z.array(choiceSchema) }),
    z.object({ name: z.literal('getRegister'), register: z.string() }),
    z.object({ name: z.literal('setRegister'), register: z.string(), text: z.string() }),
    z.object({ name: z.literal('getOption'), option: z.string() }),
    z.object({ name: z.literal('tabs') }),
    z.object({ name: z.literal('prompt'), question: z.string(), text: z.optional(z.string()) }),
    z.object({ name: z.literal('confirm'), question: z.string() }),
    z.object({ name: z.literal('show'), text: z.string(), level: z.enum(['info', 'warning', 'error']) }),
    z.object({ name: z.literal('getData'), key: z.string() }),
    z.object({ name: z.literal('setData'), key: z.string(), value: z.optional(z.unknown()) }),
  ]),
);

const externalCallsByTab = new Map<number, number>();

/** A page decides how often its events happen, so it could otherwise have a handler start programs without end. */
async function limitExternalCalls<T>({ id }: Tab, start: () => Promise<T>): Promise<T> {
  const running = externalCallsByTab.get(id) ?? 0;
  if (running >= MAX_EXTERNAL_CALLS) fail('plugin.tooManyCalls', { limit: MAX_EXTERNAL_CALLS });
  externalCallsByTab.set(id, running + 1);
  try {
    return await start();
  } finally {
    const left = (externalCallsByTab.get(id) ?? 1) - 1;
    if (left > 0) externalCallsByTab.set(id, left);
    else externalCallsByTab.delete(id);
  }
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

/**
 * A prompt from a tab in the background is shown in the active tab. For a private tab that must be a private one, as a
 * macro that is being recorded in a normal window would store the answer.
 */
async function promptTarget(sender: Sender): Promise<Sender> {
  if (sender.tab.active) return sender;
  const { incognito, windowId } = sender.tab;
  const [inOwnWindow] = incognito ? await queryTabs({ windowId, active: true }) : [];
  return { tab: inOwnWindow ?? (await activeTab()), frameId: 0 };
}

async function runApiCall(input: z.output<typeof apiCallSchema>, sender: Sender): Promise<unknown> {
  const { tab } = sender;
  switch (input.name) {
    case 'ex':
      return runExForPlugin(input.line, !!input.quiet, sender);
    case 'run':
      return limitExternalCalls(tab, () => runForPlugin(input.request));
    case 'fetch':
      return limitExternalCalls(tab, () => fetchForPlugin(input.request));
    case 'pick':
      return input.items.length > 0 ? askToChoose(await promptTarget(sender), input.question, input.items) : null;
    case 'getRegister':
      return readRegister(input.register, tab);
    case 'setRegister':
      return writeRegister(checkRegister(input.register, { writing: true }), input.text, tab);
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
    if (!parsed.success)
      fail('plugin.malformed', {
        field: parsed.error.issues[0]?.path.findLast((key) => typeof key === 'string') ?? '',
      });
    return keepWorkerAlive(runApiCall(parsed.data, { tab: tab as Tab, frameId }));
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
