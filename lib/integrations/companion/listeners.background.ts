import type { Addition } from '@/lib/core/config/additions';
import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { changeAddition } from '@/lib/core/rc/state.background';
import { autocommands, type EventName } from '@/lib/language/autocmd/events';
import { onEvent } from '@/lib/language/autocmd/fire.background';
import { keysIn } from '@/lib/language/commands/key-args';
import { answerHost, companionIfOn, watchHost } from './host.background';
import type { RemoteEvent } from './protocol';

interface Binding {
  name: string;
  keys: string;
}

/** The events that each client of the socket listens to. A client does not outlast the worker. */
const listening = new Map<number, readonly EventName[]>();

async function emit(client: number, tab: Tab, event: Partial<RemoteEvent> & { event: string }): Promise<void> {
  const whole = { tab: tab.index + 1, url: tab.url ?? '', title: tab.title ?? '', detail: '', ...event };
  await (await companionIfOn())?.host.emit({ client, event: whole }).catch(() => undefined);
}

function additionFor(client: number, events: readonly EventName[], bindings: Binding[]): Addition {
  const commands = bindings.map(({ name }) =>
    command({
      name,
      count: true,
      args: { text: optional(restOfLine()) },
      describe: () => t('remote.bound'),
      run: ({ tab, count, args }) => emit(client, tab, { event: name, detail: [count, args.text].join(' ').trim() }),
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

/** Sends a client these events, and the uses of these commands and keys, until it hangs up. */
export function listen(client: number, events: readonly EventName[], bindings: Binding[]): Promise<void> {
  listening.set(client, events);
  return changeAddition(`client ${client}`, additionFor(client, events, bindings));
}

function forget(client: number): Promise<void> {
  listening.delete(client);
  return changeAddition(`client ${client}`, undefined);
}

export const remoteListeners = service(() => {
  answerHost({ clientGone: forget });
  watchHost({ lost: () => Promise.all([...listening.keys()].map(forget)) });
  onEvent((event, tab, { url = tab.url, title = tab.title, state, file }) => {
    // Whoever listens is likely to keep a log.
    if (tab.incognito) return;
    for (const [client, events] of listening) {
      if (events.includes(event))
        void emit(client, tab, { event, url: url ?? '', title: title ?? '', detail: state ?? file ?? '' });
    }
  });
});
