import { type Box, overlaps } from '@/lib/core/frame/geometry';

interface BoxSize {
  width: number;
  height: number;
}

/** A label to be placed next to `anchor`, which is the box of the target's text, or of the target if it has no text. */
interface UnplacedLabel extends BoxSize {
  anchor: Box;
  coversTarget?: boolean;
}

const GRID_CELL_PX = 32;
const GRID_COLUMNS = 1024;
/** How far a label overlaps its anchor, so that the user sees which target the label belongs to. More would hide an i. */
const ANCHOR_OVERLAP_PX = 1;
/**
 * How far from the left edge of a wide anchor a label may go. Further away, it would seem to belong to another target.
 */
const MAX_OFFSET_PX = 160;
/** A label below or above its target stays this far from other targets, so that it is clear whose it is. */
const MIN_GAP_TO_OTHERS_PX = 10;
/** At the edge of the window, a label may hide this much more of its anchor before it moves to another row. */
const MAX_HIDDEN_PX = 3;
/** The vertical offsets to try for a label, in label heights from the middle of its anchor. */
const ROW_OFFSETS = [0, -0.5, 0.5, -1, 1];

/** A label's box. A label for which there was no room overlaps other labels, and has a `layer` above 0. */
export interface PlacedLabel extends Box {
  layer: number;
}

/**
 * Indexes boxes by grid cell, so that placing a screenful of labels takes linear time. The code allocates little,
 * because it runs before the JavaScript engine has optimised it.
 */
class BoxGrid<T extends Box> {
  private readonly cells = new Map<number, T[]>();

  /** The highest score among the boxes that `box` overlaps, or 0. */
  highestScore(box: Box, score: (other: T) => number): number {
    let highest = 0;
    for (let row = Math.floor(box.top / GRID_CELL_PX); row * GRID_CELL_PX < box.bottom; row++) {
      for (let column = Math.floor(box.left / GRID_CELL_PX); column * GRID_CELL_PX < box.right; column++) {
        const cell = this.cells.get(row * GRID_COLUMNS + column);
        for (let index = 0; cell && index < cell.length; index++) {
          if (overlaps(box, cell[index]!)) highest = Math.max(highest, score(cell[index]!));
        }
      }
    }
    return highest;
  }

  add(box: T): void {
    for (let row = Math.floor(box.top / GRID_CELL_PX); row * GRID_CELL_PX < box.bottom; row++) {
      for (let column = Math.floor(box.left / GRID_CELL_PX); column * GRID_CELL_PX < box.right; column++) {
        const key = row * GRID_COLUMNS + column;
        const cell = this.cells.get(key);
        if (cell) cell.push(box);
        else this.cells.set(key, [box]);
      }
    }
  }
}

const scoreOne = (): number => 1;
const layerAbove = ({ layer }: PlacedLabel): number => layer + 1;

function isTall({ anchor, height }: UnplacedLabel): boolean {
  return anchor.bottom - anchor.top > 4 * height;
}

/** Whether a label before the text would cover a neighbouring target, and so seem to belong to that neighbour. */
function hasNeighbourBefore({ anchor, width }: UnplacedLabel, anchors: BoxGrid<Box>): boolean {
  const middle = (anchor.top + anchor.bottom) / 2;
  const room = {
    left: anchor.left - width + MAX_HIDDEN_PX + ANCHOR_OVERLAP_PX,
    top: middle - 1,
    right: anchor.left - 1,
    bottom: middle + 1,
  };
  return anchors.highestScore(room, scoreOne) > 0;
}

/** A place below or above the anchor that is clear of all targets and labels, for a label with no room before it. */
function placeInFreeRow(
  { anchor, width, height }: UnplacedLabel,
  viewport: BoxSize,
  anchors: BoxGrid<Box>,
  others: BoxGrid<PlacedLabel>,
): PlacedLabel | undefined {
  const centred = (anchor.left + anchor.right - width) / 2;
  const left = Math.round(Math.max(0, anchor.right - anchor.left < 3 * width ? centred : anchor.left));
  const right = left + width;
  for (const isBelow of [true, false]) {
    const top = Math.round(isBelow ? anchor.bottom - ANCHOR_OVERLAP_PX : anchor.top - height + ANCHOR_OVERLAP_PX);
    const placed = { left, top, right, bottom: top + height, layer: 0 };
    const room = isBelow
      ? { left, right, top: anchor.bottom + 1, bottom: placed.bottom + MIN_GAP_TO_OTHERS_PX }
      : { left, right, top: top - MIN_GAP_TO_OTHERS_PX, bottom: anchor.top - 1 };
    const isInViewport = top >= 0 && placed.bottom <= viewport.height && right <= viewport.width;
    if (isInViewport && !anchors.highestScore(room, scoreOne) && !others.highestScore(placed, scoreOne)) return placed;
  }
  return undefined;
}

function placeLabel(
  label: UnplacedLabel,
  viewport: BoxSize,
  anchors: BoxGrid<Box>,
  others: BoxGrid<PlacedLabel>,
): PlacedLabel {
  const { anchor, width, height, coversTarget } = label;
  const row = isTall(label) ? anchor.top : (anchor.top + anchor.bottom - height) / 2;
  const before = anchor.left - width + ANCHOR_OVERLAP_PX;
  const end = Math.min(anchor.right, anchor.left + MAX_OFFSET_PX);
  const isCrowded = !isTall(label) && (coversTarget || hasNeighbourBefore(label, anchors));
  const hasNoRoomBefore = isCrowded || (!isTall(label) && before < -MAX_HIDDEN_PX);
  const inFreeRow = hasNoRoomBefore && !coversTarget && placeInFreeRow(label, viewport, anchors, others);
  if (inFreeRow) return inFreeRow;
  // A label before the text leaves the text readable.
  const leftEdges =
    isTall(label) || isCrowded ? [anchor.left, end - width, before] : [before, anchor.left, end - ANCHOR_OVERLAP_PX];
  let best: PlacedLabel | undefined;
  for (const shift of ROW_OFFSETS) {
    for (const column of leftEdges) {
      const left = Math.round(Math.max(0, Math.min(column, viewport.width - width)));
      const top = Math.round(Math.max(0, Math.min(row + shift * height, viewport.height - height)));
      const placed = { left, top, right: left + width, bottom: top + height, layer: 0 };
      placed.layer = others.highestScore(placed, layerAbove);
      if (placed.layer === 0) return placed;
      best ??= placed;
    }
  }
  return best!;
}

/** Puts each label inside the viewport, next to its anchor, and clear of the other labels wherever there is room. */
export function placeLabels(labels: readonly UnplacedLabel[], viewport: BoxSize): PlacedLabel[] {
  const [anchors, others] = [new BoxGrid<Box>(), new BoxGrid<PlacedLabel>()];
  for (const label of labels) if (!isTall(label)) anchors.add(label.anchor);
  return labels.map((label) => {
    const placed = placeLabel(label, viewport, anchors, others);
    others.add(placed);
    return placed;
  });
}
