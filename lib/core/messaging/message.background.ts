import { browser, type Browser } from 'wxt/browser';
import type * as z from 'zod/mini';
import { fail } from '@/lib/core/i18n/errors';
import { type Envelope, replyTo } from './protocol';
import { activeTab, type Tab, withOwnTitle } from './tabs.background';

/**
 * Who may send a message. `frames` allows all our scripts, including those in web pages. `overlay` allows only the
 * extension's own documents. `pages` allows only those extension documents that no web page can embed.
 */
type AllowedSenders = 'frames' | 'overlay' | 'pages';

export interface Sender {
  /** The sender's tab. For a sender outside any tab, such as the toolbar popup, the active one. */
  tab: Tab;
  frameId: number;
}

export interface Message<Name extends string, Schema extends z.ZodMiniType, Output> {
  kind: 'message';
  name: Name;
  from: AllowedSenders;
  input: Schema;
  handle(input: z.output<Schema>, sender: Sender): Output;
}

export type AnyMessage = Message<string, z.ZodMiniType, unknown>;
export type InputOf<M extends AnyMessage> = z.input<M['input']>;
export type OutputOf<M extends AnyMessage> = Awaited<ReturnType<M['handle']>>;

/** Declares a message. Exporting it from a `*.background.ts` file is enough to have it served. */
export function message<const Name extends string, Schema extends z.ZodMiniType, Output>(
  declaration: Omit<Message<Name, Schema, Output>, 'kind'>,
): Message<Name, Schema, Output> {
  return { kind: 'message', ...declaration };
}

export interface Service {
  kind: 'service';
  start(): void;
}

/** Declares listeners to add whenever the worker starts. Export it from a `*.background.ts` file. */
export function service(start: () => void): Service {
  return { kind: 'service', start };
}

function isSenderAllowed(allowed: AllowedSenders, sender: Browser.runtime.MessageSender): boolean {
  if (sender.id !== browser.runtime.id) return false;
  if (allowed === 'frames') return true;
  const root = browser.runtime.getURL('/');
  if (!sender.url?.startsWith(root)) return false;
  return allowed === 'overlay' || !/^(overlay|pdf-gate)\.html/.test(sender.url.slice(root.length));
}

export function serveMessages(messages: readonly AnyMessage[]): void {
  const byName = new Map(messages.map((declared) => [declared.name, declared]));
  browser.runtime.onMessage.addListener((envelope: Envelope | undefined, sender, respond) => {
    if (envelope?.to !== 'background') return undefined;
    void replyTo(async () => {
      const { name } = envelope;
      const declared = byName.get(name);
      if (!declared || !isSenderAllowed(declared.from, sender)) fail('message.refused', { name });
      const input = declared.input.safeParse(envelope.input);
      if (!input.success) fail('message.malformed', { name, path: input.error.issues[0]?.path.join('.') ?? '' });
      const inTab = sender.tab?.id !== undefined && sender.tab.id >= 0;
      const tab = inTab ? withOwnTitle(sender.tab as Tab) : await activeTab();
      return declared.handle(input.data, { tab, frameId: inTab ? (sender.frameId ?? 0) : 0 });
    }).then(respond);
    return true;
  });
}
