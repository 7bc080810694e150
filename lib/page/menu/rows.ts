import type { Key } from '@/lib/core/keys/types';

/** One thing that can be done with the chosen element. */
export interface MenuRow {
  key: Key;
  title: string;
  /** The action may navigate or move the focus, so keys that were typed ahead must follow it. */
  leaves?: boolean;
}

/** The rows for one part of the chosen element, such as its link or its image. */
export interface MenuGroup<Row extends MenuRow = MenuRow> {
  heading: string;
  /** The address or the text that the rows act on. */
  detail: string;
  rows: Row[];
}

export const rowsOf = <Row extends MenuRow>(groups: MenuGroup<Row>[]): Row[] => groups.flatMap(({ rows }) => rows);

const MAX_LINES_PER_COLUMN = 16;

/** Puts the groups under each other while they fit into one column, and then starts another. */
export function columnsOf(groups: MenuGroup[]): MenuGroup[][] {
  const columns: MenuGroup[][] = [];
  for (const group of groups) {
    const longer = [...(columns.at(-1) ?? []), group];
    if (columns.length > 0 && rowsOf(longer).length + longer.length <= MAX_LINES_PER_COLUMN)
      columns.at(-1)!.push(group);
    else columns.push([group]);
  }
  return columns;
}

const ROW_STEPS: Record<Key, number | undefined> = {
  j: 1,
  '<Down>': 1,
  '<Tab>': 1,
  k: -1,
  '<Up>': -1,
  '<S-Tab>': -1,
};
const GROUP_STEPS: Record<Key, number | undefined> = { '}': 1, '<Right>': 1, '{': -1, '<Left>': -1 };

/** The index of the row that is highlighted after this key, or undefined if the key does not move the highlight. */
export function highlightAfter(key: Key, groups: MenuGroup[], index: number): number | undefined {
  const { length } = rowsOf(groups);
  if (key === '<Home>') return 0;
  if (key === '<End>') return length - 1;
  const rowStep = ROW_STEPS[key];
  if (rowStep) return (index + rowStep + length) % length;
  const groupStep = GROUP_STEPS[key];
  if (!groupStep) return undefined;
  const firstRows = groups.map((_, group) => rowsOf(groups.slice(0, group)).length);
  return firstRows.at((firstRows.findLastIndex((first) => first <= index) + groupStep) % groups.length);
}
