import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import { messageOf } from '@/lib/core/i18n/errors';
import type { Remote } from '@/lib/core/messaging/protocol';
import type { ExtensionMethods } from '@/lib/integrations/companion/protocol';
import { createStreamPeer } from '../framing';
import { isWindows } from '../paths';
import { type ClientMethods, newSocketAddress, removeHostFiles, type ServerMethods, writeHostRecord } from '../sockets';
import { log } from './log';

export const clients = new Map<number, Remote<ClientMethods>>();

/** Passes the requests of `vimana` commands on to the extension. */
export function serveClients(browser: string, extension: Remote<ExtensionMethods>): void {
  let lastClientId = 0;
  const server = createServer((socket) => {
    const client = ++lastClientId;
    const methods: ServerMethods = { request: (request) => extension.request({ client, request }) };
    const peer = createStreamPeer<ClientMethods>(socket, socket, methods);
    clients.set(client, peer.remote);
    socket.on('error', () => undefined);
    socket.on('close', () => {
      clients.delete(client);
      peer.close(new Error('The client has gone.'));
      extension.clientGone(client).catch(() => undefined);
    });
  });
  const id = process.pid;
  const address = newSocketAddress(id);
  removeHostFiles(id);
  process.on('exit', () => removeHostFiles(id));
  server.on('error', (error) => log(`No remote control: ${messageOf(error)}`));
  server.listen(address, () => {
    if (!isWindows) chmodSync(address, 0o600);
    writeHostRecord({ id, browser, address });
  });
}
