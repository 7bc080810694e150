export type ScrollAxis = 'left' | 'top';

export function scrollPosition(pane: Element, axis: ScrollAxis): number {
  return axis === 'top' ? pane.scrollTop : pane.scrollLeft;
}

/** How far the pane can scroll from one end to the other. */
export function scrollRange(pane: Element, axis: ScrollAxis): number {
  return axis === 'top' ? pane.scrollHeight - pane.clientHeight : pane.scrollWidth - pane.clientWidth;
}

/** Scrolls without animation, whatever the page's `scroll-behavior`, and returns how far the pane really moved. */
export function scrollInstantly(pane: Element, axis: ScrollAxis, distance: number): number {
  const before = scrollPosition(pane, axis);
  pane.scrollBy({ [axis]: distance, behavior: 'instant' });
  return scrollPosition(pane, axis) - before;
}

/** Calls `measure`, which may scroll the pane, and restores the scroll position before anything is painted. */
export function measureAndRestoreScroll(pane: Element, axis: ScrollAxis, measure: (start: number) => number): number {
  const start = scrollPosition(pane, axis);
  const measured = measure(start);
  pane.scrollTo({ [axis]: start, behavior: 'instant' });
  return measured;
}
