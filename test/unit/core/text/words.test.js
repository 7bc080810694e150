import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldForSearch } from '@/lib/core/text/fold';
import { highlightSpans, parseQueryWords } from '@/lib/core/text/words';

const highlightedTexts = (typed, text, rule) =>
  highlightSpans(parseQueryWords(typed, rule), text).map((span) => text.slice(...span));

test.each([
  ['vim doc', 'Docs for Vim', ['Doc', 'Vim']],
  ['cafe', 'Le Café noir', ['Café']],
  ['cafe', 'Le Cafe\u0301 noir', ['Cafe\u0301']],
  ['CAFÉ', 'cafe', ['cafe']],
  ['strasse 1', '😀 Straße 1', ['Straße', '1']],
  ['ab bc', 'abc', ['abc']],
  ['c++', 'C++ vector', ['C++']],
  ['missing', 'text', []],
])('%j in %j marks %j', (typed, text, expected) => {
  expect(highlightedTexts(typed, text)).toEqual(expected);
});

test('the start of a word is marked rather than an earlier place inside one', () => {
  expect(highlightSpans(parseQueryWords('art'), 'start artful art')).toEqual([[13, 16]]);
  expect(highlightSpans(parseQueryWords('art'), 'start artful')).toEqual([[6, 9]]);
});

test('the case rule decides whether case counts, and accents never do', () => {
  expect(highlightedTexts('Ecole', 'école École', 'smart')).toEqual(['École']);
  expect(highlightedTexts('ecole', 'École', 'smart')).toEqual(['École']);
  expect(highlightedTexts('ecole', 'École', 'match')).toEqual([]);
});

test('any part of a text is found, and its mark holds it', () => {
  const part = fc.string({ unit: fc.constantFrom(...'aAéßﬁİ한😀-'), minLength: 1 });
  fc.assert(
    fc.property(part, part, part, (before, word, after) => {
      expect(foldForSearch(highlightedTexts(word, before + word + after)[0])).toContain(foldForSearch(word));
    }),
  );
});
