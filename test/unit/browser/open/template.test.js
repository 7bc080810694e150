import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillTemplate } from '@/lib/browser/open/template';

test.each([
  ['https://a.test/?q=%s', 'c++ & $1 %s', 'https://a.test/?q=c%2B%2B%20%26%20%241%20%25s'],
  ['https://a.test/?q=$0', '"two words" more', 'https://a.test/?q=%22two%20words%22%20more'],
  ['https://a.test/$0/$1', 'me my repo', 'https://a.test/me/my%20repo'],
  ['https://a.test/$1/$0', 'one', 'https://a.test//one'],
  ['https://a.test/?a=$0&b=$1', `'city hall' the station`, 'https://a.test/?a=city%20hall&b=the%20station'],
  ['https://a.test/?a=$0&b=$1', `"open quote`, 'https://a.test/?a=%22open&b=quote'],
  ['https://a.test/%s?from=%s', 'a/b?', 'https://a.test/a/b%3F?from=a%2Fb%3F'],
  ['https://%s.a.test/', 'b.test/', 'https://b.test%2F.a.test/'],
  ['https://a.test/web/%S', 'https://b.test/?c', 'https://a.test/web/https://b.test/?c'],
  ['https://a.test/?q=%s', '\ud800', 'https://a.test/?q=%EF%BF%BD'],
])('%s with %j', (template, terms, url) => {
  expect(fillTemplate(template, terms)).toBe(url);
});

test('the engine receives exactly the terms', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (terms) => {
      const { searchParams } = new URL(fillTemplate('https://a.test/?q=%s&n=1', terms));
      expect(Object.fromEntries(searchParams)).toEqual({ q: terms.trim(), n: '1' });
    }),
  );
});
