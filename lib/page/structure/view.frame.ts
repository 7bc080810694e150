import { elementAt, pageScroller, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { viewportBox } from '@/lib/core/frame/walk.frame';
import { panesAround } from '@/lib/page/find/geometry.frame';
import { scrollInstantly } from '@/lib/page/scroll/axis.frame';
import { viewportBoxOf } from '@/lib/page/scroll/choose-pane.frame';

/** The room that is left between an element and the edge of the view. */
export const MARGIN_PX = 12;
/** Bars may be stacked, and there may be a gap of this size between a bar and the edge. */
const BAR_GAP_PX = 12;

export const isPinned = (element: Element): boolean => /fixed|sticky/.test(getComputedStyle(element).position);

/** The panes that move an element, innermost first. */
export const panesMoving = (element: Element): Element[] =>
  panesAround(element).filter((pane) => pane !== element || pane === pageScroller());

/** The part of a pane that its fixed and sticky bars leave free. A bar that holds `element` does not count. */
export function freeViewOf(pane: Element, element?: Element): Box {
  const { left, top, right, bottom, height } = viewportBoxOf(pane);
  const column = intersection(element?.getBoundingClientRect() ?? viewportBox(), { left, top, right, bottom });
  const x = column.right > column.left ? (column.left + column.right) / 2 : (left + right) / 2;
  const holders = selfAndAncestors(element);
  const pastBars = (edge: number, inwards: 1 | -1): number => {
    const edges = selfAndAncestors(elementAt(x, edge + inwards * BAR_GAP_PX))
      .filter((each) => !holders.includes(each) && isPinned(each))
      .map(viewportBoxOf)
      .filter((bar) => bar.height < height / 2)
      .map((bar) => (inwards > 0 ? bar.bottom : bar.top));
    const further = edges.find((other) => (other - edge) * inwards > 0);
    const isInOwnHalf = further !== undefined && (top + height / 2 - further) * inwards > 0;
    return isInOwnHalf ? pastBars(further, inwards) : edge;
  };
  return { left, right, top: pastBars(top, 1), bottom: pastBars(bottom, -1) };
}

/** The part of the viewport in which the panes around an element can show it. */
export function clipOf(panes: Element[]): Box {
  return panes.map(viewportBoxOf).reduce<Box>(intersection, viewportBox());
}

export function isInView(element: Element): boolean {
  return area(intersection(element.getBoundingClientRect(), clipOf(panesMoving(element)))) > 0;
}

/** How far to scroll so that a span lies between two edges. The start of a span that is too long wins. */
function overhang(start: number, end: number, low: number, high: number): number {
  if (start >= low && end <= high) return 0;
  const toStart = start - low - MARGIN_PX;
  return start < low ? toStart : Math.min(toStart, end - high + MARGIN_PX);
}

/** Scrolls an element into view and clear of bars: to the top of the panes that `toTop` accepts, else the least way. */
export function reveal(element: Element, toTop: (pane: Element) => boolean = () => false): void {
  for (const pane of panesMoving(element)) {
    const scrollWithin = (view: Box): void => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const down = toTop(pane) ? top - view.top - MARGIN_PX : overhang(top, bottom, view.top, view.bottom);
      scrollInstantly(pane, 'top', Math.round(down));
      scrollInstantly(pane, 'left', Math.round(overhang(left, right, view.left, view.right)));
    };
    const box = pane === pageScroller() ? viewportBoxOf(pane) : pane.getBoundingClientRect();
    scrollWithin(box);
    // The bars are measured after the scroll, because a header may become sticky only once the pane has moved.
    if (area(viewportBoxOf(pane)) === area(box)) scrollWithin(freeViewOf(pane, element));
    else if (viewportBoxOf(pane).top === box.top) scrollWithin({ ...freeViewOf(pane, element), bottom: box.bottom });
  }
}
