import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeTags, hasTags, joinTitle, parseTags, splitTitle } from '@/lib/browser/bookmarks/tags';

test('tags are the words with a # and a letter that end a title', () => {
  expect(splitTitle('C# #1 in #vim docs #a #é2')).toEqual({ name: 'C# #1 in #vim docs', tags: ['a', 'é2'] });
  expect(splitTitle('Issue #12')).toEqual({ name: 'Issue #12', tags: [] });
});

test('a title survives being split and joined', () => {
  const title = fc.string({ unit: fc.constantFrom(...'a1# ,') }).map((text) => text.trim());
  fc.assert(fc.property(title, (text) => void expect(joinTitle(splitTitle(text))).toBe(text)));
});

test('a minus removes or excludes a tag', () => {
  expect(changeTags(['a', 'b'], parseTags('#c, -a,,b'))).toEqual(['b', 'c']);
  expect([hasTags(['a'], ['a', '-b']), hasTags(['a', 'b'], ['a', '-b'])]).toEqual([true, false]);
  expect(() => parseTags('two words')).toThrow(/"two words"/);
});
