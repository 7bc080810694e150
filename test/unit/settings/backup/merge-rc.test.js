import '@/lib/catalog/declarations';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entryIdOf } from '@/lib/core/config/change';
import { compile } from '@/lib/core/rc/compile';
import { mergeRc, revertRc } from '@/lib/settings/backup/merge-rc';

test.each([
  ['newer lines', '"1\nmap a j\n"2\nmap b k\n', '"1\n"2\n', '"1\nmap a j\n"2\nmap b k\n'],
  ['lines that were deleted since', '"1\n', '"0\n"1\r\n"2', '"0\n"1\r\n"2'],
  ['a setting that both have', 'set timeoutlen=2\nmap a j\n', 'set tm=1\n', 'set tm=1\nmap a j\n'],
  ['a line that also sets something else', '"1\nset tm=2 hi=2\n', 'set tm=1\n"1\n', 'set tm=2 hi=2\nset tm=1\n"1\n'],
  ['additions to one list', 'set passkeys+=j\n', 'set passkeys+=k\n', 'set passkeys+=j\nset passkeys+=k\n'],
  ['a moved line', '"1\n"2\n"3\n"4\n', '"2\n"3\n"1\n', '"2\n"3\n"4\n"1\n'],
  ['a continued line', 'map a\n\\ j\n', 'map b\n\\ j\n', 'map a\n\\ j\nmap b\n\\ j\n'],
  ['a here-document without an end', 'js <<EOF\n1\n', 'map a j\n', 'map a j\njs <<EOF\n1\n'],
  ['an empty backup', '"1\r\n\r\n"2', '', '"1\r\n\r\n"2'],
])('merges %s', (_, present, backup, merged) => {
  expect(mergeRc(present, backup)).toBe(merged);
});

const LINES = [
  'set tm=1',
  'set tm=2',
  'set tm=3 hi=3',
  'set hi=4',
  'map a j',
  'nmap a k',
  'nmap b G',
  'site a.com set tm=5',
  '" one',
  '" two',
  '',
];
const rc = fc
  .array(fc.constantFrom(...LINES), { maxLength: 8 })
  .map((lines) => lines.map((line) => `${line}\n`).join(''));
const settingsOf = (text) =>
  Object.fromEntries(
    compile(text).changes.flatMap(({ change }) => change.writes.map((write) => [entryIdOf(write), write.value])),
  );

test("a merged rc has the backup's settings, the other present ones and every comment, and merges to itself", () => {
  fc.assert(
    fc.property(rc, rc, (present, backup) => {
      const merged = mergeRc(present, backup);
      expect(settingsOf(merged)).toEqual({ ...settingsOf(present), ...settingsOf(backup) });
      expect(new Set(merged.match(/^".*/gm))).toEqual(new Set(`${present}${backup}`.match(/^".*/gm)));
      expect(mergeRc(merged, backup)).toBe(merged);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['no later edit', '"1\r\n"2', '"1\n"B\n', '"1\n"B\n', '"1\r\n"2'],
  ['a later line', '"1\n"2\n', '"1\n"B\n', '"0\n"1\n"B\n', '"0\n"1\n"2\n'],
  ['a later edit of a restored line', 'set tm=1\n', 'set tm=2\n', 'set tm=3\n', 'set tm=1\nset tm=3\n'],
  ['a restore that stopped before the rc', '"1\n"2\n', '"1\n"B\n', '"1\n"2\n', '"1\n"2\n'],
])('reverts after %s', (_, before, after, present, reverted) => {
  expect(revertRc(present, { before, after })).toBe(reverted);
});
