import { expect, test } from 'vitest';
import { substituteIn, substitutionArg } from '@/lib/browser/navigation/substitute';
import { ExReader } from '@/lib/core/ex/reader';
import { protectText } from '@/lib/core/keys/protected-text';

const ADDRESS = 'https://www.example.org/a.b/v2/aXb?q=1&r=1';
const substitute = (text) => substituteIn(ADDRESS, substitutionArg.read(new ExReader(text)));

test.each([
  ['/www/old/', 'https://old.example.org/a.b/v2/aXb?q=1&r=1'],
  ['/www/old', 'https://old.example.org/a.b/v2/aXb?q=1&r=1'],
  ['/WWW\\.//i', 'https://example.org/a.b/v2/aXb?q=1&r=1'],
  ['/=1/=2/g', 'https://www.example.org/a.b/v2/aXb?q=2&r=2'],
  ['/$/&s=$0\\$1/', 'https://www.example.org/a.b/v2/aXb?q=1&r=1&s=$1'],
  ['/\\/v(\\d)\\//\\/\\1-$1\\//', 'https://www.example.org/a.b/2-2/aXb?q=1&r=1'],
  ['#/(v1|v2)/#/latest/#', 'https://www.example.org/a.b/latest/aXb?q=1&r=1'],
  [`/${protectText('a.b')}/${protectText('$0/g')}/g`, 'https://www.example.org/$0/g/v2/aXb?q=1&r=1'],
])(':sub%s', (text, changed) => expect(substitute(text)).toBe(changed));

test.each([
  ['www', /as \/pattern\/replacement\//],
  ['/www', /as \/pattern\/replacement\//],
  ['//x/', /as \/pattern\/replacement\//],
  ['/a/b/c/', /"c\/" is not a flag/],
  ['/(/x/', /not a valid regular expression/],
  ['/nowhere/x/', /no match for "nowhere"/],
  ['/https/javascript/', /is not the address of a page/],
  ['/.*/words/', /"words", is not the address/],
])(':sub%s fails', (text, cause) => expect(() => substitute(text)).toThrow(cause));
