import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fail } from '@/lib/core/i18n/errors';
import type { RemoteEvent } from '@/lib/integrations/companion/protocol';
import { listFolder, readText, writeText } from './files';
import { isWindows, STATE_FOLDER } from './paths';

/** A browser's host, as the `vimana` command finds it. */
export interface Instance {
  id: number;
  browser: string;
  address: string;
}

/** What the two ends of a socket may call. */
export interface ServerMethods {
  request(request: unknown): Promise<unknown>;
}
export interface ClientMethods {
  event(event: RemoteEvent): void;
}

/** A folder that no other user can enter. In a shared one such as /tmp, somebody else might have made it first. */
function privateFolder(): string {
  const user = process.getuid?.();
  const runtime = process.env.XDG_RUNTIME_DIR;
  const onUnix = runtime ? path.join(runtime, 'vimana') : path.join(tmpdir(), `vimana-${user}`);
  const folder = isWindows ? path.join(STATE_FOLDER, 'running') : onUnix;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  if (!isWindows && (!stats.isDirectory() || stats.uid !== user || stats.mode & 0o077))
    fail('remote.exposed', { folder });
  return folder;
}

const fileOf = (id: number, ending: string): string => path.join(privateFolder(), `${id}.${ending}`);

export function newAddress(id: number): string {
  return isWindows ? `\\\\.\\pipe\\vimana-${randomUUID()}` : fileOf(id, 'sock');
}

export function announce(instance: Instance): void {
  writeText(fileOf(instance.id, 'json'), JSON.stringify(instance));
}

export function withdraw(id: number): void {
  for (const ending of ['json', 'sock']) rmSync(fileOf(id, ending), { force: true });
}

/** The hosts that have announced themselves. One that was killed is still among them. */
export function instances(): Instance[] {
  const folder = privateFolder();
  const texts = listFolder(folder).flatMap(
    (name) => (/^\d+\.json$/.test(name) && readText(path.join(folder, name))) || [],
  );
  return texts.map((text) => JSON.parse(text) as Instance);
}
