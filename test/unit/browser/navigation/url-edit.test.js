import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parentDomain } from '@/lib/browser/navigation/domain';
import { changeNumber, parentPath } from '@/lib/browser/navigation/url-edit';

test.each([
  ['https://a.com/x/y/z.html?q=/1#/top', 1, 'https://a.com/x/y/'],
  ['https://a.com/x/y/', 1, 'https://a.com/x/'],
  ['https://a.com/x//y//', 1, 'https://a.com/x/'],
  ['https://a.com/x/y/z', 2, 'https://a.com/x/'],
  ['https://a.com:8/x/y', Infinity, 'https://a.com:8/'],
  ['https://a.com//b.com/x', Infinity, 'https://a.com/'],
  ['https://a.com/?q=1', 1, 'https://a.com/'],
  ['file:///usr/share/doc', 1, 'file:///usr/share/'],
  ['https://a.com/', 1, undefined],
  ['about:blank', 1, undefined],
  ['view-source:https://a.com/x', 1, undefined],
  ['', 1, undefined],
])('up the path of %s by %d', (url, levels, above) => expect(parentPath(url, levels)).toBe(above));

test.each([
  ['https://a.b.example.com/x', 1, 'https://b.example.com/x'],
  ['https://www.foo.bar.example.com/', 1, 'https://www.bar.example.com/'],
  ['https://www.foo.bar.example.com/', Infinity, 'https://www.example.com/'],
  ['https://www.example.com/', 1, 'https://example.com/'],
  ['https://me:secret@a.b.example.co.uk:8/', Infinity, 'https://example.co.uk:8/'],
  ['https://example.co.uk/', 1, undefined],
  ['https://someone.github.io/', 1, undefined],
  ['http://192.168.1.2/', 1, undefined],
  ['http://localhost/', 1, undefined],
])('up the domain of %s by %d', (url, levels, above) => expect(parentDomain(url, levels)).toBe(above));

test.each([
  ['http://a1.com:81/2/img009.png', 'last', 1, 'http://a1.com:81/2/img010.png'],
  ['http://a1.com:81/2/img009.png', 'first', 1, 'http://a1.com:81/3/img009.png'],
  ['http://a.com/010', 'last', -1, 'http://a.com/009'],
  ['http://a.com/10', 'last', -1, 'http://a.com/9'],
  ['http://a.com/099', 'last', 901, 'http://a.com/1000'],
  ['http://a.com/a-2', 'last', -5, 'http://a.com/a-0'],
  ['http://a.com/1%20b%2F', 'last', 1, 'http://a.com/2%20b%2F'],
  ['http://a.com/a%201', 'last', 1, 'http://a.com/a%202'],
  ['http://a.com/9007199254740993', 'last', 2, 'http://a.com/9007199254740995'],
  ['http://www2.a.com/x', 'last', 1, 'http://www3.a.com/x'],
  ['http://xn--e1afmkfd.com/', 'last', 1, undefined],
  ['http://a.com:81/x', 'last', 1, undefined],
  ['http://a.com/7?id=3&page=2&n=5', 'page', 1, 'http://a.com/7?id=3&page=3&n=5'],
  ['http://a.com/#p=04', 'page', 1, 'http://a.com/#p=05'],
  ['http://a.com/2024/page/2/', 'page', -1, 'http://a.com/2024/page/1/'],
  ['http://a.com/?step=2&p=12ab', 'page', 1, undefined],
  ['http://localhost:3000/1', 'port', 1, 'http://localhost:3001/1'],
  ['https://a.com/', 'port', 1, 'https://a.com:444/'],
  ['http://a.com:81/', 'port', -1, 'http://a.com/'],
  ['http://a.com:65535/', 'port', 1, 'http://a.com:65535/'],
  ['file:///1', 'port', 1, undefined],
])('%s: %s by %d', (url, which, step, changed) => expect(changeNumber(url, which, step)).toBe(changed));

test('going up and counting stay on the site', () => {
  fc.assert(
    fc.property(fc.webUrl({ withQueryParameters: true, withFragments: true }), fc.nat(50), (base, count) => {
      const url = new URL(base);
      url.pathname += '/007';
      for (const changed of [parentPath(url.href, count + 1), changeNumber(url.href, 'last', count)])
        expect(new URL(changed).origin).toBe(url.origin);
    }),
  );
});
