import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { execute } from '@/lib/core/dispatch/dispatch.background';
import { lastUserCommand } from '@/lib/core/dispatch/run.background';
import { type PreviousPage, readPreviousPage, waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { valueText } from '@/lib/core/ex/option-value';
import type { Output } from '@/lib/core/ex/output';
import { findBuiltin } from '@/lib/core/ex/registry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { parseEvents } from '@/lib/language/autocmd/autocmd.commands';
import { requireOption } from '@/lib/language/commands/set.commands';
import { askForPassword } from '@/lib/ui/prompt/password.background';
import { ask, confirm } from '@/lib/ui/prompt/prompt.background';
import { handleHostCalls } from './host.background';
import { subscribeClient, subscribeToExecute, whileConnected } from './listeners.background';
import type { RemoteRequests, RemoteTab } from './protocol';

type RequestHandlers = {
  [Name in keyof RemoteRequests]: (input: unknown, client: number) => Promise<ReturnType<RemoteRequests[Name]>>;
};

function withValidatedInput<Shape extends z.core.$ZodShape, T>(
  shape: Shape,
  handle: (input: z.output<z.ZodMiniObject<Shape>>, client: number) => Promise<T>,
): (input: unknown, client: number) => Promise<T> {
  return (input, client) => handle(z.object(shape).safeParse(input).data ?? fail('remote.malformed'), client);
}

/** Runs an Ex line. If the line leads to another page, waits for that page, so that the next request acts on it. */
async function runExLine(line: string): Promise<Output[]> {
  const outputs: Output[] = [];
  const tab = await activeTab();
  let pageBefore: PreviousPage | undefined;
  const leaving = async (): Promise<void> => {
    pageBefore = await readPreviousPage((await activeTab()).id);
  };
  const capture = (output: Output): void => void outputs.push(output);
  lastUserCommand.time = Date.now();
  await execute({ ex: line }, { tab, frameId: 0, category: 'companion', leaving, capture }).catch((error: unknown) =>
    capture({ level: 'error', text: messageOf(error) }),
  );
  const front = pageBefore && (await activeTab().catch(() => undefined));
  if (pageBefore && front) await waitForPage(front.id, { from: { ...pageBefore, time: Date.now() }, patience: 10_000 });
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

/** Focuses the browser's window, because the user would not see a prompt behind the terminal. */
async function focusBrowserWindow(): Promise<Sender> {
  const tab = await activeTab();
  await browser.windows.update(tab.windowId, { focused: true });
  return (await waitForPage(tab.id, { patience: 2000 })) ?? { tab, frameId: 0 };
}

const handlers: RequestHandlers = {
  status: async () => ({
    focused: (await browser.windows.getAll()).some(({ focused }) => focused),
    tabs: (await queryTabs({})).length,
  }),
  exec: withValidatedInput({ line: z.string() }, ({ line }) => runExLine(line)),
  tabs: async () => (await describeTabs()).map(({ windowId, ...tab }) => tab),
  tab: withValidatedInput({ number: z.optional(z.int()) }, async ({ number }) => {
    const { windowId, index } = await activeTab();
    const wanted = number ?? index + 1;
    const found = (await describeTabs()).find((each) => each.windowId === windowId && each.tab === wanted);
    return found ?? fail('remote.noTab', { number: wanted });
  }),
  option: withValidatedInput({ name: z.string() }, async ({ name }) => {
    const tab = await activeTab();
    const value = (await configFor(tab)).option(requireOption(name), tab.url);
    return { value, text: valueText(value) };
  }),
  prompt: withValidatedInput({ question: z.string(), text: z.optional(z.string()) }, async ({ question, text }) =>
    ask(await focusBrowserWindow(), question, text),
  ),
  password: withValidatedInput({ question: z.string() }, ({ question }, client) =>
    askForPassword(question, whileConnected(client)),
  ),
  confirm: withValidatedInput({ question: z.string() }, async ({ question }) =>
    confirm(await focusBrowserWindow(), question),
  ),
  hook: withValidatedInput({ events: z.array(z.string()) }, ({ events }, client) =>
    subscribeClient(client, events.flatMap(parseEvents), []),
  ),
  hookExecute: (_, client) => Promise.resolve(subscribeToExecute(client)),
  bind: withValidatedInput(
    { bindings: z.array(z.object({ name: z.string(), keys: z.string() })) },
    ({ bindings }, client) => {
      for (const { name } of bindings) if (findBuiltin(name)) fail('remote.nameTaken', { name });
      return subscribeClient(client, [], bindings);
    },
  ),
};

const requestSchema = z.object({ name: z.enum(Object.keys(handlers) as (keyof RemoteRequests)[]), input: z.unknown() });

export const remoteControl = service(() => {
  handleHostCalls({
    request({ client, request: raw }) {
      const { name, input } = requestSchema.safeParse(raw).data ?? fail('remote.malformed');
      return handlers[name](input, client);
    },
  });
});
