import { renderedNodes } from '../scan/text.frame';

export const TABLES = 'table:not([role=presentation], [role=none]), [role=table], [role=grid], [role=treegrid]';
const ROWS = 'tr, [role=row]';
export const CELLS = 'td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]';

/** An element with `display: none` takes no place in a table, so the cells after it move up. */
const takesPlace = (element: Element): boolean =>
  element.checkVisibility() || getComputedStyle(element).display === 'contents';

/** The outermost descendants that match, also through shadow roots and slots. */
function* outermost(parent: Element, selector: string): Generator<Element> {
  for (const node of renderedNodes(parent)) {
    if (!(node instanceof Element) || node.localName === 'caption' || !takesPlace(node)) continue;
    if (node.matches(selector)) yield node;
    else yield* outermost(node, selector);
  }
}

/** The displayed rows of a table, without those of the tables in its cells. */
export const rowsOf = (table: Element): Generator<Element> => outermost(table, ROWS);

export const cellsOf = (row: Element): Element[] => [...outermost(row, CELLS)];

export const isColumnHeader = (cell: Element): boolean =>
  cell.matches('[role=columnheader], thead > tr > *, th:not([scope^=row], [role=rowheader])');

/** False for a table that only lays the page out, and for one that is a part of an ARIA grid. */
export function isDataTable(table: Element): boolean {
  if (table.parentElement?.closest(`${TABLES}, ${CELLS}`)?.matches(TABLES)) return false;
  const [first, second] = rowsOf(table);
  if (!first) return false;
  const cells = [first, ...(second ? [second] : [])].flatMap(cellsOf);
  if (table.localName !== 'table' || cells.some(isColumnHeader)) return cells.length > 0;
  return !!second && !cells.some((cell) => cell.querySelector('table, h1, nav'));
}
