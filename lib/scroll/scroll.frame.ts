import type { InvocationOf } from '@/lib/ex/command';
import { chunk } from '@/lib/frame/chunk';
import type { scroll, scrollstep } from './scroll.commands';

export const scrolling = chunk('scroll', (frame) => {
  let chosen: Element | undefined;

  return {
    /** Makes a pane the one that keys scroll. For chunks in this frame only. */
    choose(pane: Element): void {
      chosen = pane;
    },

    scroll({ args, count = 1 }: InvocationOf<typeof scroll>): void {
      const pane = chosen?.isConnected ? chosen : (document.scrollingElement ?? document.documentElement);
      const step = frame.option<typeof scrollstep>('scrollstep') * count;
      const page = pane.clientHeight * count;
      const [left, top] = {
        down: [0, step],
        up: [0, -step],
        left: [-step, 0],
        right: [step, 0],
        halfdown: [0, page / 2],
        halfup: [0, -page / 2],
        pagedown: [0, page],
        pageup: [0, -page],
        top: [0, -pane.scrollHeight],
        bottom: [0, pane.scrollHeight],
        leftmost: [-pane.scrollWidth, 0],
        rightmost: [pane.scrollWidth, 0],
      }[args.where];
      pane.scrollBy({ left, top, behavior: 'instant' });
    },
  };
});

export type ScrollChunk = typeof scrolling;
