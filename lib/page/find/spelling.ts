import { fold } from '@/lib/core/text/fold';

/** Stands between two blocks in a page's text. No match crosses it. */
export const BLOCK = '\u2029';

export interface Spelling {
  /** White space stays as it is, as in `<pre>`. */
  keep: boolean;
  /** White space at the start would not show. */
  afterSpace: boolean;
  /** Accents and ligatures go. */
  plain: boolean;
}

const plainLetters = new Map<string, string>();

/** A letter without its accents, but in its own case. */
export function plainLetter(letter: string): string {
  let plain = plainLetters.get(letter);
  if (plain === undefined) {
    // Folding takes Hangul and voiced kana apart, though they are letters of their own.
    plain = fold(letter).normalize('NFC');
    if (letter !== letter.toLowerCase()) plain = plain.toUpperCase();
    plainLetters.set(letter, plain);
  }
  return plain;
}

export const NOT_ASCII = /[^\0-\x7f]/gu;

/** A text node's data as it is drawn. A longer start of the data never gives a shorter result. */
export function spell(data: string, { keep, afterSpace, plain }: Spelling): string {
  let text = keep ? data : data.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
  if (!keep && afterSpace && text[0] === ' ') text = text.slice(1);
  return plain ? text.replace(NOT_ASCII, plainLetter) : text.replaceAll('\u00a0', ' ');
}

/** The first whole number from `low` for which `reached` holds, or else `high`. Once it holds, it must go on holding. */
export function firstWhere(low: number, high: number, reached: (at: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The part of the data that is spelt from `start` to `end`, in whole letters. */
export function unspell(data: string, spelling: Spelling, start: number, end: number): [number, number] {
  const lengthOf = (count: number): number => spell(data.slice(0, count), spelling).length;
  const from = firstWhere(0, data.length, (at) => lengthOf(at + 1) > start);
  const to = firstWhere(from, data.length, (at) => lengthOf(at) >= end);
  const rest = /^[\udc00-\udfff]?[\u0300-\u036f]*/.exec(data.slice(to))?.[0].length ?? 0;
  return [/[\udc00-\udfff]/.test(data[from] ?? '') ? from - 1 : from, to + rest];
}
