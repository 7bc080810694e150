import { foldForSearch } from '@/lib/core/text/fold';

/** Stands between two blocks in a page's text. No match crosses it. */
export const BLOCK_SEPARATOR = '\u2029';

/** How a text node's data is turned into the text that is searched. */
export interface TextDisplayRules {
  /** White space is not collapsed, as in `<pre>`. */
  preserveSpace: boolean;
  /** The text follows white space, so the browser would not show white space at its start. */
  afterSpace: boolean;
  /** Accents are removed and ligatures are split. */
  stripAccents: boolean;
}

const unaccentedLetters = new Map<string, string>();

/** A letter without its accents. Its case is kept. */
export function withoutAccents(letter: string): string {
  let plain = unaccentedLetters.get(letter);
  if (plain === undefined) {
    // `foldForSearch` decomposes Hangul and voiced kana, which are letters of their own, so NFC composes them again.
    plain = foldForSearch(letter).normalize('NFC');
    if (letter !== letter.toLowerCase()) plain = plain.toUpperCase();
    unaccentedLetters.set(letter, plain);
  }
  return plain;
}

export const NOT_ASCII = /[^\0-\x7f]/gu;

/** A text node's data as it is displayed. A longer prefix of the data never gives a shorter result. */
export function toDisplayedText(data: string, { preserveSpace, afterSpace, stripAccents }: TextDisplayRules): string {
  let text = preserveSpace ? data : data.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
  if (!preserveSpace && afterSpace && text[0] === ' ') text = text.slice(1);
  return stripAccents ? text.replace(NOT_ASCII, withoutAccents) : text.replaceAll('\u00a0', ' ');
}

/**
 * Binary search for the first integer from `low` on for which `reached` is true, or else `high`. `reached` must also be
 * true for all larger integers.
 */
export function binarySearch(low: number, high: number, reached: (at: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Maps the offsets `start` and `end` in the displayed text to offsets in `data`, widened to whole letters. */
export function toDataOffsets(data: string, rules: TextDisplayRules, start: number, end: number): [number, number] {
  const lengthOf = (count: number): number => toDisplayedText(data.slice(0, count), rules).length;
  const from = binarySearch(0, data.length, (at) => lengthOf(at + 1) > start);
  const to = binarySearch(from, data.length, (at) => lengthOf(at) >= end);
  const rest = /^[\udc00-\udfff]?[\u0300-\u036f]*/.exec(data.slice(to))?.[0].length ?? 0;
  return [/[\udc00-\udfff]/.test(data[from] ?? '') ? from - 1 : from, to + rest];
}
