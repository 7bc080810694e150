import { overlaps, type Box } from './geometry';

export interface Size {
  width: number;
  height: number;
}

/** A label to be placed by `anchor`: the box of its target's text, or of the target if it has none. */
export interface Placeable extends Size {
  anchor: Box;
}

const CELL = 48;
/** How far a label reaches into its anchor, so that it is seen to belong to it. */
const TOUCH = 2;
/** The rows in which a label may go, in label heights from the middle of its anchor. */
const SHIFTS = [0, -0.5, 0.5, -1, 1];

/** A label's box. Where there was no room for it, it lies on others, in a `layer` above 0. */
export interface Placed extends Box {
  layer: number;
}

/** Boxes in a grid, so that a screenful of labels takes linear time. */
class Grid<T extends Box> {
  private readonly cells = new Map<number, T[]>();

  overlapping(box: Box): T[] {
    const found: T[] = [];
    this.eachCell(box, (cell) => {
      for (const other of cell) if (overlaps(box, other)) found.push(other);
    });
    return found;
  }

  add(box: T): void {
    this.eachCell(box, (cell) => cell.push(box));
  }

  private eachCell({ left, top, right, bottom }: Box, visit: (cell: T[]) => void): void {
    for (let row = Math.floor(top / CELL); row * CELL < bottom; row++) {
      for (let column = Math.floor(left / CELL); column * CELL < right; column++) {
        const key = row * 1024 + column;
        let cell = this.cells.get(key);
        if (!cell) this.cells.set(key, (cell = []));
        visit(cell);
      }
    }
  }
}

function isTall({ anchor, height }: Placeable): boolean {
  return anchor.bottom - anchor.top > 4 * height;
}

/** The left edges that a label may have, best first. */
function columnsFor(label: Placeable, anchors: Grid<Box>): number[] {
  const { left, top, right, bottom } = label.anchor;
  const before = left - label.width + TOUCH;
  const middle = (top + bottom) / 2;
  // Before the text, a label leaves the text readable. But on a neighbour, it would seem to be the neighbour's.
  const crowded = () =>
    anchors.overlapping({ left: before + TOUCH, right: left - 1, top: middle - 1, bottom: middle + 1 }).length > 0;
  return isTall(label) || crowded() ? [left, right - label.width, before] : [before, left, right - TOUCH];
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
      for (const { layer } of others.overlapping(placed)) placed.layer = Math.max(placed.layer, layer + 1);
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
