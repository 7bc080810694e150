import { chunk, type PaneChunk } from '@/lib/core/frame/chunk';
import { isTop, pageScroller } from '@/lib/core/frame/dom.frame';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { type PaneOffsets, readPaneOffsets } from './jump.frame';
import { findBySelectorPath, selectorPathOf } from './locator.frame';
import { type FrameScroll, pageKey, type PaneScroll } from './position';
import type { jumpedMessage } from './positions.background';

/** Restoring is retried because a page that has just loaded may not have its content or its panes yet. */
const RESTORE_RETRY = { intervalMs: 100, timeoutMs: 5000 };

function toFrameScroll(offsets: PaneOffsets): FrameScroll {
  const isScrollable = (pane: Element): boolean =>
    (pane.scrollHeight > pane.clientHeight || pane.scrollWidth > pane.clientWidth) &&
    /auto|scroll/.test(getComputedStyle(pane).overflow);
  const spots = offsets
    .filter(
      ([pane]) =>
        pane === pageScroller() || (pane.isConnected && pane !== document.documentElement && isScrollable(pane)),
    )
    .map(([pane, left, top]) => ({ path: selectorPathOf(pane), left, top }));
  return { frame: isTop ? undefined : pageKey(location.href), spots };
}

/** Returns whether the pane reached the saved vertical offset. */
function restorePaneScroll({ path, left, top }: PaneScroll): boolean {
  const pane = findBySelectorPath(path);
  pane?.scrollTo({ left, top, behavior: 'instant' });
  return !!pane && Math.abs(pane.scrollTop - top) < 2;
}

export const marks = chunk('marks', (frame) => {
  const scroll = frame.chunk<PaneChunk>('scroll');
  let jumpsReported: Promise<unknown> = Promise.resolve();
  let retryController = new AbortController();

  function retryRestore(spots: PaneScroll[]): void {
    const controller = new AbortController();
    retryController = controller;
    const signal = AbortSignal.any([controller.signal, frame.signal, AbortSignal.timeout(RESTORE_RETRY.timeoutMs)]);
    const timer = setInterval(() => {
      spots = spots.filter((spot) => !restorePaneScroll(spot));
      if (spots.length === 0) controller.abort();
    }, RESTORE_RETRY.intervalMs);
    signal.addEventListener('abort', () => clearInterval(timer));
    for (const type of ['keydown', 'wheel', 'pointerdown'] as const) frame.on(type, () => controller.abort(), signal);
  }

  return {
    /** Reports a jump to the background. Only code in the same frame calls this. */
    jumped(offsets: PaneOffsets): void {
      retryController.abort();
      const from = toFrameScroll(offsets);
      jumpsReported = jumpsReported
        .then(() => sendWithRetry<typeof jumpedMessage>('marks.jumped', from))
        .catch(() => undefined);
    },

    /** Resolves only after the background has recorded every earlier jump in this frame. */
    async readScroll(): Promise<FrameScroll> {
      await jumpsReported;
      frame.settle?.();
      return toFrameScroll(readPaneOffsets(await scroll.pane()));
    },

    async restore(spots: PaneScroll[]): Promise<void> {
      retryController.abort();
      frame.settle?.();
      const missed = spots.filter((spot) => !restorePaneScroll(spot));
      if (missed.length > 0) retryRestore(missed);
      const innermost = spots[0] && findBySelectorPath(spots[0].path);
      if (innermost) await scroll.choose(innermost);
    },
  };
});

export type MarksChunk = typeof marks;
