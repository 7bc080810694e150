import type { InvocationOf } from '@/lib/core/ex/command';
import { type Caller, chunk } from '@/lib/core/frame/chunk';
import { framePath } from '@/lib/core/frame/frame-path.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { fail } from '@/lib/core/i18n/errors';
import { extent } from './axis.frame';
import { boxOf, isPane, largest, onScreen, page, share } from './choice.frame';
import type { pane, scroll } from './scroll.commands';
import type { ScrollChunk } from './scroll.frame';

const FLASH = 700;
const CSS = `.pane { position: absolute; box-sizing: border-box; border: 3px solid var(--accent); border-radius: 4px;
  background: color-mix(in srgb, var(--accent) 10%, transparent); }`;

type Scroll = InvocationOf<typeof scroll>;

interface Methods {
  pane(invocation: InvocationOf<typeof pane>): Promise<void>;
  /** Passes a scroll that moved nothing here to the frame that fills this one, or else to the top frame. */
  handOver(request: { invocation: Scroll; inwards: boolean; outwards: boolean }): Promise<void>;
  scrollFrame(request: { invocation: Scroll; path: string }, caller?: Caller): void;
}

/** The part of scrolling that few pages need, and that the frame script therefore does without. */
export const panes = chunk('panes', (frame): Methods => {
  const scrolling = frame.chunk<ScrollChunk>('scroll');
  let surface: Surface | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flash(chosen: Element): void {
    const { x, y, width, height } = boxOf(chosen);
    const outline = element('div', 'pane');
    Object.assign(outline.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    surface ??= new Surface(frame, CSS);
    surface.layer.replaceChildren(outline);
    surface.show();
    clearTimeout(timer);
    timer = setTimeout(() => surface?.remove(), FLASH);
  }

  async function neighbour(steps: number): Promise<Element> {
    const all = onScreen((each) => isPane(each, 'top') || isPane(each, 'left'));
    if (extent(page(), 'top') || extent(page(), 'left')) all.unshift(page());
    const { used } = frame.focus;
    const index = all.indexOf(used && all.includes(used) ? used : await scrolling.pane());
    return all.at((index + steps) % all.length) ?? fail('scroll.noPanes');
  }

  return {
    async pane({ args: { which }, count = 1 }) {
      if (which === 'main') frame.focus.used = undefined;
      else await scrolling.choose(await neighbour(which === 'previous' ? -count : count));
      flash(frame.focus.used ?? (await scrolling.pane()));
    },

    async handOver({ invocation, inwards, outwards }) {
      const inner = inwards ? largest(onScreen((each) => each.matches('iframe,frame'))) : undefined;
      const view = inner && share(inner) > 0.25 && (inner as HTMLIFrameElement).contentWindow;
      if (view) await frame.everywhere<PanesChunk>('panes').scrollFrame({ invocation, path: framePath(view).join() });
      else if (outwards) await frame.chunk<ScrollChunk>('scroll', 0).scroll(invocation);
    },

    scrollFrame({ invocation, path }, caller) {
      if (path === framePath(window).join()) frame.chunks.call('scroll', 'scroll', invocation, caller);
    },
  };
});

export type PanesChunk = typeof panes;
