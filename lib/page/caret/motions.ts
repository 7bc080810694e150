import { letterAt, paragraphAt, runAt, sentenceAt, skipSpace, type TextSpan } from '@/lib/core/text/boundaries';

/** Moves once. The result may be outside the text or on a separator, which `snapToLetter` corrects. */
type TextMotion = (text: string, at: number) => number;

const nextWord =
  (big: boolean): TextMotion =>
  (text, at) =>
    skipSpace(text, runAt(text, at, big)[1], 1);
const previousWord =
  (big: boolean): TextMotion =>
  (text, at) =>
    runAt(text, Math.max(0, skipSpace(text, at - 1, -1)), big)[0];
const wordEnd =
  (big: boolean): TextMotion =>
  (text, at) =>
    runAt(text, skipSpace(text, letterAt(text, at)[1], 1), big)[1] - 1;

const isBreak = (text: string, at: number): boolean => /[\n\t\u2029]/.test(text[at] ?? '');

/** The motions that need only the text. */
export const TEXT_MOTIONS = {
  left: (text, at) => {
    do at--;
    while (isBreak(text, at));
    return at;
  },
  right: (text, at) => {
    for (at = letterAt(text, at)[1]; isBreak(text, at);) at++;
    return at;
  },
  word: nextWord(false),
  'word-back': previousWord(false),
  'word-end': wordEnd(false),
  bigword: nextWord(true),
  'bigword-back': previousWord(true),
  'bigword-end': wordEnd(true),
  sentence: (text, at) => skipSpace(text, sentenceAt(text, at)[1], 1),
  'sentence-back': (text, at) => sentenceAt(text, Math.max(0, skipSpace(text, at - 1, -1)))[0],
  // A page has no empty lines to stop on, so this stops at the end of each paragraph.
  paragraph: (text, at) => paragraphAt(text, skipSpace(text, letterAt(text, at)[1], 1))[1] - 1,
  'paragraph-back': (text, at) => paragraphAt(text, Math.max(0, skipSpace(text, at - 1, -1)))[0],
} satisfies Record<string, TextMotion>;

/** The start of the nearest letter that the caret can stand on. */
export function snapToLetter(text: string, at: number): number {
  at = Math.max(0, Math.min(at, text.length - 1));
  while (at > 0 && isBreak(text, at)) at--;
  return letterAt(text, at)[0];
}

/** Applies a motion `count` times, or until it stops moving. */
export function repeatMotion(text: string, at: number, count: number, motion: TextMotion): number {
  for (let before = -1; count > 0 && at !== before; count--) [before, at] = [at, snapToLetter(text, motion(text, at))];
  return at;
}

export interface LetterSearch {
  letter: string;
  backward: boolean;
  /** Stop just short of the letter. */
  till: boolean;
}

/** Vim's `f`, `F`, `t` and `T`, within the paragraph. `again` skips the letter before which a `t` has stopped. */
export function findLetter(
  text: string,
  at: number,
  { letter, backward, till }: LetterSearch,
  count: number,
  again = false,
): number | undefined {
  const [start, end] = paragraphAt(text, at);
  const direction = backward ? -1 : 1;
  if (till && again) at += direction;
  for (; count > 0; count--) {
    at = backward ? text.slice(0, Math.max(0, at)).lastIndexOf(letter) : text.indexOf(letter, at + 1);
    if (at < start || at >= end) return undefined;
  }
  return snapToLetter(text, !till ? at : backward ? letterAt(text, at)[1] : at - 1);
}

export type TextObjectUnit = 'word' | 'bigword' | 'sentence' | 'paragraph';

function unitAt(text: string, at: number, unit: TextObjectUnit): TextSpan {
  if (unit === 'paragraph') return paragraphAt(text, at);
  if (unit !== 'sentence') return runAt(text, at, unit === 'bigword');
  const [start, end] = sentenceAt(text, at);
  return [start, Math.max(at, skipSpace(text, end - 1, -1)) + 1];
}

/** A text object. With `around`, it includes the spaces after it or, if there are none, the spaces before it. */
export function textObjectAt(text: string, at: number, unit: TextObjectUnit, around: boolean, count: number): TextSpan {
  // As in Vim, the space between words counts as an inner word.
  const next = (from: number): number => (around || !unit.endsWith('word') ? skipSpace(text, from, 1) : from);
  let [start, end] = unitAt(text, Math.min(next(at), text.length - 1), unit);
  while (--count > 0 && next(end) < text.length) end = unitAt(text, next(end), unit)[1];
  if (!around) return [start, end];
  if (at < start) return [at, end];
  if (text[end] === ' ') while (text[end] === ' ') end++;
  else while (text[start - 1] === ' ') start--;
  return [start, end];
}
