import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeSegment, eraseRow, pageAt, scanSegment, toSegmentQuery } from '@/lib/browser/omnibar/history/segment';
import { TopPages } from '@/lib/browser/omnibar/history/top-pages';
import { queryOf, rankPages } from '@/lib/core/text/page-match';

function search(segment, words, limit) {
  const best = new TopPages(words, limit);
  scanSegment(segment, toSegmentQuery(words), best.weightCutoff, (row) => best.offer(pageAt(segment, row)));
  return best.hits.map(({ url }) => url);
}

const unit = fc.constantFrom(...'abAB éÉßя語😀/[{@', '%C3%A9', '%41');
const pages = fc.array(fc.tuple(fc.string({ unit }), fc.string({ unit })), { maxLength: 80, size: 'max' }).map((all) =>
  all.map(([path, title], at) => ({
    url: new URL(`https://x${at}.test/${path}`).href,
    title,
    weight: -at / 8,
    lastVisit: 0,
  })),
);

test('the index gives what matching every page gives', () => {
  const rule = fc.constantFrom('smart', 'match', 'ignore');
  fc.assert(
    fc.property(
      pages,
      fc.string({ unit, maxLength: 3 }),
      rule,
      fc.integer({ min: 1, max: 9 }),
      (all, typed, rule, limit) => {
        const words = queryOf(typed, rule);
        const expected = rankPages(words, all, (page) => page.weight).slice(0, limit);
        expect(search(encodeSegment(all), words, limit)).toEqual(expected.map(({ url }) => url));
      },
    ),
  );
});

test('an erased page is neither found nor stored', () => {
  const segment = encodeSegment([
    { url: 'https://a.test/secret', title: 'Sécret', weight: 2, lastVisit: 5000 },
    { url: 'https://a.test/kept', title: 'Kept', weight: 1, lastVisit: 7000 },
  ]);
  eraseRow(segment, 0);
  expect(search(segment, [], 5)).toEqual(['https://a.test/kept']);
  expect(new TextDecoder().decode(segment.text)).not.toContain('cret');
  expect(segment.columns.some((column) => column & 1)).toBe(false);
  expect(pageAt(segment, 1)).toEqual({ url: 'https://a.test/kept', title: 'Kept', weight: 1, lastVisit: 7000 });
});

test('a page that is indexed twice is listed once, at its better rank', () => {
  const best = new TopPages([], 5);
  for (const [url, weight] of Object.entries({ a: 1, b: 2 })) best.offer({ url, title: '', weight });
  for (const weight of [3, 0]) best.offer({ url: 'a', title: '', weight });
  expect(best.hits.map(({ url }) => url)).toEqual(['a', 'b']);
});
