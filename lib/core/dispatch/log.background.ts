import * as z from 'zod/mini';
import { messages, verbose } from '@/lib/core/config/core.commands';
import { isListing, LEVELS, type Listing, type Notice, type Output } from '@/lib/core/ex/output';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab } from '@/lib/core/messaging/tabs.background';
import { within } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { onStorageProblem, store } from '@/lib/core/storage/store.background';

export const CATEGORIES = ['command', 'config', 'autocmd', 'macro', 'page', 'storage', 'companion', 'script'] as const;
export type Category = (typeof CATEGORIES)[number];

const MOST_CHARACTERS = 2000;
/** The least 'verbose' at which a level is shown, and at which it is kept in the log. */
const SHOWN_FROM = { error: 0, warning: 0, info: 1, debug: 9 };
const LOGGED_FROM = { error: 0, warning: 0, info: 0, debug: 2 };

const notice = { level: z.enum(LEVELS), text: z.string() };

export const log = store({
  key: 'messages',
  area: 'session',
  schema: z.array(z.object({ ...notice, category: z.enum(CATEGORIES), time: z.number() })),
  initial: [],
});

type Presenter = (output: Notice | Listing, where: Sender) => Promise<void>;
let present: Presenter | undefined;

/** Names the function that puts output on the screen. */
export function presentWith(presenter: Presenter): void {
  present = presenter;
}

let presentElse: Presenter | undefined;

/** Names the function that gets the output which a page could not show. */
export function presentElseWith(presenter: Presenter): void {
  presentElse = presenter;
}

/** The last output on its way to each tab. The first may have to wait for the overlay, and must not come last. */
const underWay = new Map<number, Promise<void>>();

function presentInOrder(output: Notice | Listing, where: Sender): Promise<void> {
  const { id } = where.tab;
  const shown = (underWay.get(id) ?? Promise.resolve())
    .then(() => present?.(output, where))
    .catch(() => presentElse?.(output, where));
  const over: Promise<void> = within(4000, shown)
    .catch(() => undefined)
    .then(() => void (underWay.get(id) === over && underWay.delete(id)));
  underWay.set(id, over);
  return shown;
}

/** Shows output to the user, and keeps it for `:messages` unless it is a listing. It never fails. */
export async function report(output: Output, category: Category, where?: Sender): Promise<void> {
  try {
    const tab = where && (await findTab(where.tab.id));
    const target = tab?.active && where ? { tab, frameId: where.frameId } : { tab: await activeTab(), frameId: 0 };
    if (isListing(output)) return await presentInOrder(output, target);
    const { level, text } = typeof output === 'string' ? { level: 'info' as const, text: output } : output;
    const config = await configFor(target.tab);
    const verbosity = config.option(verbose, target.tab.url);
    if (verbosity >= LOGGED_FROM[level]) {
      const entry = { level, text: text.slice(0, MOST_CHARACTERS), category, time: Date.now() };
      const kept = (all: (typeof entry)[]): typeof all => all.slice(Math.max(0, all.length - config.option(messages)));
      // The news that storage is full must not depend on room in it.
      await log
        .for(where?.tab ?? target.tab)
        .update((all) => kept([...all, entry]))
        .catch(console.warn);
    }
    // Drawing may take a while, and keys need not wait for it.
    if (verbosity >= SHOWN_FROM[level]) presentInOrder({ level, text }, target).catch(() => undefined);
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
