import { expect, test } from 'vitest';
import { findAbbreviation, isAbbreviation } from '@/lib/core/keys/abbreviation';

const KNOWN = { teh: 'the', '#i': 'include', 'def#': 'define', s: 'so' };

function expandAfter(typed, key) {
  const found = findAbbreviation(
    typed,
    { key, from: 'user' },
    (text) => Object.hasOwn(KNOWN, text) && [...KNOWN[text]],
  );
  return found && typed.slice(0, -found.length) + found.strokes.map((stroke) => stroke.key).join('');
}

test.each([
  ['teh', ' ', 'the '],
  ['see (teh', '.', 'see (the.'],
  ['teh', '"', 'the"'],
  ['teh', '<CR>', 'the<CR>'],
  ['teh', '<C-]>', 'the'],
  ['teh', 'r', undefined],
  ['steh', ' ', undefined],
  ["it's", ' ', undefined],
  ['x#i', ' ', 'xinclude '],
  ['##i', ' ', undefined],
  ['a def#', ' ', 'a define '],
  ['undef#', ' ', undefined],
])('%s then %s', (typed, key, expected) => expect(expandAfter(typed, key)).toBe(expected));

test('the replacement is never expanded again', () => {
  const { strokes } = findAbbreviation('teh', { key: ' ', from: 'user' }, (text) => text === 'teh' && [...'teh']);
  expect(findAbbreviation('teh', strokes.at(-1), () => [...'again'])).toBeUndefined();
});

test('the three kinds are abbreviations, and nothing else is', () => {
  expect(['teh', "'i", "def'", 'é1_'].map(isAbbreviation)).not.toContain(false);
  expect(["a'b", 'a b', ''].map(isAbbreviation)).not.toContain(true);
});
