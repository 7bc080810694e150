import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { t } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { activeTab, findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { executeAndReport } from './dispatch.background';
import { report } from './log.background';
import { waitingCommand } from './permission.background';
import { takeKeys } from './player.background';
import { writeRegister } from './registers.background';

const request = z.object({
  /** The same for each attempt at one line. */
  id: z.number(),
  line: z.string(),
  count: z.optional(z.int()),
  register: z.optional(z.string()),
  silent: z.optional(z.boolean()),
  /** The user typed the line itself, so it belongs in the history. */
  typed: z.optional(z.boolean()),
  /** The key was the user's, who meant the tab in front, even if one that was just left still got it. */
  live: z.optional(z.boolean()),
});

const entry = z.object({ id: z.number(), end: z.optional(z.object({ time: z.number(), succeeded: z.boolean() })) });
type Entry = z.output<typeof entry>;

/** An answer that has not reached its frame within this time has been asked for again. */
const ANSWER_TIME = 10_000;
const MOST_ENTRIES = 100;

/** A frame asks again when the worker stops before it answers. This keeps that from running a line twice. */
const journal = store({ key: 'journal', area: 'session', schema: z.array(entry), initial: [] });

function note(id: number, end?: Entry['end']): Promise<unknown> {
  return journal.update((all) => {
    const others = all.filter((other) => other.id !== id);
    // A line that is still running stays, however many others come and go meanwhile.
    const running = others.filter((other) => !other.end).slice(-MOST_ENTRIES);
    const ended = others.filter((other) => other.end && other.end.time > Date.now() - ANSWER_TIME).slice(-MOST_ENTRIES);
    return [...running, ...ended, { id, end }];
  });
}

const typedListeners: ((line: string, tab: Tab) => unknown)[] = [];

/** The listener gets each line that the user types and submits. */
export function onTypedLine(listener: (line: string, tab: Tab) => unknown): void {
  typedListeners.push(listener);
}

/** When the user last did something by key. */
export const activity = { time: 0 };

async function runLine(
  { line, count, register, silent, typed, live }: z.output<typeof request>,
  sender: Sender,
): Promise<boolean> {
  const where = live && !sender.tab.active ? { tab: await activeTab(), frameId: 0 } : sender;
  if (live) activity.time = Date.now();
  let taken: ReturnType<typeof takeKeys> | undefined;
  let succeeded = false;
  try {
    if (typed) for (const listener of typedListeners) await listener(line, where.tab);
    const modifiers = { count, register, silent: silent ? ('output' as const) : undefined };
    succeeded = await new Promise<boolean>((resolve) => {
      let released = false;
      const leaving = (): unknown => released || (taken ??= takeKeys(sender, true));
      const release = (): void => resolve((released = true));
      void executeAndReport({ ex: line, modifiers }, { ...where, category: 'command', leaving, release }).then(resolve);
    });
    // Afterwards, so that `@:` typed out in full does not repeat itself.
    if (typed && !/^[\s:]*\d*(@|pl(ay?)?\s+):/.test(line)) await writeRegister(':', line, where.tab);
  } finally {
    await (
      await taken
    )?.(!succeeded);
  }
  return succeeded;
}

/** Runs a line for a frame's keys. Errors are shown from here; the answer is whether there was none. */
export const run = message({
  name: 'ex.run',
  from: 'frames',
  input: request,
  async handle(input, sender) {
    const { id } = input;
    const earlier = (await journal.read()).find((other) => other.id === id);
    if (earlier?.end) return earlier.end.succeeded;
    if (earlier)
      await report({ level: 'error', text: t('ex.workerStopped', { line: reveal(input.line) }) }, 'command', sender);
    else await note(id);
    const succeeded = !earlier && (await runLine(input, sender));
    await note(id, { time: Date.now(), succeeded });
    return succeeded;
  },
});

/** The page that asks for a permission has its answer. */
export const permissionAnswered = message({
  name: 'permission.answered',
  from: 'pages',
  input: z.boolean(),
  async handle(granted, sender) {
    const waiting = await waitingCommand.read();
    await waitingCommand.write(null);
    if (waiting) await browser.tabs.update(waiting.tabId, { active: true }).catch(() => undefined);
    await browser.tabs.remove(sender.tab.id);
    const tab = waiting && (await findTab(waiting.tabId));
    if (granted && tab && waiting.line)
      await executeAndReport({ ex: waiting.line }, { tab, frameId: 0, category: 'command' });
  },
});
