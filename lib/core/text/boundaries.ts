import { graphemesOf } from './graphemes';

/** From a text's first character to just after its last. */
export type TextSpan = [start: number, end: number];

type Kind = 'space' | 'word' | 'other';
const SENTENCE_END = /[.!?…][)\]"'”’»]*\s+|[。！？][」』）]*\s*|\u2029/gu;
/** No letter, with all its marks and joiners, is longer than this. */
const LONGEST_LETTER = 32;

/** The letter that holds an offset. */
export function letterAt(text: string, at: number): TextSpan {
  const from = Math.max(0, at - LONGEST_LETTER);
  const found = graphemesOf(text.slice(from, at + LONGEST_LETTER)).containing(at - from);
  return found ? [from + found.index, from + found.index + found.segment.length] : [at, at + 1];
}

function kindAt(text: string, at: number, big: boolean): Kind {
  const pair = text.codePointAt(at - 1)! > 0xffff;
  const letter = String.fromCodePoint(text.codePointAt(pair ? at - 1 : at) ?? 32);
  return /\s/.test(letter) ? 'space' : big || /[\p{L}\p{N}\p{M}_\u00ad]/u.test(letter) ? 'word' : 'other';
}

/** The word, the punctuation or the white space that holds an offset. A `big` word takes punctuation in. */
export function runAt(text: string, at: number, big = false): TextSpan {
  const kind = kindAt(text, at, big);
  let [start, end] = [at, at + 1];
  while (start > 0 && kindAt(text, start - 1, big) === kind) start--;
  while (end < text.length && kindAt(text, end, big) === kind) end++;
  return [start, end];
}

/** The word at an offset, or else the next one in its block. */
export function wordAt(text: string, at: number): TextSpan | undefined {
  while (at < text.length && text[at] !== '\u2029' && kindAt(text, at, false) !== 'word') at++;
  return kindAt(text, at, false) === 'word' ? runAt(text, at) : undefined;
}

export function paragraphAt(text: string, at: number): TextSpan {
  const end = text.indexOf('\u2029', at);
  return [at > 0 ? text.lastIndexOf('\u2029', at - 1) + 1 : 0, end < 0 ? text.length : end];
}

/** The sentence that holds an offset, with the white space after it. */
export function sentenceAt(text: string, at: number): TextSpan {
  const [first, last] = paragraphAt(text, at);
  let start = first;
  for (const { index, 0: gap } of text.slice(first, last + 1).matchAll(SENTENCE_END)) {
    const end = first + index + gap.length;
    if (end > at) return [start, end];
    start = end;
  }
  return [start, text.length];
}

/** The first offset from this one on, in a direction, that is no white space. It may be outside the text. */
export function skipSpace(text: string, at: number, direction: 1 | -1): number {
  while (/\s/.test(text[at] ?? '')) at += direction;
  return at;
}
