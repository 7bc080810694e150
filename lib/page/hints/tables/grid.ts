import { fail } from '@/lib/core/i18n/errors';

/** Spans can make a huge grid of a few cells. */
const MAX_POSITIONS = 2_000_000;

export interface SpanningCell {
  columnSpan: number;
  /** 0 reaches to the end of the row's group. */
  rowSpan: number;
  /** The cell's column, counted from 0, if the page states it. */
  column?: number;
}

export interface SourceRow<Cell> {
  cells: Cell[];
  /** The head, a body or the foot. No cell spans two groups. */
  group: unknown;
}

/** A position in a table, and the cell that covers it. */
export interface GridPosition<Cell> {
  cell: Cell;
  /** False in the further columns of a cell that spans several. */
  isFirstColumn: boolean;
}

/** Rows of equal length. A position that no cell covers is undefined. */
export type Grid<Cell> = (GridPosition<Cell> | undefined)[][];

/** Gives each cell its positions, as a browser does. Columns in which no cell starts are left out. */
export function layOutGrid<Cell extends SpanningCell>(rows: readonly SourceRow<Cell>[]): Grid<Cell> {
  const grid: Grid<Cell> = rows.map(() => []);
  const startColumns = new Set<number>();
  let positions = 0;
  rows.forEach(({ cells, group }, top) => {
    let column = 0;
    for (const cell of cells) {
      column = cell.column ?? column;
      while (grid[top]![column]) column++;
      startColumns.add(column);
      const bottom = Math.min(rows.length, top + (cell.rowSpan || Infinity));
      for (let row = top; row < bottom && rows[row]!.group === group; row++) {
        if ((positions += cell.columnSpan) > MAX_POSITIONS) fail('hinttable.tooLarge');
        for (let offset = 0; offset < cell.columnSpan; offset++)
          grid[row]![column + offset] ??= { cell, isFirstColumn: offset === 0 };
      }
      column += cell.columnSpan;
    }
  });
  if (startColumns.size * rows.length > MAX_POSITIONS) fail('hinttable.tooLarge');
  const columns = [...startColumns].sort((a, b) => a - b);
  return grid.map((row) => columns.map((column) => row[column]));
}

/** Leaves out the columns and rows in which the user sees no cell. */
export function withoutHidden<Cell extends { isHidden: boolean }>(grid: Grid<Cell>): Grid<Cell> {
  const isShown = (position: GridPosition<Cell> | undefined): boolean => !!position && !position.cell.isHidden;
  const startsShownCell = (column: number): boolean =>
    grid.some((row) => isShown(row[column]) && row[column]!.isFirstColumn);
  const columns = [...(grid[0] ?? []).keys()].filter(startsShownCell);
  return grid.map((row) => columns.map((column) => row[column])).filter((row) => row.some(isShown));
}

/** One column. It has the text of a cell that reaches into it from the left. */
export function columnOf<Cell>(grid: Grid<Cell>, column: number): Grid<Cell> {
  return grid.map(({ [column]: position }) => [position && { ...position, isFirstColumn: true }]);
}
