import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { arrival, type Departure, departure } from '@/lib/core/dispatch/arrival.background';
import { execute } from '@/lib/core/dispatch/dispatch.background';
import { activity } from '@/lib/core/dispatch/run.background';
import { valueText } from '@/lib/core/ex/option-value';
import type { Output } from '@/lib/core/ex/output';
import { findBuiltin } from '@/lib/core/ex/registry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { parseEvents } from '@/lib/language/autocmd/autocmd.commands';
import { requireOption } from '@/lib/language/commands/set.commands';
import { ask, confirm } from '@/lib/ui/prompt/prompt.background';
import { answerHost } from './host.background';
import { listen } from './listeners.background';
import type { RemoteTab, Requests } from './protocol';

type Handlers = {
  [Name in keyof Requests]: (input: unknown, client: number) => Promise<ReturnType<Requests[Name]>>;
};

function checked<Shape extends z.core.$ZodShape, T>(
  shape: Shape,
  handle: (input: z.output<z.ZodMiniObject<Shape>>, client: number) => Promise<T>,
): (input: unknown, client: number) => Promise<T> {
  return (input, client) => handle(z.object(shape).safeParse(input).data ?? fail('remote.malformed'), client);
}

/** Returns once the page that the line may have led to is there, so that the next request meets it. */
async function exec(line: string): Promise<Output[]> {
  const outputs: Output[] = [];
  const tab = await activeTab();
  let left: Departure | undefined;
  const leaving = async (): Promise<unknown> => (left = await departure((await activeTab()).id));
  const capture = (output: Output): void => void outputs.push(output);
  activity.time = Date.now();
  await execute({ ex: line }, { tab, frameId: 0, category: 'companion', leaving, capture }).catch((error: unknown) =>
    capture({ level: 'error', text: messageOf(error) }),
  );
  if (left) await arrival({ ...left, time: Date.now() }, { patience: 10_000 }).catch(() => undefined);
  return outputs;
}

async function describeTabs(): Promise<(RemoteTab & { windowId: number })[]> {
  const tabs = (await queryTabs({})).sort((a, b) => a.windowId - b.windowId || a.index - b.index);
  const windows = [...new Set(tabs.map(({ windowId }) => windowId))];
  return tabs.map(({ windowId, index, active, url = '', title = '' }: Tab) => ({
    windowId,
    window: windows.indexOf(windowId) + 1,
    tab: index + 1,
    active,
    url,
    title,
  }));
}

/** A question is of no use behind the terminal. */
async function inFront(): Promise<Sender> {
  const tab = await activeTab();
  await browser.windows.update(tab.windowId, { focused: true });
  return (await arrival(undefined, { patience: 2000 })) ?? { tab, frameId: 0 };
}

const handlers: Handlers = {
  status: async () => ({
    focused: (await browser.windows.getAll()).some(({ focused }) => focused),
    tabs: (await queryTabs({})).length,
  }),
  exec: checked({ line: z.string() }, ({ line }) => exec(line)),
  tabs: async () => (await describeTabs()).map(({ windowId, ...tab }) => tab),
  tab: checked({ number: z.optional(z.int()) }, async ({ number }) => {
    const { windowId, index } = await activeTab();
    const wanted = number ?? index + 1;
    const found = (await describeTabs()).find((each) => each.windowId === windowId && each.tab === wanted);
    return found ?? fail('remote.noTab', { number: wanted });
  }),
  option: checked({ name: z.string() }, async ({ name }) => {
    const tab = await activeTab();
    const value = (await configFor(tab)).option(requireOption(name), tab.url);
    return { value, text: valueText(value) };
  }),
  prompt: checked({ question: z.string(), text: z.optional(z.string()) }, async ({ question, text }) =>
    ask(await inFront(), question, text),
  ),
  confirm: checked({ question: z.string() }, async ({ question }) => confirm(await inFront(), question)),
  hook: checked({ events: z.array(z.string()) }, ({ events }, client) =>
    listen(client, events.flatMap(parseEvents), []),
  ),
  bind: checked({ bindings: z.array(z.object({ name: z.string(), keys: z.string() })) }, ({ bindings }, client) => {
    for (const { name } of bindings) if (findBuiltin(name)) fail('remote.nameTaken', { name });
    return listen(client, [], bindings);
  }),
};

const request = z.object({ name: z.enum(Object.keys(handlers) as (keyof Requests)[]), input: z.unknown() });

export const remoteControl = service(() => {
  answerHost({
    request({ client, request: raw }) {
      const { name, input } = request.safeParse(raw).data ?? fail('remote.malformed');
      return handlers[name](input, client);
    },
  });
});
