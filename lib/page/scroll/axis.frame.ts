export type Axis = 'left' | 'top';

export function position(pane: Element, axis: Axis): number {
  return axis === 'top' ? pane.scrollTop : pane.scrollLeft;
}

/** How far apart the pane's two ends are. */
export function extent(pane: Element, axis: Axis): number {
  return axis === 'top' ? pane.scrollHeight - pane.clientHeight : pane.scrollWidth - pane.clientWidth;
}

/** Scrolls at once, whatever the page's `scroll-behavior`, and returns how far the pane really went. */
export function shift(pane: Element, axis: Axis, distance: number): number {
  const before = position(pane, axis);
  pane.scrollBy({ [axis]: distance, behavior: 'instant' });
  return position(pane, axis) - before;
}

/** Returns what `look` finds after it has scrolled the pane, and puts the pane back before anything is painted. */
export function trial(pane: Element, axis: Axis, look: (start: number) => number): number {
  const start = position(pane, axis);
  const found = look(start);
  pane.scrollTo({ [axis]: start, behavior: 'instant' });
  return found;
}
