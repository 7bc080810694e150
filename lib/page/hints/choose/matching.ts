import { fold } from '@/lib/core/text/fold';

export const MATCHINGS = ['contains', 'wordstartswith', 'firstletters'] as const;
export type Matching = (typeof MATCHINGS)[number];

/** Whether `typed` can be cut into pieces that begin successive words. With `leap`, words may be passed over. */
function spellsWords(typed: string, words: readonly string[], leap: boolean): boolean {
  let reached = new Set([0]);
  for (const word of words) {
    const next = new Set(leap ? reached : []);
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

/** Whether the pieces begin successive words. With `leap`, words may be passed over. */
function beginWords(pieces: readonly string[], words: readonly string[], leap: boolean): boolean {
  let matched = 0;
  for (const word of words) {
    if (word.startsWith(pieces[matched]!)) matched++;
    else if (!leap) return false;
    if (matched === pieces.length) return true;
  }
  return false;
}

/** A test of a target's text against what the user typed. `separators` is the source of a regular expression. */
export function matcher(typed: string, matching: Matching, separators: string): (text: string) => boolean {
  const groups = fold(typed).split(/\s+/).filter(Boolean);
  if (matching === 'contains') {
    return (text) => {
      const folded = fold(text);
      return groups.every((group) => folded.includes(group));
    };
  }
  const separator = new RegExp(separators, 'g');
  const wordsOf = (text: string) => fold(text.replace(separator, ' ')).split(/\s+/).filter(Boolean);
  const pieces = wordsOf(typed);
  const leap = matching === 'wordstartswith';
  if (!pieces.length) return () => true;
  return (text) =>
    pieces.length === 1 ? spellsWords(pieces[0]!, wordsOf(text), leap) : beginWords(pieces, wordsOf(text), leap);
}

/** What a user who is typing `text`, and has got as far as `typed`, would type next. */
export function restOfText(typed: string, text: string): string {
  const last = fold(typed).trimEnd().split(/\s+/).at(-1) ?? '';
  const folded = fold(text);
  for (let length = last.length; length > 0; length--) {
    const piece = last.slice(-length);
    const atWordStart = ` ${folded}`.indexOf(` ${piece}`);
    const start = atWordStart >= 0 ? atWordStart : folded.indexOf(piece);
    if (start >= 0) return folded.slice(start + length);
  }
  return '';
}
