import { type Browser, browser } from 'wxt/browser';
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
import { entryOf, pluginData, withEntry } from './stores.background';

const MOST_DATA = 1024 * 1024;
/** A plugin's command that runs itself would otherwise never end. */
const MOST_RUNNING = 20;

const call = z.intersection(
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

let running = 0;

async function runEx(line: string, where: Sender): Promise<void> {
  if (running >= MOST_RUNNING) fail('ex.tooDeep', { limit: MOST_RUNNING });
  running++;
  await execute({ ex: line, modifiers: { transient: true } }, { ...where, category: 'script' }).finally(
    () => running--,
  );
}

async function setData(plugin: string, key: string, value: unknown, tab: Tab): Promise<void> {
  await pluginData.for(tab).update((all) => {
    const own = withEntry(entryOf(all, plugin) ?? {}, key, value === undefined ? undefined : JSON.stringify(value));
    return JSON.stringify(own).length > MOST_DATA ? fail('plugin.tooMuchData') : withEntry(all, plugin, own);
  });
}

const inFront = async (where: Sender): Promise<Sender> =>
  where.tab.active ? where : { tab: await activeTab(), frameId: 0 };

async function answer(input: z.output<typeof call>, where: Sender): Promise<unknown> {
  const { tab } = where;
  switch (input.name) {
    case 'ex':
      return runEx(input.line, where);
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
      return ask(await inFront(where), input.question, input.text);
    case 'confirm':
      return confirm(await inFront(where), input.question);
    case 'show':
      return report({ level: input.level, text: input.text }, 'script', where);
    case 'getData': {
      const json = entryOf(entryOf(await pluginData.for(tab).read(), input.plugin), input.key);
      return json === undefined ? undefined : (JSON.parse(json) as unknown);
    }
    case 'setData':
      return setData(input.plugin, input.key, input.value, tab);
  }
}

/** Only a world that we have given messaging can send these: never a page, nor a script in the page's world. */
function receive(
  text: unknown,
  { tab, frameId = 0 }: Browser.runtime.MessageSender,
  respond: (reply: unknown) => void,
): boolean {
  void replyTo(() => {
    const parsed = call.safeParse(JSON.parse(String(text)));
    if (!parsed.success) fail('plugin.malformed', { field: String(parsed.error.issues[0]?.path[0] ?? '') });
    return answer(parsed.data, { tab: tab as Tab, frameId });
  }).then(respond);
  return true;
}

export const pluginApi = service(() => {
  function listen(): void {
    // In Firefox the event appears only once the permission is granted.
    const event = browser.runtime.onUserScriptMessage as typeof browser.runtime.onUserScriptMessage | undefined;
    if (event && !event.hasListener(receive)) event.addListener(receive);
  }
  listen();
  browser.permissions.onAdded.addListener(listen);
});
