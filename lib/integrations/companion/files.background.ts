import * as z from 'zod/mini';
import { completer, type Completer, type Completions } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { isPath, provideDiskAccess } from '@/lib/core/rc/scripts.background';
import { store } from '@/lib/core/storage/store.background';
import { companionIfAvailable, requireCompanion } from './host.background';

/** The current working folder, and the previous one for `:cd -`. */
export const workingFolders = store({
  key: 'companion.folders',
  area: 'session',
  schema: z.object({ cwd: z.optional(z.string()), previous: z.optional(z.string()) }),
  initial: {},
});

export async function workingFolder(): Promise<string | undefined> {
  return (await workingFolders.read()).cwd;
}

async function completePath(text: string, onlyFolders: boolean): Promise<Completions> {
  const offset = text.lastIndexOf('/') + 1;
  const path = text.slice(0, offset).replace(/\\([ |"'\\])/g, '$1');
  const entries = (await (await companionIfAvailable())?.host.list({ path, cwd: await workingFolder() })) ?? [];
  const shouldOffer = (name: string): boolean =>
    (name.endsWith('/') || !onlyFolders) && (name[0] !== '.' || text[offset] === '.') && !/\p{Cc}/u.test(name);
  return {
    offset,
    items: entries.filter(shouldOffer).map((label) => ({ label, value: label.replace(/[ |"'\\]/g, '\\$&') })),
  };
}

export const completeFile: Completer = completer('file', ({ text }) => completePath(text, false));
export const completeFolder: Completer = completer('dir', ({ text }) => completePath(text, true));

async function readFile(name: string, from: 'rc' | 'command'): Promise<string | undefined> {
  const connected = await (isPath(name) ? requireCompanion() : companionIfAvailable());
  const cwd = from === 'rc' ? connected?.configFolder : await workingFolder();
  const file = await connected?.host.read({ path: name, cwd });
  return file?.text ?? (file && isPath(name) ? fail('file.missing', { path: file.path }) : undefined);
}

async function writeFile(name: string, text: string, overwrite: boolean): Promise<string> {
  const { host } = await requireCompanion();
  const { path, written } = await host.write({
    path: name,
    cwd: await workingFolder(),
    text,
    expected: overwrite ? undefined : null,
  });
  return written ? path : fail('file.exists', { path });
}

export const diskAccess = service(() => provideDiskAccess({ read: readFile, write: writeFile }));
