import type { Box } from '@/lib/core/frame/geometry';

export const DIRECTIONS = ['left', 'down', 'up', 'right'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Neighbours often overlap by a border or by the height of their letters. */
const MAX_OVERLAP_PX = 6;
/**
 * How much a pixel to the side counts, against a pixel ahead. Text runs in lines, so a sideways move keeps to its line
 * more strictly than a vertical move keeps to its column.
 */
const SIDEWAYS_WEIGHT = { vertical: 0.5, horizontal: 8 };
/** What is added for a box in another column or row, so that a slightly farther one in line wins. */
const OUT_OF_LINE_PX = { vertical: 20, horizontal: 300 };
/** Decides between boxes that are equally near, for the one that starts where the origin does. */
const ALIGNMENT_WEIGHT = 0.01;

export const isVertical = (direction: Direction): boolean => direction === 'up' || direction === 'down';
export const signOf = (direction: Direction): 1 | -1 => (direction === 'down' || direction === 'right' ? 1 : -1);

/** Turns a box so that the direction points down. */
function turned({ left, top, right, bottom }: Box, direction: Direction): Box {
  const [near, far] = isVertical(direction) ? [top, bottom] : [left, right];
  const sides = isVertical(direction) ? { left, right } : { left: top, right: bottom };
  return signOf(direction) > 0 ? { ...sides, top: near, bottom: far } : { ...sides, top: -far, bottom: -near };
}

/** How far a box is from the origin, for a move in this direction. Undefined if the box does not lie that way. */
export function distanceTowards(direction: Direction, origin: Box, box: Box): number | undefined {
  const [from, to] = [turned(origin, direction), turned(box, direction)];
  const ahead = to.top - from.bottom;
  const overlap = Math.min(MAX_OVERLAP_PX, (to.bottom - to.top) / 2);
  const isInside = to.top > from.top && to.bottom <= from.bottom && to.left >= from.left && to.right <= from.right;
  // A button in a card comes after the card. Otherwise no move would reach it from the card.
  if (isInside) return signOf(direction) > 0 ? ahead : undefined;
  if (ahead < -overlap || to.top <= from.top) return undefined;
  const aside = Math.max(0, to.left - from.right + 1, from.left - to.right + 1);
  // A link far down the page is not to the right of this one, although it starts further right.
  if (!isVertical(direction) && aside > Math.max(0, ahead) + (to.bottom - to.top)) return undefined;
  const axis = isVertical(direction) ? 'vertical' : 'horizontal';
  const outOfLine = aside > 0 ? OUT_OF_LINE_PX[axis] + SIDEWAYS_WEIGHT[axis] * aside : 0;
  return Math.max(0, ahead) + outOfLine + ALIGNMENT_WEIGHT * Math.abs(to.left - from.left);
}

/** The edge of a view from which a move starts when nothing has the focus: a line across it, on the side behind. */
export function edgeBehind(direction: Direction, view: Box): Box {
  const { left, top, right, bottom } = view;
  return {
    down: { left, right, top: top - 1, bottom: top },
    up: { left, right, top: bottom, bottom: bottom + 1 },
    right: { top, bottom, left: left - 1, right: left },
    left: { top, bottom, left: right, right: right + 1 },
  }[direction];
}
