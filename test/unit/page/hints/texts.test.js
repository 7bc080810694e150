import { expect, test } from 'vitest';
import { matchPatternsFor } from '@/lib/core/config/match-patterns';
import { isXPath, parseSelectorList } from '@/lib/page/hints/scan/selectors';

test('commas inside a selector do not end it', () => {
  const selectors = ['auto', ':is(a, b) i', '[title="x,)"]', "//a[contains(., 'y')]"];
  expect(parseSelectorList(selectors.join(',').split(','))).toEqual(selectors);
  expect(selectors.map(isXPath)).toEqual([false, false, false, true]);
  expect(() => parseSelectorList(['a[href'])).toThrow('not closed in the selector "a[href"');
});

test.each([
  ['Example.com', ['*://*.example.com/*']],
  ['https://*.example.com:8080/docs/*', ['https://*.example.com/docs/*']],
  ['127.0.0.1:3000', ['*://127.0.0.1/*']],
  ['*', ['<all_urls>']],
  ['exam*.com', []],
  ['/example/', []],
])('the site %s is matched by %j', (site, patterns) => {
  expect(matchPatternsFor(site)).toEqual(patterns);
});
