import { expect, test } from 'vitest';
import { searchEngines } from '@/lib/browser/open/engines';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { Config, optionValues, siteScope } from '@/lib/core/config/config';
import { protectText } from '@/lib/core/keys/protected-text';

function resolve(text, options = {}, pageUrl = 'https://a.test/') {
  const config = new Config();
  config.put(searchEngines, 'w', { url: 'https://w.test/?q=%s' });
  config.put(searchEngines, 'w', { url: 'https://site.test/?q=%s' }, siteScope('site.test'));
  for (const [name, value] of Object.entries(options)) config.put(optionValues, name, value);
  return new AddressResolver(config, pageUrl).resolveAll(text).map(({ url, terms }) => url ?? terms);
}

test.each([
  ['', []],
  ['paris, texas', ['paris, texas']],
  ['a.com, b.com', ['https://a.com/', 'https://b.com/']],
  ['a.com, ', ['https://a.com/']],
  ['a.com, paris, texas', ['https://a.com/', 'paris, texas']],
  ['w a, b, w c', ['https://w.test/?q=a%2C%20b', 'https://w.test/?q=c']],
  ['?a.com', ['a.com']],
  ['? w a', ['w a']],
  ['?', ['?']],
  ['constructor x', ['constructor x']],
  [protectText('w a, b.com'), ['w a, b.com']],
  [`w ${protectText('a, b.com')}`, ['https://w.test/?q=a%2C%20b.com']],
])('%j', (text, expected) => {
  expect(resolve(text)).toEqual(expected);
});

test("'urlseparator' without a comma always splits, and an empty one never does", () => {
  expect(resolve('cats | dogs', { urlseparator: '\\|' })).toEqual(['cats', 'dogs']);
  expect(resolve('cats dogs', { urlseparator: ';*' })).toEqual(['cats dogs']);
  expect(resolve('a.com, b.com', { urlseparator: '' })).toEqual(['a.com, b.com']);
});

test("'defsearch' names an engine, which a site may define for itself", () => {
  expect(resolve('x', { defsearch: 'w' })).toEqual(['https://w.test/?q=x']);
  expect(resolve('x', { defsearch: 'w' }, 'https://site.test/')).toEqual(['https://site.test/?q=x']);
  expect(() => resolve('x', { defsearch: 'gone' })).toThrow(/"gone"/);
});
