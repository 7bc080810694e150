import { beforeJump } from '@/lib/browser/marks/jump.frame';
import type { InvocationOf } from '@/lib/core/ex/command';
import { type Caller, chunk, type PaneChunk } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import { extent, shift, trial } from './axis.frame';
import { barsOf, page, panesFor } from './choice.frame';
import { glider } from './glide.frame';
import type { scroll, scrollLines, scrollstep, smoothscroll } from './scroll.commands';

export const scrolling = chunk('scroll', (frame) => {
  const glide = glider(frame);

  function isSmooth(pane: Element): boolean {
    return (
      frame.option<typeof smoothscroll>('smoothscroll') &&
      !document.hidden &&
      !matchMedia('(prefers-reduced-motion)').matches &&
      // Each small step would snap to a slide of its own.
      !/mandatory/.test(getComputedStyle(pane).scrollSnapType)
    );
  }

  return {
    /** Makes a pane the one that keys scroll. For chunks in this frame only. */
    choose(pane: Element): void {
      frame.focus.used = pane;
    },

    /** The pane that keys scroll up and down. For chunks in this frame only. */
    pane: (): Element => panesFor('top', frame.focus.used)[0],

    scroll(invocation: InvocationOf<typeof scroll>, caller?: Caller): unknown {
      const { args, count } = invocation;
      const { where } = args;
      const axis = /left|right/.test(where) ? 'left' : 'top';
      const sign = /up|top|left/.test(where) ? -1 : 1;
      const toEdge = /top|bottom|most/.test(where);
      const step = frame.option<typeof scrollstep>('scrollstep');

      function stride(pane: Element): number {
        const half = /half/.test(where);
        if (!/half|page/.test(where)) return step;
        if (axis === 'left') return pane.clientWidth;
        const lines = half && frame.option<typeof scrollLines>('scroll');
        if (lines) return lines * step;
        const height = Math.min(pane.clientHeight, innerHeight);
        // A header may only stick once the pane has moved.
        const bars = trial(pane, axis, () => (shift(pane, axis, sign * height), barsOf(pane)));
        return (height - bars) / (half ? 2 : 1);
      }

      function move(pane: Element): void {
        const whole = extent(pane, axis);
        shift(pane, axis, toEdge ? (count ? -1 : sign) * (whole + 1) : sign * Math.round(stride(pane) * (count ?? 1)));
        if (toEdge && count) shift(pane, axis, Math.round((whole * count) / 100));
      }

      const panes = panesFor(axis, frame.focus.used);
      if (toEdge && axis === 'top') beforeJump(frame, panes[0]);
      const cruise = !toEdge && frame.repeating && !frame.typeAhead.playing;
      for (const pane of toEdge ? [panes[0]] : panes)
        if (glide(pane, axis, () => move(pane), isSmooth(pane), cruise)) return undefined;
      // What is to be scrolled may be a frame inside this one, or the page around it.
      const flat = panes[0] === page() && extent(page(), axis) < innerHeight / 4;
      const inwards = flat && window.length > 0;
      const outwards = !isTop && panes.includes(page()) && (!toEdge || !extent(panes[0], axis));
      if (caller?.frameId !== undefined || !(inwards || outwards)) return undefined;
      return frame.chunks.call('panes', 'handOver', { invocation, inwards, outwards });
    },
  };
}) satisfies PaneChunk;

export type ScrollChunk = typeof scrolling;
