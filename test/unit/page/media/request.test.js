import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyAmount, formatMediaTime, parseAmount } from '@/lib/page/media/request';

test.each([
  ['50', 1, 50],
  ['+10', 3, 50],
  ['-.5', 1, 19.5],
  ['25%', 3, 50],
  ['-5%', 1, 10],
  ['1:02:03', 1, 3723],
])('from 20 of 200, %s with the count %i is %d', (text, count, level) => {
  expect(applyAmount(20, parseAmount(text), 200, count)).toBe(level);
});

test.each(['', 'ten', '1:', '1:2:3:4', '--1', '1e3', '9'.repeat(400)])('%j is no amount', (text) => {
  expect(() => parseAmount(text)).toThrow(/no amount/);
});

test('a time that is shown can be typed', () => {
  const property = fc.property(fc.nat(1e6), (seconds) => parseAmount(formatMediaTime(seconds)).value === seconds);
  fc.assert(property, { seed: 1 });
  expect([formatMediaTime(5), formatMediaTime(3605)]).toEqual(['0:05', '1:00:05']);
});
