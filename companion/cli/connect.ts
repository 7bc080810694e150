import { once } from 'node:events';
import { createConnection } from 'node:net';
import { t } from '@/lib/core/i18n/text';
import { createRemoteProxy, type Remote } from '@/lib/core/messaging/protocol';
import type { RemoteEvent, RemoteRequests } from '@/lib/integrations/companion/protocol';
import { errorCodeOf } from '../files';
import { createStreamPeer } from '../framing';
import {
  type ClientMethods,
  listRunningHosts,
  removeHostFiles,
  type RunningHost,
  type ServerMethods,
} from '../sockets';
import { EXIT_STATUS, ExitError } from './subcommand';

export interface BrowserConnection extends RunningHost {
  requests: Remote<RemoteRequests>;
  onEvent?(event: RemoteEvent): void;
  /** Resolves when either side has closed the connection. */
  closed: Promise<unknown>;
  close(): void;
}

async function connect(instance: RunningHost): Promise<BrowserConnection | undefined> {
  const socket = createConnection(instance.address);
  try {
    await once(socket, 'connect');
  } catch (error) {
    if (['ECONNREFUSED', 'ENOENT'].includes(errorCodeOf(error) ?? '')) removeHostFiles(instance.id);
    return undefined;
  }
  const methods: ClientMethods = { event: (event) => connection.onEvent?.(event) };
  const peer = createStreamPeer<ServerMethods>(socket, socket, methods);
  socket.on('error', () => undefined);
  socket.on('close', () => peer.close(new ExitError(t('remote.gone'), EXIT_STATUS.noBrowser)));
  const connection: BrowserConnection = {
    ...instance,
    requests: createRemoteProxy((name, input) => peer.remote.request({ name, input })),
    closed: new Promise((resolve) => socket.on('close', resolve)),
    close: () => socket.destroy(),
  };
  return connection;
}

export interface BrowserSelection {
  /** A browser's name, or its id in `vimana list`. */
  browser?: string;
  all?: boolean;
}

async function selectBrowsers(
  running: BrowserConnection[],
  { browser, all }: BrowserSelection,
): Promise<BrowserConnection[]> {
  const failWith = (key: TextKey): never => {
    const names = running.map(({ id, browser: name }) => `${id} (${name})`).join(', ');
    throw new ExitError(t(key, { browser: browser ?? '', names }), EXIT_STATUS.noBrowser);
  };
  if (running.length === 0) failWith('remote.none');
  const matching = running.filter(
    ({ id, browser: name }) => !browser || [name, `${id}`].includes(browser.toLowerCase()),
  );
  if (matching.length === 0) failWith('remote.unknown');
  if (all || matching.length === 1) return matching;
  // A program that was started from a browser talks to that browser, whose id the host passes in `VIMANA_ID`.
  const parent = matching.filter(({ id }) => `${id}` === process.env.VIMANA_ID);
  if (parent.length > 0) return parent;
  const states = await Promise.all(matching.map(({ requests }) => requests.status({})));
  const focused = matching.filter((_, index) => states[index]?.focused);
  return focused.length === 1 ? focused : failWith('remote.several');
}

/** Connects to every running browser, runs `work`, and closes the connections afterwards. */
export async function withRunningBrowsers<T>(work: (running: BrowserConnection[]) => Promise<T>): Promise<T> {
  const running = (await Promise.all(listRunningHosts().map(connect))).filter((connection) => connection !== undefined);
  try {
    return await work(running);
  } finally {
    for (const connection of running) connection.close();
  }
}

export function withSelectedBrowsers(
  selection: BrowserSelection,
  work: (selected: BrowserConnection[]) => Promise<void>,
): Promise<void> {
  return withRunningBrowsers(async (running) => work(await selectBrowsers(running, selection)));
}
