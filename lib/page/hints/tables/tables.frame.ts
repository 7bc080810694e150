import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk } from '@/lib/core/frame/chunk';
import type { Box } from '@/lib/core/frame/geometry';
import { ElementWalk, type WalkedElement } from '@/lib/core/frame/walk.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import type { HintOutcome } from '../act/actions.frame';
import type { HintsChunk, PickedTarget } from '../hints.frame';
import type { FinderRequest } from '../scan/frame-scanner.frame';
import { findHitArea, isShown, OverflowClips } from '../scan/hit-area.frame';
import type { FoundTarget } from '../scan/targets.frame';
import { formatMarkdown, formatTsv } from './formats';
import { columnOf } from './grid';
import { CELLS, isDataTable, TABLES } from './parts.frame';
import { readTable } from './read.frame';
import type { hinttable } from './tables.commands';

type TableRequest = InvocationOf<typeof hinttable>['args'];

interface CopyRequest {
  table: Element;
  format: TableRequest['format'];
  /** With a cell, only its column is copied. */
  cell?: Element;
}

interface TablesMethods {
  hinttable(invocation: InvocationOf<typeof hinttable>): Promise<void>;
  // The hints call these in each frame, and in the frame of the chosen label.
  findTargets(request: FinderRequest<TableRequest>): FoundTarget[];
  picked(picked: PickedTarget<TableRequest>): HintOutcome;
  /** For the menu, in the table's own frame. */
  copy(request: CopyRequest): HintOutcome;
}

/** The table that each labelled cell belongs to. */
const tableByCell = new WeakMap<Element, Element>();

const spansColumns = (cell: Element): boolean =>
  Number(cell.getAttribute('colspan') ?? cell.getAttribute('aria-colspan')) > 1;

/** The data tables on screen, each with its cells on screen. */
function findTables(screen: Box): Map<WalkedElement, WalkedElement[]> {
  const cellsByTable = new Map<WalkedElement, WalkedElement[]>();
  const visit = (walked: WalkedElement): void => {
    if (walked.element.matches(TABLES) && isDataTable(walked.element)) cellsByTable.set(walked, []);
    // The cells of a collapsed column have no width, and start where the next column does.
    if (!walked.element.matches(CELLS) || !walked.rect.width) return;
    let outer = walked.parent;
    while (outer && !cellsByTable.has(outer) && !outer.element.matches(CELLS)) outer = outer.parent;
    if (outer) cellsByTable.get(outer)?.push(walked);
  };
  new ElementWalk(visit, screen, []).advance();
  return cellsByTable;
}

function findTargets({ screen, input }: FinderRequest<TableRequest>): FoundTarget[] {
  const clips = new OverflowClips(screen);
  const toTarget = (walked: WalkedElement): FoundTarget | undefined => {
    const hitArea = isShown(walked) && findHitArea(walked, clips, false);
    return hitArea ? { element: walked.element, kind: 'element', walked, ...hitArea } : undefined;
  };
  return [...findTables(screen)].flatMap(([table, cells]) => {
    if (!input.part) return toTarget(table) ?? [];
    // The label of a column is on its highest visible cell, if possible one that lies in no other column.
    const byLeftEdge = new Map<number, FoundTarget>();
    const rank = ({ element }: WalkedElement): number => Number(spansColumns(element));
    for (const cell of cells.sort((a, b) => rank(a) - rank(b) || a.rect.top - b.rect.top)) {
      const edge = Math.round(cell.rect.left);
      const target = !byLeftEdge.has(edge) && toTarget(cell);
      if (!target) continue;
      byLeftEdge.set(edge, target);
      tableByCell.set(cell.element, table.element);
    }
    return [...byLeftEdge].sort(([a], [b]) => a - b).map(([, target]) => target);
  });
}

function copy({ table, format, cell }: CopyRequest): HintOutcome {
  let grid = readTable(table);
  if (cell) {
    const columns = grid.map((row) => row.findIndex((position) => position?.cell.element === cell));
    grid = columnOf(grid, columns.find((column) => column >= 0) ?? fail('hints.gone'));
  }
  if (!grid.flat().some((position) => position?.cell.text)) fail('hinttable.empty');
  return { yank: format === 'tsv' ? formatTsv(grid) : formatMarkdown(grid) };
}

export const tables = chunk('tables', (frame): TablesMethods => ({
  hinttable: ({ args, register }) =>
    frame.chunk<HintsChunk>('hints').pick({
      among: 'blocks',
      finder: { chunk: 'tables', input: args },
      then: { chunk: 'tables', method: 'picked', input: args },
      title: textOf(`title.hinttable.${args.format}${args.part ? '.column' : ''}`),
      plan: { register, focuses: false, noTargets: t('hinttable.none') },
    }),

  findTargets,

  picked: ({ element, input: { format, part } }) =>
    copy(part ? { table: tableByCell.get(element) ?? element, format, cell: element } : { table: element, format }),

  copy,
}));

export type TablesChunk = typeof tables;
