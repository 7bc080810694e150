/** The dimension that a group divides among its tiles. With `width`, the tiles are side by side. */
export type SplitAxis = 'width' | 'height';

/** The tile of one window. `size` is a weight, relative to the sizes of the tile's siblings. */
export interface WindowTile {
  size: number;
  window: number;
}

/** A row or column. A group has at least two tiles, and none of them is a group with the same axis. */
export interface TileGroup {
  size: number;
  axis: SplitAxis;
  tiles: Tile[];
}

export type Tile = WindowTile | TileGroup;

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The ids of the tile's windows, from the top left to the bottom right. */
export function windowIdsOf(tile: Tile): number[] {
  return 'window' in tile ? [tile.window] : tile.tiles.flatMap(windowIdsOf);
}

export const containsWindow = (tile: Tile, window: number): boolean => windowIdsOf(tile).includes(window);

/** The largest number of windows that a straight line along the axis crosses. */
export function countWindowsAlong(tile: Tile, axis: SplitAxis): number {
  if ('window' in tile) return 1;
  const counts = tile.tiles.map((inner) => countWindowsAlong(inner, axis));
  return tile.axis === axis ? sum(counts) : Math.max(...counts);
}

/**
 * Replaces each window's tile with the result of `change`, or removes it if that is undefined. Groups with one tile,
 * and groups inside a group with the same axis, are then flattened.
 */
function mapWindowTiles(tile: Tile, change: (leaf: WindowTile) => Tile | undefined): Tile | undefined {
  if ('window' in tile) return change(tile);
  const tiles = tile.tiles.flatMap((each) => {
    const inner = mapWindowTiles(each, change);
    if (!inner || 'window' in inner || inner.axis !== tile.axis) return inner ?? [];
    const total = sum(inner.tiles.map(({ size }) => size));
    return inner.tiles.map((lifted) => ({ ...lifted, size: (lifted.size / total) * inner.size }));
  });
  return tiles.length > 1 ? { ...tile, tiles } : tiles[0] && { ...tiles[0], size: tile.size };
}

export function equalizeSizes(tile: Tile): Tile {
  if ('window' in tile) return tile;
  return {
    ...tile,
    tiles: tile.tiles.map((inner) => ({ ...equalizeSizes(inner), size: countWindowsAlong(inner, tile.axis) })),
  };
}

/** One of the four sides of a window. `after` means the right side or the bottom. */
export interface SplitSide {
  axis: SplitAxis;
  after: boolean;
}

function groupWithWindow(tile: Tile, window: number, { axis, after }: SplitSide): TileGroup {
  const added = { size: tile.size, window };
  return { size: tile.size, axis, tiles: after ? [tile, added] : [added, tile] };
}

export function addSplit(root: Tile, beside: number, window: number, side: SplitSide): Tile {
  return equalizeSizes(
    mapWindowTiles(root, (leaf) => (leaf.window === beside ? groupWithWindow(leaf, window, side) : leaf)) ?? root,
  );
}

/** Removes the windows that fail `shouldKeep`. Their siblings share the freed space. */
export function filterWindows(root: Tile, shouldKeep: (window: number) => boolean): Tile | undefined {
  return mapWindowTiles(root, (leaf) => (shouldKeep(leaf.window) ? leaf : undefined));
}

/** Moves a window so that it spans one whole edge of the layout. */
export function moveWindowToEdge(root: Tile, window: number, side: SplitSide): Tile {
  const others = filterWindows(root, (other) => other !== window);
  return equalizeSizes((others && filterWindows(groupWithWindow(others, window, side), () => true)) ?? root);
}

/** Reorders the tiles of the window's own row or column. Sizes stay with the positions, not with the tiles. */
function reorderSiblings(tile: Tile, window: number, reorder: (tiles: Tile[], at: number) => Tile[]): Tile {
  if ('window' in tile) return tile;
  const at = tile.tiles.findIndex((inner) => 'window' in inner && inner.window === window);
  const tiles = at < 0 ? tile.tiles.map((inner) => reorderSiblings(inner, window, reorder)) : reorder(tile.tiles, at);
  return { ...tile, tiles: tiles.map((inner, index) => ({ ...inner, size: tile.tiles[index]!.size })) };
}

/** Shifts each tile of the window's row or column by `places` positions, wrapping around at the end. */
export function rotateSiblings(root: Tile, window: number, places: number): Tile {
  return reorderSiblings(root, window, (tiles) => tiles.map((_, index) => tiles.at((index - places) % tiles.length)!));
}

/**
 * Swaps a window with the tile at position `number` (from 1) in its row or column. Without a number, the window swaps
 * with the next tile, or with the previous tile if the window is last.
 */
export function exchangeWithSibling(root: Tile, window: number, number?: number): Tile {
  return reorderSiblings(root, window, (tiles, at) => {
    const other = number ? Math.min(number, tiles.length) - 1 : at + (at + 1 < tiles.length ? 1 : -1);
    return tiles.with(at, tiles[other]!).with(other, tiles[at]!);
  });
}
