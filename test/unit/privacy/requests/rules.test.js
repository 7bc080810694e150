import fc from 'fast-check';
import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { compile } from '@/lib/core/rc/compile';
import { headerRules } from '@/lib/privacy/requests/headers.commands';
import { redirectRules } from '@/lib/privacy/requests/redirect';
import { toUrlCondition } from '@/lib/privacy/rules/pattern';

const problemsOf = (rc) => compile(rc).problems.map(({ message }) => message);

test('a rule picks the addresses that its site pattern matches', () => {
  const joined = (...choices) =>
    fc.tuple(...choices.map((one) => fc.constantFrom(...one))).map((parts) => parts.join(''));
  const patterns = joined(
    ['', '*://', 'http://', 'https://'],
    ['a.test', 'www.a.test', '*.a.test', 'a.*', '[::1]', 'bücher.test'],
    ['', ':*', ':8080', ':443'],
    ['', '/', '/*', '/docs', '/docs/', '/d*s', '/*.js'],
  );
  const urls = joined(
    ['http://', 'https://'],
    ['a.test', 'www.a.test', 'ba.test', 'a.test.evil', '[::1]', 'bücher.test'],
    ['', ':8080', ':443'],
    ['/', '/docs', '/docs/x.js?q', '/docsx', '/?a.test/docs'],
  );
  const picks = ({ requestDomains, regexFilter = '' }, { href, hostname }) =>
    (requestDomains?.some((host) => `.${hostname}`.endsWith(`.${host}`)) ?? true) && new RegExp(regexFilter).test(href);
  fc.assert(
    fc.property(patterns, urls, (pattern, url) => {
      expect(picks(toUrlCondition(pattern), new URL(url))).toBe(siteMatches(pattern, new URL(url).href));
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ['block /a(?!b)/', /no lookaround.*"\(\?!"/],
  [String.raw`block /(a)\1/`, /back-reference/],
  ['block /é/', /only ASCII/],
  ['block file:///etc', /has no host/],
  ['block a.test scripts', /Did you mean "script"/],
  ['redirect a.test javascript:alert(1)', /neither a host nor an address/],
  ['redirect a.test b.test/path', /neither a host nor an address/],
  ['redirect a.test https://b.test/$1', /must be a .regular expression/],
  ['redirect /(a)/ $2', /no group \$2/],
  ['redirect a.test b.test\nredirect b.test c.test\nredirect c.test a.test', /would make a loop/],
  [
    String.raw`redirect /reddit\.com/ old.reddit.com`,
    /loop: https:..reddit.com. → https:..old.reddit.com. → https:..old.old/,
  ],
  [String.raw`redirect /^https?://(www\.)?(a\.test.*)/ https://www.$2/x`, /would make a loop/],
  ['set requestheaders=X:1', /cannot name a header/],
  [String.raw`set requestheaders="X~a\nb"`, /only printable ASCII/],
  ['set useragent=%firefox', /there is no %firefox/],
  ['site a.test/docs set noscripts', /only for a whole host/],
  ['site /a/ set camera=allow', /by host, scheme and port/],
  ['site a.test set private', /same on every site/],
])('%s is refused', (rc, message) => {
  expect(problemsOf(rc)).toEqual([expect.stringMatching(message)]);
});

test.each([
  'redirect reddit.com old.reddit.com',
  'redirect localhost:3000 localhost:4000',
  'redirect a.test b.test\nredirect b.test a.test image',
  String.raw`redirect /^https?://(www\.)?(reddit\.com.*)/ https://old.$2`,
  String.raw`block /[(?=]\\1|b/`,
  'site https://a.test:8443 set camera=allow',
])('%s is taken', (rc) => {
  expect(problemsOf(rc)).toEqual([]);
});

test('no pattern or target fails but with a message for the user', () => {
  const text = fc.string({ unit: fc.constantFrom(...String.raw`ab1./:*()[]\$?^@%{}`), minLength: 1 });
  fc.assert(
    fc.property(text, text, fc.boolean(), (pattern, target, slashes) => {
      const { config, problems } = compile(`redirect ${slashes ? `/${pattern}/` : pattern} ${target}`);
      expect(problems.filter(({ message }) => /^(Invalid|Cannot read)/.test(message))).toEqual([]);
      expect(redirectRules(config)).toHaveLength(1 - problems.length);
    }),
    { numRuns: 1000 },
  );
});

test('a part of a site that would inherit an unwanted header says so', () => {
  const { config } = compile('set requestheaders=X-Key~1\nsite a.test/public set requestheaders=');
  expect(headerRules(config)[0]).toEqual({
    line: 'site a.test/public set requestheaders',
    problem: expect.stringContaining('"x-key"'),
  });
});
