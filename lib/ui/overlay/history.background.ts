import * as z from 'zod/mini';
import { onTypedLine } from '@/lib/core/dispatch/run.background';
import { reveal } from '@/lib/core/keys/literal';
import { message, service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { type Store, store } from '@/lib/core/storage/store.background';
import { history } from './overlay.commands';

/** A longer line was pasted, and hundreds of those would fill the storage. */
const LONGEST_LINE = 4000;

/** People pass backups of their settings around, so those leave out what they have typed. */
const lineStore = (key: string): Store<string[]> =>
  store({ key, area: 'local', schema: z.array(z.string()), initial: [], unportable: true });
const commands = lineStore('history.commands');
const searches = lineStore('history.searches');
const BY_PROMPT = new Map([
  [':', commands],
  ['/', searches],
  ['?', searches],
]);

async function newest(lines: Store<string[]>, tab: Tab, added?: string): Promise<string[]> {
  const limit = (await configFor(tab)).option(history);
  return lines.for(tab).update((before) => {
    const all = added ? [...before.filter((line) => reveal(line) !== reveal(added)), added] : before;
    return all.length > limit ? all.slice(all.length - limit) : all;
  });
}

async function remember(lines: Store<string[]>, line: string, tab: Tab): Promise<void> {
  if (line.length <= LONGEST_LINE) await newest(lines, tab, line);
}

/** Drops the command lines that `which` picks. */
export function forgetCommands(which: (line: string) => boolean): Promise<unknown> {
  const picked = (line: string): boolean => which(reveal(line));
  return commands.update((all) => (all.some(picked) ? all.filter((line) => !picked(line)) : all));
}

export const commandHistory = service(() =>
  // As in vimb, a space or a second colon in front keeps a line out. A full storage must not stop the command.
  onTypedLine((line, tab) => /^[\s:]/.test(line) || remember(commands, line, tab).catch(console.error)),
);

export const rememberSearch = message({
  name: 'line.searched',
  from: 'frames',
  input: z.string(),
  handle: (line, { tab }) => remember(searches, line, tab),
});

export const readHistory = message({
  name: 'line.history',
  from: 'overlay',
  input: z.string(),
  async handle(prompt, { tab }) {
    const lines = BY_PROMPT.get(prompt);
    return lines ? newest(lines, tab) : [];
  },
});
