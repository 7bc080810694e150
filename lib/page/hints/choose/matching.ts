import { foldForSearch } from '@/lib/core/text/fold';

export const MATCHING_MODES = ['contains', 'wordstartswith', 'firstletters'] as const;
export type MatchingMode = (typeof MATCHING_MODES)[number];

/** Whether `typed` can be cut into pieces that are prefixes of successive words. */
function splitsIntoWordPrefixes(typed: string, words: readonly string[], canSkipWords: boolean): boolean {
  let reached = new Set([0]);
  for (const word of words) {
    const next = new Set(canSkipWords ? reached : []);
    for (const start of reached) {
      for (let length = 0; length < word.length && word[length] === typed[start + length]; length++) {
        next.add(start + length + 1);
      }
    }
    if (next.has(typed.length)) return true;
    reached = next;
  }
  return false;
}

/** Whether the pieces are prefixes of successive words. */
function areWordPrefixes(pieces: readonly string[], words: readonly string[], canSkipWords: boolean): boolean {
  let matched = 0;
  for (const word of words) {
    if (word.startsWith(pieces[matched]!)) matched++;
    else if (!canSkipWords) return false;
    if (matched === pieces.length) return true;
  }
  return false;
}

/**
 * Returns a function that tests a target's text against what the user typed. `separators` is the source of a regular
 * expression.
 */
export function createTextMatcher(
  typed: string,
  matching: MatchingMode,
  separators: string,
): (text: string) => boolean {
  const terms = foldForSearch(typed).split(/\s+/).filter(Boolean);
  if (matching === 'contains') {
    return (text) => {
      const folded = foldForSearch(text);
      return terms.every((term) => folded.includes(term));
    };
  }
  const separator = new RegExp(separators, 'g');
  const wordsOf = (text: string) => foldForSearch(text.replace(separator, ' ')).split(/\s+/).filter(Boolean);
  const pieces = wordsOf(typed);
  const canSkipWords = matching === 'wordstartswith';
  if (!pieces.length) return () => true;
  return (text) =>
    pieces.length === 1
      ? splitsIntoWordPrefixes(pieces[0]!, wordsOf(text), canSkipWords)
      : areWordPrefixes(pieces, wordsOf(text), canSkipWords);
}

/** The part of `text` that follows `typed`, which the user may be about to type next. */
export function restOfText(typed: string, text: string): string {
  const last = foldForSearch(typed).trimEnd().split(/\s+/).at(-1) ?? '';
  const folded = foldForSearch(text);
  for (let length = last.length; length > 0; length--) {
    const piece = last.slice(-length);
    const atWordStart = ` ${folded}`.indexOf(` ${piece}`);
    const start = atWordStart >= 0 ? atWordStart : folded.indexOf(piece);
    if (start >= 0) return folded.slice(start + length);
  }
  return '';
}
