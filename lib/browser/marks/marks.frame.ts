import { chunk, type PaneChunk } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import { insist } from '@/lib/core/messaging/send';
import { type Offsets, offsetsAround } from './jump.frame';
import { locate, page, pathOf } from './locator.frame';
import type { jumped } from './places.background';
import { pageKey, type Spot, type View } from './view';

/** A page that has just loaded may not have its content, or its panes, yet. */
const RETRY = { every: 100, during: 5000 };

function viewOf(offsets: Offsets): View {
  const scrolls = (pane: Element): boolean =>
    (pane.scrollHeight > pane.clientHeight || pane.scrollWidth > pane.clientWidth) &&
    /auto|scroll/.test(getComputedStyle(pane).overflow);
  const spots = offsets
    .filter(([pane]) => pane === page() || (pane.isConnected && pane !== document.documentElement && scrolls(pane)))
    .map(([pane, left, top]) => ({ path: pathOf(pane), left, top }));
  return { frame: isTop ? undefined : pageKey(location.href), spots };
}

/** Returns whether the pane got there. */
function reach({ path, left, top }: Spot): boolean {
  const pane = locate(path);
  pane?.scrollTo({ left, top, behavior: 'instant' });
  return !!pane && Math.abs(pane.scrollTop - top) < 2;
}

export const marks = chunk('marks', (frame) => {
  const scroll = frame.chunk<PaneChunk>('scroll');
  let told: Promise<unknown> = Promise.resolve();
  let retrying = new AbortController();

  function keepTrying(spots: Spot[]): void {
    const own = (retrying = new AbortController());
    const signal = AbortSignal.any([own.signal, frame.signal, AbortSignal.timeout(RETRY.during)]);
    const timer = setInterval(() => (spots = spots.filter((spot) => !reach(spot))).length || own.abort(), RETRY.every);
    signal.addEventListener('abort', () => clearInterval(timer));
    for (const type of ['keydown', 'wheel', 'pointerdown'] as const) frame.on(type, () => own.abort(), signal);
  }

  return {
    /** For `beforeJump`, in this frame only. */
    jumped(offsets: Offsets): void {
      retrying.abort();
      const from = viewOf(offsets);
      told = told.then(() => insist<typeof jumped>('marks.jumped', from)).catch(() => undefined);
    },

    /** It answers only once the background knows of every earlier jump here. */
    async look(): Promise<View> {
      await told;
      frame.settle?.();
      return viewOf(offsetsAround(await scroll.pane()));
    },

    async restore(spots: Spot[]): Promise<void> {
      retrying.abort();
      frame.settle?.();
      const missed = spots.filter((spot) => !reach(spot));
      if (missed.length > 0) keepTrying(missed);
      const innermost = spots[0] && locate(spots[0].path);
      if (innermost) await scroll.choose(innermost);
    },
  };
});

export type MarksChunk = typeof marks;
