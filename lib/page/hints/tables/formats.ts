import { escapeMarkdown } from '@/lib/browser/navigation/link-formats';
import type { Grid } from './grid';

export interface TextCell {
  text: string;
  isHeader: boolean;
}

/** What a spreadsheet may skip before it looks for a formula, and then the signs that start one, also at full width. */
const FORMULA = /^[\s\p{Cf}\p{Pi}\p{Pf}"'`]*[=+\-@＝＋－＠]/u;
const NEGATIVE_NUMBER = /^[-−][$€£¥]?(?:\d+(?:[., ]\d+)*|[.,]\d+)(?:e[+-]?\d+)?(?: ?[%€£¥])?$/i;

/** A cell's text as a field that a spreadsheet reads as one cell, and never as a formula. */
export function toSpreadsheetField(text: string): string {
  // Not every spreadsheet honours quotes in pasted text. There, the text after a tab or a line break would start a cell.
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (NEGATIVE_NUMBER.test(line)) return line.replace('−', '-');
  if (FORMULA.test(line) && line !== '-') return `'${line}`;
  // A field that starts with a quote would run on to the next quote, in whichever cell that is.
  return line.startsWith('"') ? `"${line.replaceAll('"', '""')}"` : line;
}

/** A cell that spans rows is repeated in each, so that every row is complete. One that spans columns is not. */
const textsOf = (row: Grid<TextCell>[number]): string[] =>
  row.map((position) => (position?.isFirstColumn ? position.cell.text : ''));

export function formatTsv(grid: Grid<TextCell>): string {
  return grid.map((row) => textsOf(row).map(toSpreadsheetField).join('\t')).join('\n');
}

function toMarkdownCell(text: string): string {
  const lines = text.split(/[\n\r\u2028\u2029]/).map((line) => escapeMarkdown(line.replace(/\s+/g, ' ').trim()));
  return lines.filter(Boolean).join('<br>');
}

/** Markdown has exactly one header row. So several are joined, and a table without one gets an empty one. */
export function formatMarkdown(grid: Grid<TextCell>): string {
  const isHeaderRow = (row: Grid<TextCell>[number]): boolean =>
    row.some((position) => position?.cell.isHeader) &&
    row.every((position) => !position?.cell.text || position.cell.isHeader);
  const firstBodyRow = grid.findIndex((row) => !isHeaderRow(row));
  const headerRows = grid.slice(0, firstBodyRow < 0 ? 1 : firstBodyRow);
  const header = (grid[0] ?? []).map((_, column) =>
    [...new Set(headerRows.map((row) => row[column]?.cell))].map((cell) => cell?.text ?? '').join(' '),
  );
  const line = (texts: string[]): string => `| ${texts.map(toMarkdownCell).join(' | ')} |`;
  const body = grid.slice(headerRows.length).map(textsOf);
  return [header, header.map(() => '---'), ...body].map(line).join('\n');
}
