import { foldForSearch } from '@/lib/core/text/fold';

const MAX_LENGTH = 220;
/** How much of a long text is kept before its first match. */
const LEAD_LENGTH = 60;

interface TextPiece {
  text: string;
  marked: boolean;
}

/** Splits a text into words and what is between them, and marks the words that are among the folded `matchedWords`. */
export function markWords(text: string, matchedWords: ReadonlySet<string>): TextPiece[] {
  return text
    .split(/([\p{L}\p{N}\p{M}]+)/u)
    .filter(Boolean)
    .map((piece) => ({ text: piece, marked: matchedWords.has(foldForSearch(piece)) }));
}

/** Cuts a long text at spaces, so that its first match stays in. */
export function shortenAroundMatch(text: string, matchedWords: ReadonlySet<string>): string {
  if (text.length <= MAX_LENGTH) return text;
  const pieces = markWords(text, matchedWords);
  const firstMatch = pieces.findIndex(({ marked }) => marked);
  const matchOffset = pieces.slice(0, Math.max(firstMatch, 0)).reduce((length, piece) => length + piece.text.length, 0);
  const start = matchOffset > LEAD_LENGTH ? text.lastIndexOf(' ', matchOffset - LEAD_LENGTH) + 1 : 0;
  const end = text.indexOf(' ', start + MAX_LENGTH);
  return `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}
