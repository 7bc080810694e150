import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fail } from '@/lib/core/i18n/errors';
import type { RemoteEvent } from '@/lib/integrations/companion/protocol';
import { listFolder, readText, writeText } from './files';
import { isWindows, vimanaFolder } from './paths';
import { type Platform, readVariable, THIS_PLATFORM } from './platform.js';

/** A browser's running host. The host writes this record to a file, where the `vimana` command finds it. */
export interface RunningHost {
  /** The host's process id. */
  id: number;
  browser: string;
  /** The path of the host's socket or named pipe. */
  address: string;
}

/** The methods that the host offers to a `vimana` command over the socket. */
export interface ServerMethods {
  request(request: unknown): Promise<unknown>;
}
/** The methods that a `vimana` command offers to the host. */
export interface ClientMethods {
  event(event: RemoteEvent): void;
}

/** Where running hosts keep their records and sockets. `inTemporaryFolder` is for a Unix that names no such place. */
export function runtimeFolder(inTemporaryFolder: string, platform: Platform): string {
  if (platform.os === 'win32') return platform.path.join(vimanaFolder('state', platform), 'running');
  const runtime = readVariable('XDG_RUNTIME_DIR', platform);
  return runtime ? platform.path.join(runtime, 'vimana') : inTemporaryFolder;
}

/**
 * Creates and returns a folder that no other user can enter. Its owner and mode are checked, because in a shared folder
 * such as /tmp another user might have created it first.
 */
function ensurePrivateFolder(): string {
  const user = process.getuid?.();
  const folder = runtimeFolder(path.join(tmpdir(), `vimana-${user}`), THIS_PLATFORM);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  if (!isWindows && (!stats.isDirectory() || stats.uid !== user || stats.mode & 0o077))
    fail('remote.exposed', { folder });
  return folder;
}

const hostFile = (id: number, extension: string): string => path.join(ensurePrivateFolder(), `${id}.${extension}`);

export function newSocketAddress(id: number, { os } = THIS_PLATFORM): string {
  return os === 'win32' ? `\\\\.\\pipe\\vimana-${randomUUID()}` : hostFile(id, 'sock');
}

export function writeHostRecord(host: RunningHost): void {
  writeText(hostFile(host.id, 'json'), JSON.stringify(host));
}

export function removeHostFiles(id: number): void {
  for (const extension of ['json', 'sock']) rmSync(hostFile(id, extension), { force: true });
}

/** The hosts that have written a record. A host that was killed is still listed. */
export function listRunningHosts(): RunningHost[] {
  const folder = ensurePrivateFolder();
  const texts = listFolder(folder).flatMap(
    (name) => (/^\d+\.json$/.test(name) && readText(path.join(folder, name))) || [],
  );
  return texts.map((text) => JSON.parse(text) as RunningHost);
}
