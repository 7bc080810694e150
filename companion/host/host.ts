import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { Peer } from '@/lib/integrations/companion/peer';
import { type ExtensionMethods, type HostMethods, PROTOCOL } from '@/lib/integrations/companion/protocol';
import { findDocs, listDocs } from '../docs';
import { listFolder, readText, statOf, watchFile, writeText } from '../files';
import { streamPeer } from '../frames';
import { CONFIG_FOLDER, LOG_FILE, PLUGINS_FILE, RC_FILE, resolvePlace } from '../paths';
import { editing } from './editor';
import { openInFirefox } from './firefox';
import { log } from './log';
import { runProgram, runShell } from './programs';
import { clients, serveClients } from './server';

function end(reason: string, status: number): never {
  log(reason);
  process.exit(status);
}

/** Serves one browser on standard input and output, until it hangs up. */
export function host(): void {
  const watched = new Map<string, () => void>();
  const methods: HostMethods = {
    hello({ browser }) {
      log(`Version ${VERSION} started for ${browser}.`);
      try {
        serveClients(browser, peer.remote);
      } catch (error) {
        log(`No remote control: ${messageOf(error)}`);
      }
      const paths = { configFolder: CONFIG_FOLDER, rcFile: RC_FILE, logFile: LOG_FILE };
      return { protocol: PROTOCOL, version: VERSION, pid: process.pid, ...paths };
    },

    run: ({ argv, ...surroundings }) => runProgram(argv, surroundings),
    shell: runShell,
    ...editing((input) => peer.remote.saved(input)),

    read(place) {
      const path = resolvePlace(place);
      return { path, text: readText(path) };
    },
    write({ text, expected, ...place }) {
      const path = resolvePlace(place);
      const written = expected === undefined || (expected === null ? !statOf(path) : readText(path) === expected);
      if (written) writeText(path, text);
      return { path, written };
    },
    list: (place) => listFolder(resolvePlace(place)),
    folder(place) {
      const path = resolvePlace(place);
      return statOf(path)?.isDirectory() ? path : fail('file.noFolder', { path });
    },
    watch(places) {
      const paths = places.map(resolvePlace);
      for (const [path, stop] of watched) if (!paths.includes(path) && watched.delete(path)) stop();
      const changed = (): void => void peer.remote.filesChanged().catch(() => undefined);
      for (const path of paths) if (!watched.has(path)) watched.set(path, watchFile(path, 250, changed));
    },

    docs: listDocs,
    findDocs: ({ name, folders }) => findDocs(name, folders),
    openInFirefox,
    notePlugins: (declared) => writeText(PLUGINS_FILE, JSON.stringify(declared)),
    emit({ client, event }) {
      clients
        .get(client)
        ?.event(event)
        .catch(() => undefined);
    },
  };
  const peer: Peer<ExtensionMethods> = streamPeer(process.stdin, process.stdout, methods);

  process.stdin.on('end', () => end('The browser hung up.', 0));
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => end(`Ended by ${signal}.`, 0));
  process.on('uncaughtException', (error) => end(`Crashed: ${error.stack}`, 1));
}
