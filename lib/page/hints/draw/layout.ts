import { overlaps, type Box } from '@/lib/core/frame/geometry';

export interface Size {
  width: number;
  height: number;
}

/** A label to be placed by `anchor`: the box of its target's text, or of the target if it has none. */
export interface Placeable extends Size {
  anchor: Box;
}

const CELL = 32;
const COLUMNS = 1024;
/** How far a label reaches into its anchor, so that it is seen to belong to it. */
const TOUCH = 2;
/** Further from the start of a wide anchor, a label would be taken for another target's. */
const FARTHEST = 160;
/** The rows in which a label may go, in label heights from the middle of its anchor. */
const SHIFTS = [0, -0.5, 0.5, -1, 1];

/** A label's box. Where there was no room for it, it lies on others, in a `layer` above 0. */
export interface Placed extends Box {
  layer: number;
}

/** Boxes in a grid, so that a screenful of labels takes linear time. It runs cold, so it allocates little. */
class Grid<T extends Box> {
  private readonly cells = new Map<number, T[]>();

  /** The highest score among the boxes that `box` overlaps, or 0. */
  highest(box: Box, score: (other: T) => number): number {
    let highest = 0;
    for (let row = Math.floor(box.top / CELL); row * CELL < box.bottom; row++) {
      for (let column = Math.floor(box.left / CELL); column * CELL < box.right; column++) {
        const cell = this.cells.get(row * COLUMNS + column);
        for (let index = 0; cell && index < cell.length; index++) {
          if (overlaps(box, cell[index]!)) highest = Math.max(highest, score(cell[index]!));
        }
      }
    }
    return highest;
  }

  add(box: T): void {
    for (let row = Math.floor(box.top / CELL); row * CELL < box.bottom; row++) {
      for (let column = Math.floor(box.left / CELL); column * CELL < box.right; column++) {
        const key = row * COLUMNS + column;
        if (!this.cells.get(key)?.push(box)) this.cells.set(key, [box]);
      }
    }
  }
}

const one = (): number => 1;
const layerAbove = ({ layer }: Placed): number => layer + 1;

function isTall({ anchor, height }: Placeable): boolean {
  return anchor.bottom - anchor.top > 4 * height;
}

/** The left edges that a label may have, best first. */
function columnsFor(label: Placeable, anchors: Grid<Box>): number[] {
  const { left, top, bottom } = label.anchor;
  const right = Math.min(label.anchor.right, left + FARTHEST);
  const before = left - label.width + TOUCH;
  const middle = (top + bottom) / 2;
  // Before the text, a label leaves the text readable. But on a neighbour, it would seem to be the neighbour's.
  const crowded = anchors.highest({ left: before + TOUCH, top: middle - 1, right: left - 1, bottom: middle + 1 }, one);
  return isTall(label) || crowded ? [left, right - label.width, before] : [before, left, right - TOUCH];
}

function place(label: Placeable, viewport: Size, anchors: Grid<Box>, others: Grid<Placed>): Placed {
  const { anchor, width, height } = label;
  const row = isTall(label) ? anchor.top : (anchor.top + anchor.bottom - height) / 2;
  const columns = columnsFor(label, anchors);
  let best: Placed | undefined;
  for (const shift of SHIFTS) {
    for (const column of columns) {
      const left = Math.round(Math.max(0, Math.min(column, viewport.width - width)));
      const top = Math.round(Math.max(0, Math.min(row + shift * height, viewport.height - height)));
      const placed = { left, top, right: left + width, bottom: top + height, layer: 0 };
      placed.layer = others.highest(placed, layerAbove);
      if (placed.layer === 0) return placed;
      best ??= placed;
    }
  }
  return best!;
}

/** Puts each label inside the viewport, by its anchor, and clear of the others wherever there is room. */
export function placeLabels(labels: readonly Placeable[], viewport: Size): Placed[] {
  const [anchors, others] = [new Grid<Box>(), new Grid<Placed>()];
  for (const label of labels) if (!isTall(label)) anchors.add(label.anchor);
  return labels.map((label) => {
    const placed = place(label, viewport, anchors, others);
    others.add(placed);
    return placed;
  });
}
