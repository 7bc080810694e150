import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldForSearch } from '@/lib/core/text/fold';

test.each([
  ['Plain ASCII', 'plain ascii'],
  ['Crème Brûlée', 'creme brulee'],
  ['Cre\u0300me', 'creme'],
  ['STRAẞE Straße', 'strasse strasse'],
  ['Łódź Ørsted Œuvre', 'lodz orsted oeuvre'],
  ['İstanbul ılık', 'istanbul ilik'],
  ['ΟΔΌΣ οδός', 'οδοσ οδοσ'],
  ['ﬁle Ｗｉｄｅ', 'file wide'],
  ['hy\u00adphen\u00a0it’s', "hyphen it's"],
])('folds %s', (text, folded) => {
  expect(foldForSearch(text)).toBe(folded);
});

test('keeps marks that make a different letter', () => {
  expect(foldForSearch('が')).not.toBe(foldForSearch('か'));
  expect(foldForSearch('कि')).not.toBe(foldForSearch('क'));
});

test('folds a text as it folds its characters, and only once', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme-composite' }), (text) => {
      expect([...text].map(foldForSearch).join('')).toBe(foldForSearch(text));
      expect(foldForSearch(foldForSearch(text))).toBe(foldForSearch(text));
    }),
  );
});
