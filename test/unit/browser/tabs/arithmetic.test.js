import fc from 'fast-check';
import { expect, test } from 'vitest';
import { itemsInStepOrder, planMoves, stepZoom, takeCountFrom } from '@/lib/browser/tabs/arithmetic';
import { isRestrictedUrl } from '@/lib/browser/tabs/restricted';

function moved(items, moving, to) {
  const strip = [...items];
  for (const [item, index] of planMoves([...items], new Set(moving), to))
    strip.splice(index, 0, ...strip.splice(strip.indexOf(item), 1));
  return strip.join('');
}

test('a count takes tabs to the right, and then to the left', () => {
  expect([1, 2, 3, 9].map((count) => takeCountFrom([...'abcde'], 3, count).join(''))).toEqual([
    'd',
    'de',
    'cde',
    'abcde',
  ]);
});

test('steps go around the ends only when wrapping', () => {
  const from = (direction, wrap) => itemsInStepOrder([...'abcde'], 1, direction, wrap).join('');
  expect([from(1, true), from(-1, true), from(1, false), from(-1, false)]).toEqual(['cdeab', 'aedcb', 'cde', 'a']);
});

test.each([
  ['b', { by: 2 }, 'acdbe'],
  ['b', { by: -9 }, 'bacde'],
  ['b', { by: -2, wrap: true }, 'acdeb'],
  ['ab', { by: 1 }, 'cabde'],
  ['ae', { index: 1 }, 'baecd'],
  ['bd', { index: Infinity }, 'acebd'],
  ['', { by: 1 }, 'abcde'],
])('moving "%s" to %j', (moving, to, order) => expect(moved('abcde', moving, to)).toBe(order));

test('any tabs end up together and in order, and the others keep theirs', () => {
  const items = [...'abcdefgh'];
  fc.assert(
    fc.property(fc.subarray(items), fc.nat(9), (moving, index) => {
      const others = items.filter((item) => !moving.includes(item));
      expect(moved(items, moving, { index })).toBe(others.toSpliced(index, 0, ...moving).join(''));
    }),
    { numRuns: 2000 },
  );
});

test('zoom steps from any percentage, and stops at the ends', () => {
  const cases = [
    stepZoom(100, 1),
    stepZoom(100, -2),
    stepZoom(115, 1),
    stepZoom(115, -1),
    stepZoom(400, 9),
    stepZoom(30, -1),
  ];
  expect(cases).toEqual([110, 80, 125, 110, 500, 30]);
});

test('each browser keeps extensions out of its own pages and its own store', () => {
  const urls = [
    'chrome://settings/',
    'view-source:https://a.example/',
    'https://chromewebstore.google.com/x',
    'https://addons.mozilla.org/',
  ];
  const open = ['https://addons.mozilla.org.example/', 'file:///a.html'];
  const restricted = (root) => [...urls, ...open, `${root}start.html`].filter((url) => isRestrictedUrl(url, root));
  expect(restricted('chrome-extension://id/')).toEqual(urls.toSpliced(3, 1));
  expect(restricted('moz-extension://id/')).toEqual(urls.toSpliced(2, 1));
});
