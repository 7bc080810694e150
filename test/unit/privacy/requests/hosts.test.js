import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeHostList, parseHosts } from '@/lib/privacy/requests/hosts';

test.each([
  ['0.0.0.0 a.test b.test#why\r127.0.0.1\tC.Test.\r\n:: d.test\n::1 e.test', 'a.test b.test c.test d.test e.test'],
  [
    '# title\n! title\n[Adblock Plus 2.0]\n||a.test^\n*.b.test\n bücher.test \n\x1a',
    'a.test b.test xn--bcher-kva.test',
  ],
  ['x.a.test\na.test\na.test\nba.test\n192.0.2.1', 'a.test ba.test 192.0.2.1'],
  [
    '127.0.0.1 localhost localhost.localdomain\n255.255.255.255 broadcasthost\nff02::1 ip6-allnodes\n0.0.0.0 0.0.0.0',
    '',
  ],
])('%j blocks %j', (text, hosts) => {
  expect(parseHosts(text)).toEqual({ hosts: hosts.match(/\S+/g) ?? [], skipped: [] });
});

test.each([
  '192.0.2.1 printer.test',
  'a.test##.advert',
  '@@||a.test^',
  '||a.test^$script',
  'https://a.test/ads',
  'com',
  '127.0.0.1',
  'see a.test',
  '<html>',
])('%j blocks nothing, and is reported', (text) => {
  expect(parseHosts(`\n${text}`)).toEqual({ hosts: [], skipped: [{ line: 2, text }] });
});

test.each([
  ['utf16le', '\ufeff'],
  ['utf8', '\ufeff'],
  ['latin1', ''],
])('a list in %s is read', (encoding, mark) => {
  expect(parseHosts(decodeHostList(Buffer.from(`${mark}a.test # café`, encoding)))).toEqual({
    hosts: ['a.test'],
    skipped: [],
  });
});

test('any text gives only hosts that a browser takes', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aZ0.. \n#*|^:/é\ufffd'), maxLength: 60 }), (text) => {
      expect(parseHosts(text).hosts.filter((host) => !/^[a-z\d_-]+(\.[a-z\d_-]+)+$/.test(host))).toEqual([]);
    }),
  );
});
