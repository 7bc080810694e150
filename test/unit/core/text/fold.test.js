import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '@/lib/core/text/fold';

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
  expect(fold(text)).toBe(folded);
});

test('keeps marks that make a different letter', () => {
  expect(fold('が')).not.toBe(fold('か'));
  expect(fold('कि')).not.toBe(fold('क'));
});

test('folds a text as it folds its characters, and only once', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme-composite' }), (text) => {
      expect([...text].map(fold).join('')).toBe(fold(text));
      expect(fold(fold(text))).toBe(fold(text));
    }),
  );
});
