import type { TextSpan } from '@/lib/core/text/boundaries';
import { splitUnspacedWords } from '@/lib/core/text/unspaced';

const LETTERS = '[\\p{L}\\p{N}\\p{M}_\\u00ad]+';
/** The signs inside "don't", "1,200.50", "os.path", an e-mail address or a URL. */
const JOINER = "(?:[-.'’@/:+~%=?&#]{1,3}|(?<=\\d),(?=\\d))";
const WORD = new RegExp(`${LETTERS}(?:${JOINER}${LETTERS})*`, 'gu');

/** A label would hide such a word, and crowd out the label of the next. */
const SHORT_WORD = /^(?:\p{Ll}{1,2}|\p{Lu}\p{Ll}?)$/u;

/** The words of a text that get a label, without the punctuation around them. */
export function* wordsIn(text: string): Generator<TextSpan> {
  for (const { index, 0: run } of text.matchAll(WORD)) {
    let start = index;
    for (const word of splitUnspacedWords(run)) {
      if (/[\p{L}\p{N}]/u.test(word) && !SHORT_WORD.test(word)) yield [start, start + word.length];
      start += word.length;
    }
  }
}
