import { foldForSearch } from './fold';

/** With `smart`, case matters only in a word that contains a capital. */
export type CaseRule = 'smart' | 'match' | 'ignore';
/** The offsets of a highlight. `end` is exclusive. */
type HighlightSpan = [start: number, end: number];

export interface QueryWord {
  /** Folded, with its capitals kept when `cased`. */
  text: string;
  cased: boolean;
}

/** How well a word matches in a text. A greater number is a better match. */
export const MatchKind = { inside: 0, wordStart: 1, wholeWord: 2, textStart: 3 } as const;
export type MatchKind = (typeof MatchKind)[keyof typeof MatchKind];

const ASCII = /^[\0-\x7f]*$/;
const LETTER = /[\p{L}\p{N}]/u;

function foldAs(text: string, cased: boolean): string {
  if (!cased) return foldForSearch(text);
  if (ASCII.test(text)) return text;
  return Array.from(text, (char) =>
    char === char.toLowerCase() ? foldForSearch(char) : foldForSearch(char).toUpperCase(),
  ).join('');
}

export function parseQueryWords(typed: string, rule: CaseRule = 'ignore'): QueryWord[] {
  return typed
    .split(/\s+/)
    .map((word) => {
      const cased = rule === 'match' || (rule === 'smart' && word !== word.toLowerCase());
      return { text: foldAs(word, cased), cased };
    })
    .filter((word) => word.text);
}

/** The place where the word fits best, as an offset into the folded text. */
function findBestMatch(word: QueryWord, text: string): { at: number; fit: MatchKind } | undefined {
  const folded = foldAs(text, word.cased);
  let best: { at: number; fit: MatchKind } | undefined;
  for (let at = folded.indexOf(word.text); at >= 0; at = folded.indexOf(word.text, at + 1)) {
    if (at === 0) return { at, fit: MatchKind.textStart };
    if (LETTER.test(folded.charAt(at - 1))) best ??= { at, fit: MatchKind.inside };
    else if (!LETTER.test(folded.charAt(at + word.text.length))) return { at, fit: MatchKind.wholeWord };
    else if (best?.fit !== MatchKind.wordStart) best = { at, fit: MatchKind.wordStart };
  }
  return best;
}

/** Undefined when the text does not contain the word. */
export function matchKindOf(word: QueryWord, text: string): MatchKind | undefined {
  return findBestMatch(word, text)?.fit;
}

function spanInOriginalText([start, end]: HighlightSpan, text: string, cased: boolean): HighlightSpan {
  if (ASCII.test(text)) return [start, end];
  const span: HighlightSpan = [0, 0];
  let folded = 0;
  for (const char of text) {
    const { length } = foldAs(char, cased);
    // An accent that follows the last letter folds to nothing, and stays with its letter.
    if (folded >= end && length) break;
    if (folded <= start) span[0] = span[1];
    span[1] += char.length;
    folded += length;
  }
  return span;
}

/** The spans to highlight in the text: the best match of each word, in order and without overlap. */
export function highlightSpans(words: QueryWord[], text: string): HighlightSpan[] {
  const found = words.flatMap((word) => {
    const at = findBestMatch(word, text)?.at;
    return at === undefined ? [] : [spanInOriginalText([at, at + word.text.length], text, word.cased)];
  });
  const spans: HighlightSpan[] = [];
  for (const span of found.sort(([a], [b]) => a - b)) {
    const last = spans.at(-1);
    if (last && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else spans.push(span);
  }
  return spans;
}
