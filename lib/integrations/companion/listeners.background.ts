import type { Addition } from '@/lib/core/config/additions';
import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { onLineRun } from '@/lib/core/dispatch/run.background';
import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { changeAddition } from '@/lib/core/rc/state.background';
import { autocommands, type EventName } from '@/lib/language/autocmd/events';
import { onEvent } from '@/lib/language/autocmd/fire.background';
import { keysIn } from '@/lib/language/commands/key-args';
import { companionIfAvailable, handleHostCalls, watchHostConnection } from './host.background';
import type { RemoteEvent } from './protocol';

interface RemoteBinding {
  name: string;
  keys: string;
}

/** The events that each client of the socket listens to. They are not stored, as no client outlives the worker. */
const eventsByClient = new Map<number, readonly EventName[]>();
const clientsOfExecute = new Set<number>();
const connectionByClient = new Map<number, AbortController>();

/** A signal that aborts when the client disconnects. */
export function whileConnected(client: number): AbortSignal {
  const controller = connectionByClient.get(client) ?? new AbortController();
  connectionByClient.set(client, controller);
  return controller.signal;
}

async function sendToClient(client: number, tab: Tab, event: Partial<RemoteEvent> & { event: string }): Promise<void> {
  const fullEvent = { tab: tab.index + 1, url: tab.url ?? '', title: tab.title ?? '', detail: '', ...event };
  await (await companionIfAvailable())?.host.emit({ client, event: fullEvent }).catch(() => undefined);
}

function additionFor(client: number, events: readonly EventName[], bindings: RemoteBinding[]): Addition {
  const commands = bindings.map(({ name }) =>
    command({
      name,
      count: true,
      args: { text: optional(restOfLine()) },
      describe: () => t('remote.bound'),
      run: ({ tab, count, args }) =>
        sendToClient(client, tab, { event: name, detail: [count, args.text].join(' ').trim() }),
    }),
  );
  return {
    commands,
    configure(builtin, user) {
      for (const event of events) builtin.put(autocommands, `${event} remote`, { event, pattern: '*', command: '' });
      for (const { name, keys } of bindings.filter((binding) => binding.keys !== 'none')) {
        const lhs = keysIn(user, keys).filter((step) => typeof step === 'string');
        if (lhs.length > 0) builtin.put(mappings, mappingKey('n', lhs), { steps: [{ ex: name }] });
      }
    },
  };
}

/** Notifies a client of these events, and of each use of these commands and keys, until the client disconnects. */
export function subscribeClient(
  client: number,
  events: readonly EventName[],
  bindings: RemoteBinding[],
): Promise<void> {
  eventsByClient.set(client, events);
  return changeAddition(`client ${client}`, additionFor(client, events, bindings));
}

/** Notifies a client of each Ex line that the user runs, until the client disconnects. */
export function subscribeToExecute(client: number): void {
  clientsOfExecute.add(client);
}

function unsubscribeClient(client: number): Promise<void> {
  connectionByClient.get(client)?.abort();
  connectionByClient.delete(client);
  clientsOfExecute.delete(client);
  eventsByClient.delete(client);
  return changeAddition(`client ${client}`, undefined);
}

export const remoteListeners = service(() => {
  handleHostCalls({ clientGone: unsubscribeClient });
  const knownClients = (): number[] => [...eventsByClient.keys(), ...clientsOfExecute, ...connectionByClient.keys()];
  watchHostConnection({ disconnected: () => Promise.all(knownClients().map(unsubscribeClient)) });
  // Nothing from private windows is sent, because a client is likely to log it.
  onLineRun(({ line, count }, tab) => {
    if (tab.incognito) return;
    for (const client of clientsOfExecute)
      void sendToClient(client, tab, {
        event: 'Execute',
        detail: [count, unprotectText(line).trim()].join(' ').trim(),
      });
  });
  onEvent((event, tab, { url = tab.url, title = tab.title, state, file }) => {
    if (tab.incognito) return;
    for (const [client, events] of eventsByClient) {
      if (events.includes(event))
        void sendToClient(client, tab, { event, url: url ?? '', title: title ?? '', detail: state ?? file ?? '' });
    }
  });
});
