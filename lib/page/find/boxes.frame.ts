import type { Frame } from '@/lib/core/frame/frame.frame';
import { real } from '@/lib/core/frame/real.frame';
import { breathe, inSlices, takeFor } from '@/lib/core/frame/slices.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import type { Layer, Painter } from './highlights.frame';
import { holderOf, rectsOf } from './places.frame';

// Not fixed, so that the boxes scroll with the page without lagging.
const CSS = `
  .layer { position: absolute; inset: 0 auto auto 0; }
  .match, .current { position: absolute; border-radius: 2px; }
  .match { background: color-mix(in srgb, var(--match) 28%, transparent); outline: 1.5px solid var(--match); }
  .current { background: color-mix(in srgb, var(--match-current) 25%, transparent); outline: 2px solid var(--match-current); }`;

/** Boxes that take no more milliseconds than this show in the next frame. */
const AT_ONCE = 20;

type Edges = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

const overlap = (a: Edges, b: Edges): Edges => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Returns the function that gives the area in which an element's text is worth marking. */
function clipping(): (holder: Element | undefined) => Edges {
  const near = {
    left: 0,
    right: document.documentElement.clientWidth,
    top: -innerHeight / 4,
    bottom: innerHeight * 1.25,
  };
  const known = new Map<Element, Edges>();
  return function clipOf(holder): Edges {
    if (!holder || holder === document.body) return near;
    let clip = known.get(holder);
    if (clip) return clip;
    const parent = real(holder, 'parentNode');
    clip = clipOf(parent ? holderOf(parent) : undefined);
    if (getComputedStyle(holder).overflowY !== 'visible') clip = overlap(clip, holder.getBoundingClientRect());
    known.set(holder, clip);
    return clip;
  };
}

/** The boxes for one range after another. */
function* boxesOver(ranges: StaticRange[], layer: Layer): Generator<HTMLElement[], void> {
  let view: { x: number; y: number; clipOf: ReturnType<typeof clipping> } | undefined;
  for (const range of ranges) {
    // The page may have scrolled since the last one.
    if (view?.x !== scrollX || view.y !== scrollY) view = { x: scrollX, y: scrollY, clipOf: clipping() };
    const { x, y, clipOf } = view;
    yield rectsOf(range)
      .filter((rect) => rect.bottom > -innerHeight && rect.top < 2 * innerHeight)
      .map((rect) => overlap(rect, clipOf(holderOf(range.startContainer))))
      .filter(({ left, top, right, bottom }) => right > left && bottom > top)
      .map(({ left, top, right, bottom }) => {
        const box = element('div', layer);
        box.style.cssText = `left:${left + x}px;top:${top + y}px;width:${right - left}px;height:${bottom - top}px`;
        return box;
      });
  }
}

/** Lays translucent boxes over the matches near the screen. That needs no style sheet in the page. */
export class BoxPainter implements Painter {
  private readonly surface: Surface;
  private readonly groups = { match: element('div'), current: element('div') };
  private readonly ranges: Record<Layer, StaticRange[]> = { match: [], current: [] };
  private readonly paintings: Partial<Record<Layer, unknown>> = {};

  constructor(frame: Frame) {
    this.surface = new Surface(frame, CSS);
    this.surface.layer.append(this.groups.match, this.groups.current);
    const observer = new ResizeObserver(() => this.moved());
    observer.observe(document.body ?? document.documentElement);
    frame.signal.addEventListener('abort', () => observer.disconnect());
  }

  prepare(): void {
    this.surface.show();
  }

  paint(layer: Layer, ranges: StaticRange[]): void {
    this.ranges[layer] = ranges;
    const painting = (this.paintings[layer] = boxesOver(ranges, layer));
    const boxes: HTMLElement[] = [];
    const isLatest = (): boolean => this.paintings[layer] === painting;
    const take = (some: HTMLElement[]): number => boxes.push(...some);
    const show = (): void => void (isLatest() && this.groups[layer].replaceChildren(...boxes));
    if (takeFor(AT_ONCE, painting, take)) return show();
    void breathe()
      .then(() => inSlices(painting, take, () => void (isLatest() || painting.return())))
      .then(show);
  }

  moved(): void {
    for (const layer of ['match', 'current'] as const) this.paint(layer, this.ranges[layer]);
  }
}
