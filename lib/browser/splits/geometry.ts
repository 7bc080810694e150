import {
  containsWindow,
  countWindowsAlong,
  type SplitAxis,
  type SplitSide,
  sum,
  type Tile,
  type TileGroup,
} from './tiles';

/** A rectangle on the desktop, in the units of the windows API. */
export interface WindowRect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Browsers do not make a window smaller than this, so the windows of smaller tiles would overlap. */
export const MIN_WINDOW_SIZE: Record<SplitAxis, number> = { width: 500, height: 200 };

const START_EDGE = { width: 'left', height: 'top' } as const;

export const minTileLength = (tile: Tile, axis: SplitAxis): number =>
  countWindowsAlong(tile, axis) * MIN_WINDOW_SIZE[axis];

/**
 * Divides a length among the claims by weight. Each claim gets at least its `minLength`, if the length is enough for all
 * the minimums.
 */
function distributeLength(length: number, claims: { weight: number; minLength: number }[]): number[] {
  const totalMinLength = sum(claims.map((claim) => claim.minLength));
  if (totalMinLength >= length) return claims.map((claim) => (claim.minLength / totalMinLength) * length);
  for (let flexible = claims; ;) {
    const rest = length - totalMinLength + sum(flexible.map((claim) => claim.minLength));
    const unit = rest / sum(flexible.map(({ weight }) => weight));
    const aboveMinimum = flexible.filter((claim) => claim.weight * unit >= claim.minLength);
    if (aboveMinimum.length === flexible.length)
      return claims.map((claim) => Math.max(claim.minLength, claim.weight * unit));
    flexible = aboveMinimum;
  }
}

function childRects({ axis, tiles }: TileGroup, area: WindowRect): WindowRect[] {
  const lengths = distributeLength(
    area[axis],
    tiles.map((tile) => ({ weight: tile.size, minLength: minTileLength(tile, axis) })),
  );
  // Rounding the edges rather than the lengths prevents gaps between windows.
  const edge = (index: number): number => Math.round(sum(lengths.slice(0, index)) + 1e-6);
  return tiles.map((_, index) => ({
    ...area,
    [START_EDGE[axis]]: area[START_EDGE[axis]] + edge(index),
    [axis]: edge(index + 1) - edge(index),
  }));
}

/** The rectangle of each window, keyed by window id. */
export function computeWindowRects(tile: Tile, area: WindowRect): Map<number, WindowRect> {
  if ('window' in tile) return new Map([[tile.window, area]]);
  return new Map(childRects(tile, area).flatMap((part, index) => [...computeWindowRects(tile.tiles[index]!, part)]));
}

/** Whether the window shares the layout's width or height, as `axis` says, with another window. */
export function isDivided(tile: Tile, window: number, axis: SplitAxis): boolean {
  if ('window' in tile || !containsWindow(tile, window)) return false;
  return tile.axis === axis || tile.tiles.some((inner) => isDivided(inner, window, axis));
}

/**
 * Resizes a window to `length`, or as close as its siblings allow. The siblings grow or shrink in proportion to their
 * sizes.
 */
export function resizeWindow(tile: Tile, area: WindowRect, window: number, axis: SplitAxis, length: number): Tile {
  if ('window' in tile || !isDivided(tile, window, axis)) return tile;
  const rects = childRects(tile, area);
  const at = tile.tiles.findIndex((inner) => containsWindow(inner, window));
  const own = tile.tiles[at]!;
  if (isDivided(own, window, axis))
    return { ...tile, tiles: tile.tiles.with(at, resizeWindow(own, rects[at]!, window, axis, length)) };
  const others = sum(tile.tiles.map((inner) => (inner === own ? 0 : minTileLength(inner, axis))));
  const size = Math.max(1, Math.min(area[axis] - others, Math.max(MIN_WINDOW_SIZE[axis], length)));
  const rest = distributeLength(
    area[axis] - size,
    tile.tiles.flatMap((inner, index) =>
      index === at ? [] : { weight: rects[index]![axis], minLength: minTileLength(inner, axis) },
    ),
  ).toSpliced(at, 0, size);
  return { ...tile, tiles: tile.tiles.map((inner, index) => ({ ...inner, size: rest[index]! })) };
}

/** The window that touches the given side of `window`. If several do, it is the window at the middle of that side. */
export function findAdjacentWindow(
  rects: Map<number, WindowRect>,
  window: number,
  { axis, after }: SplitSide,
): number | undefined {
  const own = rects.get(window);
  if (!own) return undefined;
  const across = axis === 'width' ? 'height' : 'width';
  const end = (rect: WindowRect, along: SplitAxis): number => rect[START_EDGE[along]] + rect[along];
  const middle = own[START_EDGE[across]] + own[across] / 2;
  return [...rects].find(
    ([, rect]) =>
      (after ? end(own, axis) === rect[START_EDGE[axis]] : end(rect, axis) === own[START_EDGE[axis]]) &&
      rect[START_EDGE[across]] <= middle &&
      middle <= end(rect, across),
  )?.[0];
}
