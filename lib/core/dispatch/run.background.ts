import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { parseSingleStatement } from '@/lib/core/rc/make-snapshot';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { executeAndReport } from './dispatch.background';
import { runInterruptibly } from './interrupt.background';
import { report } from './log.background';
import { keySaverFor } from './nested-keys.background';
import { waitingCommand } from './permission.background';
import { writeRegister } from './registers.background';
import { routeKeysFrom } from './route.background';

const runRequest = z.object({
  /** Stays the same when the frame retries the request. */
  id: z.number(),
  line: z.string(),
  count: z.optional(z.int()),
  register: z.optional(z.string()),
  silent: z.optional(z.boolean()),
  /** The user typed the line itself, so it belongs in the history. */
  typed: z.optional(z.boolean()),
  /** The key was typed by the user, not played by a macro. */
  live: z.optional(z.boolean()),
});

const journalEntry = z.object({
  id: z.number(),
  end: z.optional(z.object({ time: z.number(), succeeded: z.boolean() })),
});
type JournalEntry = z.output<typeof journalEntry>;

/** How long a finished line stays in the journal. A frame that missed the answer has retried within this time. */
const KEEP_FINISHED_MS = 10_000;
const MAX_JOURNAL_ENTRIES = 100;

/**
 * The lines that are running or have just ended. A frame retries when the worker stops before it answers, and the
 * journal keeps such a line from running twice.
 */
const journal = store({ key: 'journal', area: 'session', schema: z.array(journalEntry), initial: [] });

function writeJournalEntry(id: number, end?: JournalEntry['end']): Promise<unknown> {
  return journal.update((all) => {
    const others = all.filter((other) => other.id !== id);
    // Running lines are limited separately, so that many finished lines cannot push one out.
    const running = others.filter((other) => !other.end).slice(-MAX_JOURNAL_ENTRIES);
    const ended = others
      .filter((other) => other.end && other.end.time > Date.now() - KEEP_FINISHED_MS)
      .slice(-MAX_JOURNAL_ENTRIES);
    return [...running, ...ended, { id, end }];
  });
}

const typedListeners: ((line: string, tab: Tab) => unknown)[] = [];

/** The listener gets each line that the user types and submits. */
export function onTypedLine(listener: (line: string, tab: Tab) => unknown): void {
  typedListeners.push(listener);
}

type LineListener = (run: { line: string; count?: number }, tab: Tab) => void;
const lineListeners: LineListener[] = [];

/** The listener gets each line that a frame has the worker run: from the command line, a mapping or a macro. */
export function onLineRun(listener: LineListener): void {
  lineListeners.push(listener);
}

/** What runs in place of a typed line. */
export interface LineSubstitute {
  line: string;
  /** It counts as typed, and so goes into the history. */
  typed: boolean;
  /** Shown once it has run. */
  notice?: string;
}

type TypedLineInterpreter = (line: string, sender: Sender) => Promise<LineSubstitute | undefined>;

let interpretTypedLine: TypedLineInterpreter | undefined;

/** The interpreter gets each line that is typed by hand in a command line, and none from a mapping or a macro. */
export function setTypedLineInterpreter(interpreter: TypedLineInterpreter): void {
  interpretTypedLine = interpreter;
}

/** When a key typed by the user last ran a command. */
export const lastUserCommand = { time: 0 };

async function runLine(
  { line, count, register, silent, typed, live }: z.output<typeof runRequest>,
  sender: Sender,
  signal: AbortSignal,
): Promise<boolean> {
  if (live) lastUserCommand.time = Date.now();
  const saveKeys = keySaverFor(sender);
  let taken: ReturnType<typeof saveKeys> | undefined;
  let succeeded = false;
  try {
    if (typed) for (const listener of typedListeners) await listener(line, sender.tab);
    for (const listener of lineListeners) listener({ line, count }, sender.tab);
    const modifiers = { count, register, silent: silent ? ('output' as const) : undefined };
    succeeded = await new Promise<boolean>((resolve) => {
      let released = false;
      const leaving = (): unknown => {
        if (released) return undefined;
        taken ??= saveKeys();
        return taken;
      };
      const release = (): void => {
        released = true;
        resolve(true);
      };
      const lineByHand = live ? line : undefined;
      const origin = { ...sender, category: 'command', lineByHand, leaving, release, signal } as const;
      void executeAndReport({ ex: line, modifiers }, origin).then(resolve);
    });
    // The register is written after the line has run, so that `@:` typed out in full does not repeat itself.
    if (typed && !/^[\s:]*\d*(@|pl(ay?)?\s+):/.test(line)) await writeRegister(':', line, sender.tab);
  } finally {
    const releaseKeys = await taken;
    releaseKeys?.(succeeded ? 'succeeded' : 'failed');
  }
  return succeeded;
}

async function runLineOrSubstitute(
  request: z.output<typeof runRequest>,
  sender: Sender,
  signal: AbortSignal,
): Promise<boolean> {
  const substitute = request.typed && request.live ? await interpretTypedLine?.(request.line, sender) : undefined;
  const succeeded = await runLine({ ...request, ...substitute }, sender, signal);
  if (succeeded && substitute?.notice) await report(substitute.notice, 'command', sender);
  return succeeded;
}

async function reportCutOffLine(line: string, sender: Sender): Promise<void> {
  // The keys behind such a line were meant for a page that it may not have reached.
  if (parseSingleStatement(line, await configFor(sender.tab))?.command.leaves) (await routeKeysFrom(sender))('cutOff');
  await report({ level: 'error', text: t('ex.workerStopped', { line: unprotectText(line) }) }, 'command', sender);
}

async function runLineOnce(
  request: z.output<typeof runRequest>,
  sender: Sender,
  signal: AbortSignal,
): Promise<boolean> {
  const { id } = request;
  const earlier = (await journal.read()).find((other) => other.id === id);
  if (earlier?.end) return earlier.end.succeeded;
  await (earlier ? reportCutOffLine(request.line, sender) : writeJournalEntry(id));
  const succeeded = !earlier && (await runLineOrSubstitute(request, sender, signal));
  await writeJournalEntry(id, { time: Date.now(), succeeded });
  return succeeded;
}

/** Runs an Ex line for a frame, and shows any error. Answers whether the line succeeded. */
export const run = message({
  name: 'ex.run',
  from: 'frames',
  input: runRequest,
  handle: (request, sender) => runInterruptibly((signal) => runLineOnce(request, sender, signal)),
});

/** Sent by the permission page once the user has granted or refused the permission. */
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
