import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchingHeadings, nameHeadings } from '@/lib/documents/reading/headings';
import { checkCss } from '@/lib/page/styles/check-css';

test('a heading lies under those of a higher level, however many levels are skipped', () => {
  const headings = nameHeadings([2, 4, 3, 1, 6].map((level) => ({ text: 'a', level })));
  expect(headings.map(({ depth }) => depth)).toEqual([0, 1, 1, 0, 1]);
});

test('every heading has a name of its own, which finds it', () => {
  const found = fc.array(fc.record({ text: fc.constantFrom('a', 'a (2)', 'É b'), level: fc.constant(1) }));
  const property = fc.property(found, (list) => {
    const headings = nameHeadings(list);
    expect(new Set(headings.map(({ name }) => name)).size).toBe(list.length);
    for (const heading of headings) expect(matchingHeadings(headings, heading.name)).toContain(heading);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  'a::after { content: "}" } /* { */',
  'a { background: url(//a.test/*}.png) }',
  '@media print { a { color: red } }',
  String.raw`.a\{ { color: red }`,
])('%s is CSS', (css) => {
  expect(() => checkCss(css)).not.toThrow();
});

test.each([
  ['a { color: red', /not closed/],
  ['a } b {', /not closed/],
  ['a { content: "x }', /not closed/],
  ['color: red', /no CSS rule/],
  ['{ color: red }', /no CSS rule/],
])('%s is refused', (css, error) => {
  expect(() => checkCss(css)).toThrow(error);
});
