/** The dimension that a group shares out: with `width`, its tiles stand side by side. */
export type Axis = 'width' | 'height';

/** A `size` is a weight, which means something only beside those of the tile's siblings. */
export interface Leaf {
  size: number;
  window: number;
}

/** It has at least two tiles, and none of them is a group with the same axis. */
export interface Group {
  size: number;
  axis: Axis;
  tiles: Tile[];
}

export type Tile = Leaf | Group;

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** From the top left to the bottom right. */
export function windowsOf(tile: Tile): number[] {
  return 'window' in tile ? [tile.window] : tile.tiles.flatMap(windowsOf);
}

export const holds = (tile: Tile, window: number): boolean => windowsOf(tile).includes(window);

/** How many windows a line along the axis crosses at most. */
export function span(tile: Tile, axis: Axis): number {
  if ('window' in tile) return 1;
  const spans = tile.tiles.map((inner) => span(inner, axis));
  return tile.axis === axis ? sum(spans) : Math.max(...spans);
}

/** Puts what `change` gives in the place of each window, and restores the rules for groups. */
function rewrite(tile: Tile, change: (leaf: Leaf) => Tile | undefined): Tile | undefined {
  if ('window' in tile) return change(tile);
  const tiles = tile.tiles.flatMap((each) => {
    const inner = rewrite(each, change);
    if (!inner || 'window' in inner || inner.axis !== tile.axis) return inner ?? [];
    const total = sum(inner.tiles.map(({ size }) => size));
    return inner.tiles.map((lifted) => ({ ...lifted, size: (lifted.size / total) * inner.size }));
  });
  return tiles.length > 1 ? { ...tile, tiles } : tiles[0] && { ...tiles[0], size: tile.size };
}

export function equalised(tile: Tile): Tile {
  if ('window' in tile) return tile;
  return { ...tile, tiles: tile.tiles.map((inner) => ({ ...equalised(inner), size: span(inner, tile.axis) })) };
}

/** Where a window goes: `after` is to the right, or below. */
export interface Side {
  axis: Axis;
  after: boolean;
}

function pair(tile: Tile, window: number, { axis, after }: Side): Group {
  const added = { size: tile.size, window };
  return { size: tile.size, axis, tiles: after ? [tile, added] : [added, tile] };
}

export function withSplit(root: Tile, beside: number, window: number, side: Side): Tile {
  return equalised(rewrite(root, (leaf) => (leaf.window === beside ? pair(leaf, window, side) : leaf)) ?? root);
}

/** The room of the windows that go is shared among their siblings. */
export function keeping(root: Tile, stays: (window: number) => boolean): Tile | undefined {
  return rewrite(root, (leaf) => (stays(leaf.window) ? leaf : undefined));
}

/** Gives a window one whole edge of the layout. */
export function atEdge(root: Tile, window: number, side: Side): Tile {
  const others = keeping(root, (other) => other !== window);
  return equalised((others && keeping(pair(others, window, side), () => true)) ?? root);
}

/** Changes the order within a window's own row or column. Each place keeps its size. */
function reordered(tile: Tile, window: number, reorder: (tiles: Tile[], at: number) => Tile[]): Tile {
  if ('window' in tile) return tile;
  const at = tile.tiles.findIndex((inner) => 'window' in inner && inner.window === window);
  const tiles = at < 0 ? tile.tiles.map((inner) => reordered(inner, window, reorder)) : reorder(tile.tiles, at);
  return { ...tile, tiles: tiles.map((inner, index) => ({ ...inner, size: tile.tiles[index]!.size })) };
}

/** Moves each tile of a window's row or column on by some places, the last becoming the first. */
export function rotated(root: Tile, window: number, places: number): Tile {
  return reordered(root, window, (tiles) => tiles.map((_, index) => tiles.at((index - places) % tiles.length)!));
}

/** Swaps a window with the tile of this number in its row or column; or else the next, and the last with the one before. */
export function exchanged(root: Tile, window: number, number?: number): Tile {
  return reordered(root, window, (tiles, at) => {
    const other = number ? Math.min(number, tiles.length) - 1 : at + (at + 1 < tiles.length ? 1 : -1);
    return tiles.with(at, tiles[other]!).with(other, tiles[at]!);
  });
}
