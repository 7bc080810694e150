import { expect, test } from 'vitest';
import { createTextMatcher, restOfText } from '@/lib/page/hints/choose/matching';

test.each([
  ['contains', 'ME br', 'Crème brûlée', true],
  ['contains', 'br me', 'Crème brûlée', true],
  ['contains', 'mebr', 'Crème brûlée', false],
  ['contains', '.*', 'anything', false],
  ['contains', 'é', 'cafe', true],
  ['wordstartswith', 'hewo', 'Hello big World', true],
  ['wordstartswith', 'big', 'Hello big World', true],
  ['wordstartswith', 'ello', 'Hello big World', false],
  ['wordstartswith', 'wohe', 'Hello big World', false],
  ['wordstartswith', 'he wo', 'Hello big World', true],
  ['wordstartswith', 'wo he', 'Hello big World', false],
  ['wordstartswith', 'sta', 'st stable', true],
  ['wordstartswith', 'opj', 'os.path.join', true],
  ['wordstartswith', 'os.jo', 'os.path.join', true],
  ['wordstartswith', 'opj', 'os_path_join', false],
  ['firstletters', 'hbw', 'Hello big World', true],
  ['firstletters', 'hel bi', 'Hello big World', true],
  ['firstletters', 'hw', 'Hello big World', false],
  ['firstletters', 'he wo', 'Hello big World', false],
  ['firstletters', 'big', 'Hello big World', false],
  ['firstletters', '', '', true],
])('%s: "%s" in "%s" is %s', (matching, typed, text, expected) => {
  expect(createTextMatcher(typed, matching, '[.-]')(text)).toBe(expected);
});

test.each([
  ['down', 'Download now', 'load now'],
  ['no', 'Ignore the notes', 'tes'],
  ['hewo', 'Hello World', 'rld'],
  ['cre', 'Crème', 'me'],
  ['x', 'Hello', ''],
])('after "%s" of "%s" comes "%s"', (typed, text, rest) => {
  expect(restOfText(typed, text)).toBe(rest);
});
