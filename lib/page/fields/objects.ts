import { caretAt, lineEnd, lineStart, type Span, spansOf } from './buffer';
import { BIG_WORD, BRACKETS, type Origin, unmatched, WORD } from './motions';
import type { Region } from './region';

/** From pieces that alternate between content and gap: `count` of them, or `count` of content with one side's gap. */
function fromPieces({ text, at, count }: Origin, pieces: Span[], around: boolean): Span | undefined {
  const isGap = (piece: Span | undefined): piece is Span => !!piece && !text.slice(piece.start, piece.end).trim();
  let first = pieces.findIndex(({ end }) => end > at);
  if (first < 0) return undefined;
  let last = first - 1;
  for (; count > 0 && last < pieces.length - 1; count--) last += around && isGap(pieces[last + 1]) ? 2 : 1;
  if (around && !isGap(pieces[first])) {
    if (isGap(pieces[last + 1])) last++;
    else if (first > 1 && isGap(pieces[first - 1])) first--;
  }
  return { start: pieces[first]?.start ?? at, end: (pieces[last] ?? pieces.at(-1))?.end ?? at };
}

function inThisLine(origin: Origin, content: RegExp, around: boolean): Span | undefined {
  const { text, at } = origin;
  const start = lineStart(text, at);
  if (start === lineEnd(text, at)) return caretAt(at);
  const pattern = new RegExp(`\\s+|${content.source}`, 'gu');
  return fromPieces(origin, spansOf(text.slice(start, lineEnd(text, at)), pattern, start), around);
}

function paragraph(origin: Origin, around: boolean): Region | undefined {
  const span = fromPieces(origin, spansOf(`${origin.text}\n`, /\n+|(?:[^\n]+\n)+/g), around);
  return span && { start: span.start, end: span.end - 1, lines: true };
}

function quoted({ text, at }: Origin, quote: string, around: boolean): Span | undefined {
  const offset = lineStart(text, at);
  const pattern = new RegExp(`${quote}(?:\\\\.|[^\\\\${quote}])*${quote}`, 'g');
  const span = spansOf(text.slice(offset, lineEnd(text, at)), pattern, offset).find(({ end }) => end > at);
  if (!span || !around) return span && { start: span.start + 1, end: span.end - 1 };
  const trailing = text.slice(span.end).search(/[^ \t]|$/);
  const start = trailing ? span.start : offset + text.slice(offset, span.start).trimEnd().length;
  return { start, end: span.end + trailing };
}

function bracketed({ text, at, count }: Origin, pair: string, around: boolean): Region | undefined {
  let open: number | undefined = text[at] === pair[1] ? at : at + 1;
  for (let level = 0; level < count && open !== undefined; level++) open = unmatched(text, open - 1, pair, -1);
  // Outside any pair, the next one is meant.
  if (count === 1) open ??= text.indexOf(pair.charAt(0), at);
  const close = open === undefined || open < 0 ? undefined : unmatched(text, open + 1, pair, 1);
  if (open === undefined || close === undefined) return undefined;
  if (around) return { start: open, end: close + 1 };
  const block = /^\n[^]*\n[ \t]*$/.test(text.slice(open + 1, close));
  return block ? { start: open + 2, end: lineStart(text, close) - 1, lines: true } : { start: open + 1, end: close };
}

const SENTENCE = /\S.*?(?:[.!?]+[)\]"']*(?=\s|$)|[。！？]+|$)/u;
const PAIR_NAMES: Record<string, string | undefined> = { b: '(', B: '{' };

/** The text object that the origin's character names, as after Vim's `i` or `a`. */
export function textObject(origin: Origin, around: boolean): Region | undefined {
  const name = PAIR_NAMES[origin.character] ?? origin.character;
  if (name.length !== 1) return undefined;
  const content = { w: WORD, W: BIG_WORD, s: SENTENCE }[name];
  if (content) return inThisLine(origin, content, around);
  if (name === 'p') return paragraph(origin, around);
  if ('"\'`'.includes(name)) return quoted(origin, name, around);
  const pair = BRACKETS.find((one) => one.includes(name));
  return pair === undefined ? undefined : bracketed(origin, pair, around);
}
