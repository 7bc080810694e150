import { expect, test } from 'vitest';
import { formatMarkdown, formatTsv, toSpreadsheetField } from '@/lib/page/hints/tables/formats';
import { columnOf, layOutGrid, withoutHidden } from '@/lib/page/hints/tables/grid';

const cell = (given) => ({ columnSpan: 1, rowSpan: 1, ...(typeof given === 'string' ? { text: given } : given) });
const header = (text, spans) => ({ text, isHeader: true, ...spans });
const gridOf = (...groups) =>
  withoutHidden(layOutGrid(groups.flatMap((rows, group) => rows.map((row) => ({ group, cells: row.map(cell) })))));

const SALES = gridOf(
  [
    [header('Town', { rowSpan: 2 }), header('Sales', { columnSpan: 2 })],
    [header('May'), header('June')],
  ],
  [
    [{ text: 'Ely', rowSpan: 0 }, '1', '2'],
    ['3', '4'],
  ],
  [[{ text: 'All', columnSpan: 100 }]],
);

test('spans keep every value in its column', () => {
  expect(formatTsv(SALES)).toBe('Town\tSales\t\nTown\tMay\tJune\nEly\t1\t2\nEly\t3\t4\nAll\t\t');
  expect(formatTsv(columnOf(SALES, 2))).toBe('Sales\nJune\n2\n4\nAll');
});

test('Markdown gets exactly one header row', () => {
  expect(formatMarkdown(SALES).split('\n').slice(0, 3)).toEqual([
    '| Town | Sales May | Sales June |',
    '| --- | --- | --- |',
    '| Ely | 1 | 2 |',
  ]);
  expect(formatMarkdown(gridOf([[header('a'), 'b'], ['c']]))).toBe('|  |  |\n| --- | --- |\n| a | b |\n| c |  |');
});

test('a cell adds no markup to Markdown', () => {
  const text = 'a|b \\| `c`\n\n[d](e) <img> *f*';
  expect(formatMarkdown(gridOf([[header('h')], [text]])).split('\n')[2]).toBe(
    '| a\\|b \\\\\\| \\`c\\`<br>\\[d\\](e) \\<img\\> \\*f\\* |',
  );
});

test('hidden columns and rows go, and stated columns are kept to', () => {
  const hidden = { text: '', isHidden: true };
  const rows = [
    ['a', hidden, 'b', 'c'],
    [hidden, hidden],
    ['d', { text: 'e', column: 3 }],
  ];
  expect(formatTsv(gridOf(rows))).toBe('a\tb\tc\nd\t\te');
});

test('a few cells with huge spans are refused', () => {
  const wide = Array.from({ length: 100 }, () => ({ text: 'a', columnSpan: 1000, rowSpan: 0 }));
  expect(() => gridOf([wide, ...Array.from({ length: 100 }, () => [])])).toThrow('too many to copy');
});

test.each([
  '=1+1',
  '+1',
  '-1+1',
  '-A1',
  '--1',
  '-1e1*2',
  '-1,=2',
  '@SUM(A1)',
  '"=1+1"',
  '"" =1',
  "'=1",
  '“=1',
  '\u200b=1',
  '＝1',
])('%j stays text in a spreadsheet', (text) => {
  expect(toSpreadsheetField(text)).toBe(`'${text}`);
});

test.each([
  [' \t\n\u00a0\0=1', "'=1"],
  ['a\t=1\r\n=2\u0085=3', 'a =1 =2 =3'],
  ['"open', '"""open"'],
  ['5" disk', '5" disk'],
  ['−7', '-7'],
  ...['-5', '-.5', '-1,200.50', '-1 200,5 €', '-$3', '-3%', '-1e-5', '-', 'a=b', ''].map((text) => [text, text]),
])('%j becomes the field %j', (text, field) => {
  expect(toSpreadsheetField(text)).toBe(field);
});
