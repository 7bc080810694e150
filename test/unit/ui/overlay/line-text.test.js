import fc from 'fast-check';
import { expect, test } from 'vitest';
import { protectText, unprotectText } from '@/lib/core/keys/protected-text';
import { longestCommonPrefix } from '@/lib/ui/completion/filter';
import { carryOverProtection, splitFirst, splitLast } from '@/lib/ui/overlay/line-text';

test('typing into a line never unprotects the page text in it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a| 😀') });
  const protectedCount = (line) => line.match(/[\u{f0000}-\u{f007f}]/gu)?.length ?? 0;
  fc.assert(
    fc.property(text, text, text, text, (own, first, typed, second) => {
      const before = own + protectText(first + second);
      const after = carryOverProtection(before, own + first + typed + second);
      expect([unprotectText(after), protectedCount(after)]).toEqual([
        own + first + typed + second,
        protectedCount(before),
      ]);
    }),
  );
});

test('words and characters are cut as a reader sees them', () => {
  expect(splitLast('open été  ', 'word')).toEqual(['open ', 'été  ']);
  expect(splitLast(protectText('a.com/b'), 'word')).toEqual([protectText('a.com/'), protectText('b')]);
  expect(splitLast('a👩‍🚀', 'character')).toEqual(['a', '👩‍🚀']);
  expect(splitFirst(' ://a', 'word')).toEqual([' ://', 'a']);
  expect([splitLast('', 'character'), splitFirst('', 'character')].flat()).toEqual(['', '', '', '']);
});

test('the longest start leaves out items that matched elsewhere', () => {
  expect(longestCommonPrefix(['tabclose', 'tabclone', 'lasttab'], 'tab')).toBe('tabclo');
  expect(longestCommonPrefix(['lasttab'], 'tab')).toBe('tab');
});
