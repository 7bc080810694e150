import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { decodeText } from '@/lib/core/rc/decode';
import { session } from '../../language/commands/session.js';

test.each([
  [
    'example.com',
    ['https://example.com/', 'http://www.example.com:8080/a?b', 'https://me@example.com./'],
    [
      'https://example.com.evil.test/',
      'https://notexample.com/',
      'https://evil.test/example.com',
      'https://example.com@evil.test/',
      'https://example.com:80@evil.test/',
      'https://evil.test/?@example.com',
    ],
  ],
  [
    '*.example.com',
    ['https://a.b.example.com/'],
    ['https://example.com/', 'https://evil.test/.example.com', 'https://a.example.com.evil.test/'],
  ],
  ['https://EXAMPLE.com', ['https://example.com/'], ['http://example.com/']],
  [
    'example.com/docs',
    ['https://example.com/docs', 'https://example.com/docs/a', 'https://example.com/docs?q'],
    ['https://example.com/docsify'],
  ],
  ['example.com/*/edit', ['https://example.com/a/b/edit?x'], ['https://example.com/a/editor']],
  ['*.example.*/*a*b', ['https://x.example.org/1a2a3b'], ['https://x.example.org/ba']],
  ['localhost:3000', ['http://localhost:3000/'], ['http://localhost:30001/', 'http://localhost/']],
  ['example.com:443', ['https://example.com/'], ['http://example.com/']],
  ['[::1]', ['http://[::1]:80/'], ['http://[::2]/']],
  ['bücher.example/é', ['https://xn--bcher-kva.example/%C3%A9'], ['https://bucher.example/%C3%A9']],
  ['file:///home/*', ['file:///home/me/a.html'], ['https://home/']],
  ['/\\.pdf$|DOCS/i', ['https://a.test/x.pdf', 'https://a.test/docs'], ['https://a.test/xpdf']],
  ['*', ['about:blank', 'https://a.test/'], []],
])('%s', (pattern, matching, others) => {
  expect([...matching, ...others].filter((url) => siteMatches(pattern, url))).toEqual(matching);
});

test('a host matches only itself and its subdomains', () => {
  const noise = fc.string({ unit: fc.constantFrom('example.com', 'evil.test', ...'./@:?#\\-1') });
  fc.assert(
    fc.property(noise, (rest) => {
      if (!URL.canParse(`https://${rest}`)) return;
      const { href, hostname } = new URL(`https://${rest}`);
      expect(siteMatches('example.com', href)).toBe(/(^|\.)example\.com\.?$/.test(hostname));
    }),
    { numRuns: 3000 },
  );
});

test('the pattern that spells out more wins, wherever it stands', async () => {
  const { option, run } = session('site mail.a.com set tm=2\nsite a.com set tm=1 noto\nset tm=3');
  expect(['https://mail.a.com/', 'https://a.com/', 'https://b.com/'].map((url) => option('timeoutlen', url))).toEqual([
    2, 1, 3,
  ]);
  expect(option('timeout', 'https://mail.a.com/')).toBe(false);
  expect(await run('site a.com')).toEqual([
    ['a.com', 'set timeoutlen=1'],
    ['a.com', 'set notimeout'],
  ]);
});

test('a script is read in the encoding that it marks', () => {
  const text = 'map é j';
  const utf16 = Buffer.from(text, 'utf16le');
  const files = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  expect(files.map((bytes) => decodeText(bytes))).toEqual(files.map(() => text));
  expect(decodeText(Buffer.from(text, 'latin1'), 'text/plain; charset=windows-1252')).toBe(text);
  expect(() => decodeText(Buffer.from(`\n${text}`, 'latin1'))).toThrow('Line 2 is not valid utf-8.');
});
