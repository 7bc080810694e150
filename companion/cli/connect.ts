import { once } from 'node:events';
import { createConnection } from 'node:net';
import { t } from '@/lib/core/i18n/text';
import { type Remote, stub } from '@/lib/core/messaging/protocol';
import type { RemoteEvent, Requests } from '@/lib/integrations/companion/protocol';
import { codeOf } from '../files';
import { streamPeer } from '../frames';
import { type ClientMethods, type Instance, instances, type ServerMethods, withdraw } from '../sockets';
import { Exit, STATUS } from './subcommand';

export interface Connection extends Instance {
  ask: Remote<Requests>;
  onEvent?(event: RemoteEvent): void;
  /** Resolves when either side has hung up. */
  closed: Promise<unknown>;
  close(): void;
}

async function connect(instance: Instance): Promise<Connection | undefined> {
  const socket = createConnection(instance.address);
  try {
    await once(socket, 'connect');
  } catch (error) {
    if (['ECONNREFUSED', 'ENOENT'].includes(codeOf(error) ?? '')) withdraw(instance.id);
    return undefined;
  }
  const methods: ClientMethods = { event: (event) => connection.onEvent?.(event) };
  const peer = streamPeer<ServerMethods>(socket, socket, methods);
  socket.on('error', () => undefined);
  socket.on('close', () => peer.close(new Exit(t('remote.gone'), STATUS.noBrowser)));
  const connection: Connection = {
    ...instance,
    ask: stub((name, input) => peer.remote.request({ name, input })),
    closed: new Promise((resolve) => socket.on('close', resolve)),
    close: () => socket.destroy(),
  };
  return connection;
}

export interface Choice {
  /** A browser's name, or its id in `vimana list`. */
  browser?: string;
  all?: boolean;
}

async function choose(running: Connection[], { browser, all }: Choice): Promise<Connection[]> {
  const refuse = (key: TextKey): never => {
    const names = running.map(({ id, browser: name }) => `${id} (${name})`).join(', ');
    throw new Exit(t(key, { browser: browser ?? '', names }), STATUS.noBrowser);
  };
  if (running.length === 0) refuse('remote.none');
  const named = running.filter(({ id, browser: name }) => !browser || [name, `${id}`].includes(browser.toLowerCase()));
  if (named.length === 0) refuse('remote.unknown');
  if (all || named.length === 1) return named;
  // A program that a browser has started talks to that browser.
  const parent = named.filter(({ id }) => `${id}` === process.env.VIMANA_ID);
  if (parent.length > 0) return parent;
  const states = await Promise.all(named.map(({ ask }) => ask.status({})));
  const focused = named.filter((_, index) => states[index]?.focused);
  return focused.length === 1 ? focused : refuse('remote.several');
}

/** Runs `work` with every browser that answers, and hangs up afterwards. */
export async function withRunning<T>(work: (running: Connection[]) => Promise<T>): Promise<T> {
  const running = (await Promise.all(instances().map(connect))).filter((connection) => connection !== undefined);
  try {
    return await work(running);
  } finally {
    for (const connection of running) connection.close();
  }
}

export function withChosen(choice: Choice, work: (chosen: Connection[]) => Promise<void>): Promise<void> {
  return withRunning(async (running) => work(await choose(running, choice)));
}
