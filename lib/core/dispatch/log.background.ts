import * as z from 'zod/mini';
import { messages, verbose } from '@/lib/core/config/core.commands';
import { isListing, LEVELS, type Listing, type Notice, type Output } from '@/lib/core/ex/output';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab } from '@/lib/core/messaging/tabs.background';
import { resultWithin } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { onStorageProblem, store } from '@/lib/core/storage/store.background';

export const CATEGORIES = ['command', 'config', 'autocmd', 'macro', 'page', 'storage', 'companion', 'script'] as const;
export type LogCategory = (typeof CATEGORIES)[number];

const MAX_LOGGED_CHARACTERS = 2000;
/** The lowest value of 'verbose' at which each level is shown, and at which it is kept in the log. */
const MIN_VERBOSE_TO_SHOW = { error: 0, warning: 0, info: 1, debug: 9 };
const MIN_VERBOSE_TO_LOG = { error: 0, warning: 0, info: 0, debug: 2 };

const notice = { level: z.enum(LEVELS), text: z.string() };

export const log = store({
  key: 'messages',
  area: 'session',
  schema: z.array(z.object({ ...notice, category: z.enum(CATEGORIES), time: z.number() })),
  initial: [],
});

type Presenter = (output: Notice | Listing, where: Sender) => Promise<void>;
let present: Presenter | undefined;

/** Sets the function that puts output on the screen. */
export function setOutputPresenter(presenter: Presenter): void {
  present = presenter;
}

let presentFallback: Presenter | undefined;

/** Sets the function that shows output when a page could not. */
export function setFallbackPresenter(presenter: Presenter): void {
  presentFallback = presenter;
}

/**
 * The latest output being sent to each tab. Without this queue, an earlier message that has to wait for the overlay to
 * load could appear after a later one.
 */
const pendingOutputByTab = new Map<number, Promise<void>>();

function presentInOrder(output: Notice | Listing, where: Sender): Promise<void> {
  const { id } = where.tab;
  const shown = (pendingOutputByTab.get(id) ?? Promise.resolve())
    .then(() => present?.(output, where))
    .catch(() => presentFallback?.(output, where));
  const finished: Promise<void> = resultWithin(4000, shown)
    .catch(() => undefined)
    .then(() => {
      if (pendingOutputByTab.get(id) === finished) pendingOutputByTab.delete(id);
    });
  pendingOutputByTab.set(id, finished);
  return shown;
}

/** Shows output to the user, and keeps it for `:messages` unless it is a listing. Never rejects. */
export async function report(output: Output, category: LogCategory, where?: Sender): Promise<void> {
  try {
    const tab = where && (await findTab(where.tab.id));
    const target = tab?.active && where ? { tab, frameId: where.frameId } : { tab: await activeTab(), frameId: 0 };
    if (isListing(output)) return await presentInOrder(output, target);
    const { level, text } = typeof output === 'string' ? { level: 'info' as const, text: output } : output;
    const config = await configFor(target.tab);
    const verbosity = config.option(verbose, target.tab.url);
    if (verbosity >= MIN_VERBOSE_TO_LOG[level]) {
      const entry = { level, text: text.slice(0, MAX_LOGGED_CHARACTERS), category, time: Date.now() };
      const keepNewest = (all: (typeof entry)[]): typeof all =>
        all.slice(Math.max(0, all.length - config.option(messages)));
      // A failed write is ignored, so that the message that storage is full can still be shown.
      await log
        .for(where?.tab ?? target.tab)
        .update((all) => keepNewest([...all, entry]))
        .catch(console.warn);
    }
    // Drawing may take a while, and keys need not wait for it.
    if (verbosity >= MIN_VERBOSE_TO_SHOW[level]) presentInOrder({ level, text }, target).catch(() => undefined);
  } catch (error) {
    console.warn('Could not report', output, error);
  }
}

export const reportFromPage = message({
  name: 'output.report',
  from: 'frames',
  input: z.union([
    z.string(),
    z.object(notice),
    z.object({ title: z.string(), columns: z.array(z.string()), rows: z.array(z.array(z.string())) }),
  ]),
  handle: (output, sender) => report(output, 'page', sender),
});

export const storageProblems = service(() => {
  onStorageProblem((text) => void report({ level: 'error', text }, 'storage'));
});
