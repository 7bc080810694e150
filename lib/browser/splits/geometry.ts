import { type Axis, type Group, holds, type Side, span, sum, type Tile } from './tiles';

/** A part of the desktop, in the units of the windows API. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Browsers make no window smaller than this, so smaller tiles would overlap. */
export const LEAST: Record<Axis, number> = { width: 500, height: 200 };

const START = { width: 'left', height: 'top' } as const;

export const needed = (tile: Tile, axis: Axis): number => span(tile, axis) * LEAST[axis];

/** Shares out a length by weight, but gives nobody less than their least while there is enough for all. */
function shares(length: number, claims: { weight: number; least: number }[]): number[] {
  const least = sum(claims.map((claim) => claim.least));
  if (least >= length) return claims.map((claim) => (claim.least / least) * length);
  for (let free = claims; ;) {
    const rest = length - least + sum(free.map((claim) => claim.least));
    const unit = rest / sum(free.map(({ weight }) => weight));
    const served = free.filter((claim) => claim.weight * unit >= claim.least);
    if (served.length === free.length) return claims.map((claim) => Math.max(claim.least, claim.weight * unit));
    free = served;
  }
}

function parts({ axis, tiles }: Group, area: Rect): Rect[] {
  const lengths = shares(
    area[axis],
    tiles.map((tile) => ({ weight: tile.size, least: needed(tile, axis) })),
  );
  // Rounding the edges, and not the lengths, leaves no gap.
  const edge = (index: number): number => Math.round(sum(lengths.slice(0, index)) + 1e-6);
  return tiles.map((_, index) => ({
    ...area,
    [START[axis]]: area[START[axis]] + edge(index),
    [axis]: edge(index + 1) - edge(index),
  }));
}

/** Where each window stands. */
export function place(tile: Tile, area: Rect): Map<number, Rect> {
  if ('window' in tile) return new Map([[tile.window, area]]);
  return new Map(parts(tile, area).flatMap((part, index) => [...place(tile.tiles[index]!, part)]));
}

/** Whether a window shares its width, or its height, with another. */
export function isDivided(tile: Tile, window: number, axis: Axis): boolean {
  if ('window' in tile || !holds(tile, window)) return false;
  return tile.axis === axis || tile.tiles.some((inner) => isDivided(inner, window, axis));
}

/** Makes a window as near to this length as its siblings allow. They give or take in proportion to their sizes. */
export function resized(tile: Tile, area: Rect, window: number, axis: Axis, length: number): Tile {
  if ('window' in tile || !isDivided(tile, window, axis)) return tile;
  const rects = parts(tile, area);
  const at = tile.tiles.findIndex((inner) => holds(inner, window));
  const own = tile.tiles[at]!;
  if (isDivided(own, window, axis))
    return { ...tile, tiles: tile.tiles.with(at, resized(own, rects[at]!, window, axis, length)) };
  const others = sum(tile.tiles.map((inner) => (inner === own ? 0 : needed(inner, axis))));
  const size = Math.max(1, Math.min(area[axis] - others, Math.max(LEAST[axis], length)));
  const rest = shares(
    area[axis] - size,
    tile.tiles.flatMap((inner, index) =>
      index === at ? [] : { weight: rects[index]![axis], least: needed(inner, axis) },
    ),
  ).toSpliced(at, 0, size);
  return { ...tile, tiles: tile.tiles.map((inner, index) => ({ ...inner, size: rest[index]! })) };
}

/** The window that touches one side of another. Of several, it is the one nearest to that one's middle. */
export function neighbour(rects: Map<number, Rect>, window: number, { axis, after }: Side): number | undefined {
  const own = rects.get(window);
  if (!own) return undefined;
  const across = axis === 'width' ? 'height' : 'width';
  const end = (rect: Rect, along: Axis): number => rect[START[along]] + rect[along];
  const middle = own[START[across]] + own[across] / 2;
  return [...rects].find(
    ([, rect]) =>
      (after ? end(own, axis) === rect[START[axis]] : end(rect, axis) === own[START[axis]]) &&
      rect[START[across]] <= middle &&
      middle <= end(rect, across),
  )?.[0];
}
