/* The arithmetic of a tab strip. */

/** `count` items: the one at `index`, those to its right, and if they are too few, the nearest to its left. */
export function counted<T>(items: readonly T[], index: number, count: number): T[] {
  const start = Math.max(0, Math.min(index, items.length - count));
  return items.slice(start, start + count);
}

/** The others, in the order in which steps from `index` come to them. Wrapping, the last step is back at the start. */
export function ahead<T>(items: readonly T[], index: number, direction: 1 | -1, wrap: boolean): T[] {
  const [before, here, after] = [items.slice(0, index), items.slice(index, index + 1), items.slice(index + 1)];
  if (direction === 1) return wrap ? [...after, ...before, ...here] : after;
  return wrap ? [...here, ...after, ...before].reverse() : before.reverse();
}

/** A place for the first of some items: an index, or a distance from where it is. */
export type Destination = { index: number } | { by: number; wrap?: boolean };

/** The moves, to be made one by one, that bring `moving` together at a destination, or as near to it as they fit. */
export function planMoves<T>(items: readonly T[], moving: ReadonlySet<T>, to: Destination): [T, number][] {
  const block = items.filter((item) => moving.has(item));
  const places = items.length - block.length + 1;
  let first = 'index' in to ? to.index : items.findIndex((item) => moving.has(item)) + to.by;
  if ('by' in to && to.wrap) first = ((first % places) + places) % places;
  first = Math.max(0, Math.min(first, places - 1));
  const moves = block.map((item, offset): [T, number] => [item, first + offset]);
  // In this order, no move shifts an item that is already in its place.
  const rightwards = moves.filter(([item, index]) => index > items.indexOf(item)).reverse();
  return [...rightwards, ...moves.filter(([item, index]) => index < items.indexOf(item))];
}

/** Within what both browsers allow. */
export const ZOOM_LEVELS = [30, 50, 67, 75, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300, 400, 500];

/** The percentage that lies some steps above or below this one, which need not be a level itself. */
export function stepZoom(percent: number, steps: number): number {
  const beyond =
    steps > 0
      ? ZOOM_LEVELS.filter((level) => level > percent)
      : ZOOM_LEVELS.filter((level) => level < percent).reverse();
  return beyond.slice(0, Math.abs(steps)).at(-1) ?? percent;
}
