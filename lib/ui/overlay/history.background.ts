import * as z from 'zod/mini';
import { onTypedLine } from '@/lib/core/dispatch/run.background';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { message, service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store, type Store } from '@/lib/core/storage/store.background';
import { setHistoryReader } from '@/lib/ui/completion/complete.background';
import { histignore, history } from './overlay.commands';

/** Longer lines are not saved. Such lines are pasted ones, and hundreds of them would fill the storage. */
const MAX_HISTORY_LINE_LENGTH = 4000;

/** The history is left out of backups (`unportable`), because people share backups of their settings. */
const createHistoryStore = (key: string): Store<string[]> =>
  store({ key, area: 'local', schema: z.array(z.string()), initial: [], unportable: true });
const commandHistoryStore = createHistoryStore('history.commands');
const searchHistoryStore = createHistoryStore('history.searches');
const HISTORY_BY_PROMPT = new Map([
  [':', commandHistoryStore],
  ['/', searchHistoryStore],
  ['?', searchHistoryStore],
]);

/** Appends `added`, if given, and trims the history to the length set by 'history'. Returns the remaining lines. */
async function updateHistory(lines: Store<string[]>, tab: Tab, added?: string): Promise<string[]> {
  const limit = (await configFor(tab)).option(history);
  return lines.for(tab).update((before) => {
    const all = added ? [...before.filter((line) => unprotectText(line) !== unprotectText(added)), added] : before;
    return all.length > limit ? all.slice(all.length - limit) : all;
  });
}

async function addToHistory(lines: Store<string[]>, line: string, tab: Tab): Promise<void> {
  if (line.length > MAX_HISTORY_LINE_LENGTH) return;
  // An empty pattern, as after a trailing comma, would match every line.
  const patterns = (await configFor(tab)).option(histignore, tab.url).filter(Boolean);
  if (!patterns.some((pattern) => new RegExp(pattern, 'i').test(unprotectText(line))))
    await updateHistory(lines, tab, line);
}

/** Removes from the history every command line for which `shouldForget` returns true. */
export function forgetCommands(shouldForget: (line: string) => boolean): Promise<unknown> {
  const isForgotten = (line: string): boolean => shouldForget(unprotectText(line));
  return commandHistoryStore.update((all) => (all.some(isForgotten) ? all.filter((line) => !isForgotten(line)) : all));
}

export const commandHistory = service(() => {
  setHistoryReader((tab) => commandHistoryStore.for(tab).read());
  // As in vimb, a line that starts with a space or a second colon is not saved. An error from saving is only logged, so
  // that a full storage does not stop the command.
  onTypedLine((line, tab) => /^[\s:]/.test(line) || addToHistory(commandHistoryStore, line, tab).catch(console.error));
});

export const addSearchToHistory = message({
  name: 'line.searched',
  from: 'frames',
  input: z.string(),
  handle: (line, { tab }) => addToHistory(searchHistoryStore, line, tab),
});

export const readHistory = message({
  name: 'line.history',
  from: 'overlay',
  input: z.string(),
  async handle(prompt, { tab }) {
    const lines = HISTORY_BY_PROMPT.get(prompt);
    return lines ? updateHistory(lines, tab) : [];
  },
});
