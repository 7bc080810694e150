import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asUrl } from '@/lib/browser/open/address';

test.each([
  ['example.com', 'https://example.com/'],
  ['  Example.COM/A?b=c#d ', 'https://example.com/A?b=c#d'],
  ['example.com.', 'https://example.com./'],
  ['//example.com/a', 'https://example.com/a'],
  ['example.com:8080', 'http://example.com:8080/'],
  ['example.com:443', 'https://example.com/'],
  ['gov.uk', 'https://gov.uk/'],
  ['docs.rs/regex', 'https://docs.rs/regex'],
  ['someone.github.io', 'https://someone.github.io/'],
  ['medium.com/@someone', 'https://medium.com/@someone'],
  ['localhost', 'http://localhost/'],
  ['localhost:3000', 'http://localhost:3000/'],
  ['app.localhost:3000/x', 'http://app.localhost:3000/x'],
  ['printer.local', 'http://printer.local/'],
  ['nas:5000', 'http://nas:5000/'],
  ['wiki/', 'http://wiki/'],
  ['127.0.0.1', 'http://127.0.0.1/'],
  ['192.168.1.1:8443/admin', 'https://192.168.1.1:8443/admin'],
  ['[::1]:8080/a', 'http://[::1]:8080/a'],
  ['::1', 'http://[::1]/'],
  ['2001:db8::1', 'http://[2001:db8::1]/'],
  ['münchen.de', 'https://xn--mnchen-3ya.de/'],
  ['пример.рф/путь', 'https://xn--e1afmkfd.xn--p1ai/%D0%BF%D1%83%D1%82%D1%8C'],
  ['例え。jp', 'https://xn--r8jz45g.jp/'],
  ['/', 'file:///'],
  ['/usr/share/doc/a b.html#top', 'file:///usr/share/doc/a%20b.html#top'],
  ['/tmp/100%?.txt', 'file:///tmp/100%25%3F.txt'],
  ['C:\\Users\\me\\a.pdf', 'file:///C:/Users/me/a.pdf'],
  ['\\\\server\\share\\a', 'file://server/share/a'],
  ['file:///etc/hosts', 'file:///etc/hosts'],
  ['http://intranet', 'http://intranet/'],
  ['https://user:pw@example.com/a b', 'https://user:pw@example.com/a%20b'],
  ['about:blank', 'about:blank'],
  ['chrome://version/', 'chrome://version/'],
  ['view-source:https://example.com/', 'view-source:https://example.com/'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
])('%s is a URL', (text, url) => {
  expect(asUrl(text)).toBe(url);
});

test.each([
  '',
  'vim',
  'com',
  'node.js',
  'node.js/express',
  'c++ vector',
  'c++',
  'a.b c',
  'example.com is down',
  'https://example.com is down',
  'http://',
  '3.14',
  '1.2.3',
  '42',
  '1/2',
  '999.1.1.1',
  '10:30',
  '12:30:45',
  'localhost:99999',
  'std::vector',
  'face::add',
  'site:example.com',
  'javascript: the good parts',
  'someone@example.com',
  'tcp/ip',
  '.net',
  '.local',
  'wait...com',
  '/* comment */',
  '/me waves',
  '?example.com',
])('%j is a search', (text) => {
  expect(asUrl(text)).toBeUndefined();
});

test('any text gives a search or a URL that stands for itself', () => {
  const pieces = fc.constantFrom(...'a com . : / // 1 80 [ ] :: é % @ # ? \\ http localhost'.split(' '), ' ');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      const url = asUrl(text);
      if (url) expect(asUrl(url)).toBe(url);
    }),
  );
});
