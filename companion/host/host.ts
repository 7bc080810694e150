import { fail, messageOf } from '@/lib/core/i18n/errors';
import { type ExtensionMethods, type HostMethods, PROTOCOL_VERSION } from '@/lib/integrations/companion/protocol';
import type { RpcPeer } from '@/lib/integrations/companion/rpc-peer';
import { findDocs, listDocs } from '../docs';
import { listFolder, readText, tryStat, watchFile, writeText } from '../files';
import { createStreamPeer } from '../framing';
import { CONFIG_FOLDER, LOG_FILE, PLUGINS_FILE, RC_FILE, resolveHostPath } from '../paths';
import { THIS_PLATFORM } from '../platform.js';
import { captureProgram } from './capture';
import { createEditorMethods } from './editor';
import { openInFirefox } from './firefox';
import { log } from './log';
import { handOverOutputs } from './outlive';
import { runProgram, runShell } from './programs';
import { clients, serveClients } from './server';

function logAndExit(reason: string, status: number): never {
  log(reason);
  process.exit(status);
}

/** Serves one browser on standard input and output, until the browser disconnects. */
export function runHost(): void {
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
      return { protocol: PROTOCOL_VERSION, version: VERSION, pid: process.pid, features: ['capture'], ...paths };
    },

    run: ({ argv, ...environment }) => runProgram(argv, environment),
    shell: runShell,
    capture: captureProgram,
    ...createEditorMethods((input) => peer.remote.saved(input)),

    read(hostPath) {
      const path = resolveHostPath(hostPath);
      return { path, text: readText(path) };
    },
    write({ text, expected, ...hostPath }) {
      const path = resolveHostPath(hostPath);
      const written = expected === undefined || (expected === null ? !tryStat(path) : readText(path) === expected);
      if (written) writeText(path, text);
      return { path, written };
    },
    list: (hostPath) => listFolder(resolveHostPath(hostPath)),
    folder(hostPath) {
      const path = resolveHostPath(hostPath);
      return tryStat(path)?.isDirectory() ? path : fail('file.noFolder', { path });
    },
    watch(hostPaths) {
      const paths = hostPaths.map((hostPath) => resolveHostPath(hostPath));
      for (const [path, stopWatching] of watched) {
        if (paths.includes(path)) continue;
        watched.delete(path);
        stopWatching();
      }
      const onChange = (): void => void peer.remote.filesChanged().catch(() => undefined);
      for (const path of paths) if (!watched.has(path)) watched.set(path, watchFile(path, 250, onChange));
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
  const peer: RpcPeer<ExtensionMethods> = createStreamPeer(process.stdin, process.stdout, methods);

  process.on('exit', () => handOverOutputs(THIS_PLATFORM));
  process.stdin.on('end', () => logAndExit('The browser hung up.', 0));
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => logAndExit(`Ended by ${signal}.`, 0));
  process.on('uncaughtException', (error) => logAndExit(`Crashed: ${error.stack}`, 1));
}
