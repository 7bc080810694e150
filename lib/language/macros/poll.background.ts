import { runInterruptibly } from '@/lib/core/dispatch/interrupt.background';
import { keyRouter } from '@/lib/core/dispatch/route.background';
import { readPreviousPage, watchPage } from '@/lib/core/dispatch/wait-for-page.background';
import type { RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { keysOf, type PageState } from '@/lib/core/keys/route';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { sleep } from '@/lib/core/messaging/timing';
import type { MacrosChunk } from './macros.frame';

const POLL_MS = 100;

interface PollOptions {
  milliseconds: number;
  /** The text for the status line. */
  describe(secondsLeft: number): string;
  isDone(page: PageState): boolean | Promise<boolean>;
}

async function poll(context: RunContext<unknown>, options: PollOptions, signal: AbortSignal): Promise<boolean> {
  const deadline = Date.now() + options.milliseconds;
  const tabId = context.tab.id;
  const router = await keyRouter();
  // The page may navigate during the wait. The keys behind the command must then neither be lost nor run early.
  if (context.signal) await context.leave();
  const route = context.signal && router.routeFrom(tabId);
  const progress = route && keysOf(route.parts).find((stroke) => stroke.progress)?.progress;
  const look = watchPage(tabId, { from: { ...(await readPreviousPage(tabId)), time: 0 }, route: route?.id });
  const noticeFrames = new Set<number>();
  const showWait = (frameId: number, notice: { text: string; progress?: string } | null): void =>
    void inFrame<MacrosChunk>('macros', tabId, frameId)
      .showWait(notice)
      .catch(() => undefined);
  try {
    // Each look calls the browser, which keeps it from stopping the worker as idle.
    for (; !signal.aborted; await sleep(Math.min(POLL_MS, deadline - Date.now()))) {
      const page = await look();
      if (page.is === 'closed') fail('wait.closed');
      if (await options.isDone(page)) return true;
      if (Date.now() >= deadline) return false;
      router.extendCommandWait(route?.id);
      if (!('receiver' in page) || signal.aborted) continue;
      const text = context.outputTo === 'nowhere' ? '' : options.describe(Math.ceil((deadline - Date.now()) / 1000));
      noticeFrames.add(page.receiver.frameId);
      showWait(page.receiver.frameId, { text, progress });
    }
  } finally {
    for (const frameId of noticeFrames) showWait(frameId, null);
  }
  // A line that has a signal ends by itself after an interruption.
  return context.signal?.aborted || fail('keys.interrupted');
}

/**
 * Looks at the tab's page, and at those that follow it, until `isDone` or until the user interrupts. Returns false if the
 * time has run out first.
 */
export function pollPage(context: RunContext<unknown>, options: PollOptions): Promise<boolean> {
  return runInterruptibly((signal) =>
    poll(context, options, context.signal ? AbortSignal.any([signal, context.signal]) : signal),
  );
}
