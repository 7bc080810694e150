import { expect, test } from 'vitest';
import { addressOf, frecency, queryOf, rankPages } from '@/lib/core/text/page-match';

const DAY_MS = 86_400_000;
const page = (url, title = '') => ({ url, title });
const rankedUrls = (typed, pages, weightOf) => rankPages(queryOf(typed), pages, weightOf).map(({ url }) => url);

test('words match in any order, across title and URL, without accents', () => {
  const pages = [page('https://a.test/recettes', 'Crème brûlée'), page('https://b.test/', 'Crème')];
  expect(rankedUrls('brulee recet CREME', pages)).toEqual(['https://a.test/recettes']);
});

test('an escaped URL matches its readable form, and a pasted URL matches itself', () => {
  const url = 'https://www.a.test/wiki/M%C3%BCnchen';
  expect(rankedUrls('munchen', [page(url)])).toEqual([url]);
  expect(rankedUrls(url, [page(url)])).toEqual([url]);
  expect(rankedUrls('https', [page(url)])).toEqual([]);
});

test('an address shows no direction marks and survives bad escapes', () => {
  expect(addressOf('https://a.test/%E2%80%AEb')).toBe('a.test/%E2%80%AEb');
  expect(addressOf('https://a.test/100%')).toBe('a.test/100%');
});

test('a site comes before its pages, then a word, then the inside of a word', () => {
  const best = ['https://git.test/', 'https://git.test/a/b', 'https://a.test/git', 'https://a.test/digit'];
  expect(
    rankedUrls(
      'git',
      best.toReversed().map((url) => page(url)),
    ),
  ).toEqual(best);
});

test('frequency and recency both count', () => {
  expect(frecency(10, 0, DAY_MS)).toBeGreaterThan(frecency(2, 0, DAY_MS));
  expect(frecency(2, 0, DAY_MS)).toBeGreaterThan(frecency(2, 0, 30 * DAY_MS));
  const pages = [page('https://a.test/1'), page('https://a.test/2')];
  expect(rankedUrls('a', pages, ({ url }) => frecency(Number(url.at(-1)), 0, 0))[0]).toBe('https://a.test/2');
});
