import * as z from 'zod/mini';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { CommandOutcome } from '@/lib/core/keys/route';
import type { Stroke } from '@/lib/core/keys/types';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { trackFocus } from './focus-move.background';
import { report } from './log.background';
import { keyRouter, routeKeysFrom } from './route.background';
import { type PreviousPage, readPreviousPage, waitForPage } from './wait-for-page.background';

/*
 * The keys of `:normal` run nested in the command: it ends after the last of them, also in a tab that is not in front.
 * So they take no route. Before one of them leaves the page, the rest come back here, and go on in the next page.
 */

const PAGE_WAIT_MS = 60_000;

/** The part of a `:normal` that runs in one document. */
interface NestedRun {
  sender: Sender;
  /** The keys that have come back from the document. */
  rest: Stroke[];
  leftPage?: PreviousPage;
  /** The commands that the keys have started. They can outlast the document. */
  commands: Promise<CommandOutcome>[];
  /** Makes the keys that wait for `:normal` itself leave the page too. */
  leaving(): unknown;
}

const runs = new Map<number, NestedRun>();
let interruption = new AbortController();

/** Runs keys in a frame, and then in the pages that they lead to. */
export async function runNestedKeys(keys: Stroke[], start: Sender, leaving: () => unknown): Promise<void> {
  const { signal } = interruption;
  for (let [sender, rest] = [start, keys]; rest.length > 0;) {
    const id = Math.random();
    const run: NestedRun = { sender, rest: [], commands: [], leaving };
    const { result: outcomes, tabId } = await trackFocus(sender.tab.id, async () => {
      runs.set(id, run);
      await inFrame<CoreChunk>('core', sender.tab.id, sender.frameId)
        .nest({ id, keys: rest })
        .catch((error: unknown) => {
          if (!(error instanceof Unreachable) || !run.leftPage) throw error;
        })
        .finally(() => runs.delete(id));
      return Promise.all(run.commands);
    });
    rest = run.rest;
    if (!run.leftPage || rest.length === 0 || outcomes.some((outcome) => outcome !== 'succeeded')) return;
    const from = { ...run.leftPage, time: Date.now() };
    const route = (await keyRouter()).routeFrom(tabId)?.id;
    const next = await waitForPage(tabId, { from, route, signal, patience: PAGE_WAIT_MS });
    if (signal.aborted) return;
    sender = next ?? fail('macro.dropped', { reason: t('keys.dropped.noPage') });
  }
}

/** The innermost `:normal` that is running in a frame. */
function runIn({ tab, frameId }: Sender): NestedRun | undefined {
  return [...runs.values()].findLast(({ sender }) => sender.tab.id === tab.id && sender.frameId === frameId);
}

async function takeBackKeys(run: NestedRun): Promise<void> {
  const { tab, frameId } = run.sender;
  const [levels, page] = await Promise.all([
    inFrame<CoreChunk>('core', tab.id, frameId).takeNested(),
    run.leftPage ?? readPreviousPage(tab.id),
  ]);
  for (const { id, keys } of levels) runs.get(id)?.rest.unshift(...keys);
  run.leftPage = page;
  await run.leaving();
}

/** Saves the keys that wait for a command. Call the returned function when the command has ended. */
type KeySaver = () => Promise<(outcome: CommandOutcome) => void>;

/** Call this as a frame's command begins, and the result before the command leaves the page. */
export function keySaverFor(sender: Sender): KeySaver {
  const run = runIn(sender);
  if (!run) return () => routeKeysFrom(sender);
  return async () => {
    await takeBackKeys(run);
    let onEnd: (outcome: CommandOutcome) => void;
    run.commands.push(new Promise((resolve) => (onEnd = resolve)));
    return (outcome) => onEnd(outcome);
  };
}

/** A key of `:normal` is about to click, or to move the focus to another frame. */
export const leaveFromNestedKeys = message({
  name: 'keys.leaveNested',
  from: 'frames',
  input: z.null(),
  async handle(_, sender) {
    const run = runIn(sender);
    if (run) await takeBackKeys(run);
  },
});

/** The user has pressed Escape while keys were waiting, on the route with this id or in the frame itself. */
export const interruptKeys = message({
  name: 'keys.interrupt',
  from: 'frames',
  input: z.object({ route: z.optional(z.number()) }),
  async handle({ route }, sender) {
    interruption.abort();
    interruption = new AbortController();
    await (await keyRouter()).cancel(route);
    await report({ level: 'warning', text: t('keys.interrupted') }, 'macro', sender);
  },
});
