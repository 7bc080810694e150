import { textOfCell } from './cell-text.frame';
import type { TextCell } from './formats';
import { type Grid, layOutGrid, type SourceRow, type SpanningCell, withoutHidden } from './grid';
import { cellsOf, isColumnHeader, rowsOf } from './parts.frame';

/** HTML's own limit. */
const MAX_COLUMN_SPAN = 1000;

type TableCell = SpanningCell & TextCell & { element: Element; isHidden: boolean };

function numberIn(element: Element, attribute: string): number | undefined {
  const value = element.getAttribute(attribute) ?? '';
  return /^\d{1,7}$/.test(value) ? Number(value) : undefined;
}

function readCell(element: Element): TableCell {
  const style = getComputedStyle(element);
  const native = element instanceof HTMLTableCellElement ? element : undefined;
  // The cells of a collapsed `<col>` differ from others only in their width.
  const isHidden = style.visibility !== 'visible' || (!!native && style.display !== 'contents' && !native.offsetWidth);
  const index = numberIn(element, 'aria-colindex');
  return {
    element,
    columnSpan: native?.colSpan ?? Math.min(numberIn(element, 'aria-colspan') || 1, MAX_COLUMN_SPAN),
    rowSpan: native?.rowSpan ?? numberIn(element, 'aria-rowspan') ?? 1,
    column: index && index - 1,
    isHeader: isColumnHeader(element),
    isHidden,
    text: isHidden ? '' : textOfCell(element, style),
  };
}

/**
 * The rows in the order in which they are shown. A data grid reuses its rows in any order, and splits a row between its
 * pinned and its scrolling columns, so there the parts of a row are joined by their number.
 */
function orderRows(rows: Element[]): Element[][] {
  const numberOf = (row: Element): number => numberIn(row, 'aria-rowindex') ?? 0;
  if (rows.every(numberOf)) return [...Map.groupBy(rows, numberOf)].sort(([a], [b]) => a - b).map(([, parts]) => parts);
  const rank = ({ parentElement }: Element): number => ({ thead: -1, tfoot: 1 })[parentElement?.localName ?? ''] ?? 0;
  return rows.toSorted((a, b) => rank(a) - rank(b)).map((row) => [row]);
}

/** Reads a `<table>` or an ARIA grid as the user sees it. */
export function readTable(table: Element): Grid<TableCell> {
  const rows = orderRows([...rowsOf(table)]).map((parts): SourceRow<TableCell> => ({
    cells: parts.flatMap(cellsOf).map(readCell),
    group: parts[0]!.closest('thead, tbody, tfoot, [role=rowgroup]'),
  }));
  return withoutHidden(layOutGrid(rows));
}
