import { expect, test } from 'vitest';
import { markdownLink } from '@/lib/hints/markdown';
import { matchPatternsFor } from '@/lib/hints/match-patterns';
import { isXPath, selectorsOf } from '@/lib/hints/selectors';

test('a Markdown link keeps signs in its text and address as they are', () => {
  expect(markdownLink('a [b] *c* <d>', 'http://a.test/x_(y)?a&copy;&b')).toBe(
    '[a \\[b\\] \\*c\\* \\<d\\>](http://a.test/x_\\(y\\)?a\\&copy;&b)',
  );
  expect(markdownLink('', 'data:,a b')).toBe('[data:,a b](data:,a%20b)');
});

test('commas inside a selector do not end it', () => {
  const selectors = ['auto', ':is(a, b) i', '[title="x,)"]', "//a[contains(., 'y')]"];
  expect(selectorsOf(selectors.join(',').split(','))).toEqual(selectors);
  expect(selectors.map(isXPath)).toEqual([false, false, false, true]);
  expect(() => selectorsOf(['a[href'])).toThrow('not closed in the selector "a[href"');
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
