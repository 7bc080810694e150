import { graphemesOf } from '@/lib/core/text/graphemes';

export interface Span {
  start: number;
  end: number;
}

/** A field's content as plain text, with `\n` between its lines. */
export interface Buffer {
  text(): string;
  selection(): Span;
  select(span: Span): void;
  /** Leaves the caret after the new text. */
  replace(span: Span, text: string): void;
  history(direction: 'undo' | 'redo'): void;
}

export type View = Pick<Buffer, 'text' | 'selection' | 'select'>;

export const caretAt = (at: number): Span => ({ start: at, end: at });
export const between = (a: number, b: number): Span => ({ start: Math.min(a, b), end: Math.max(a, b) });

/** No character that a keyboard or an emoji picker makes has more code units. */
const LONGEST_CHARACTER = 64;

export function characters(text: string): string[] {
  return Array.from(graphemesOf(text), ({ segment }) => segment);
}

/** Where the character at this index ends. An accent or the rest of an emoji is part of it. */
export function after(text: string, at: number): number {
  return at + (graphemesOf(text.slice(at, at + LONGEST_CHARACTER)).containing(0)?.segment.length ?? 0);
}

export function before(text: string, at: number): number {
  const tail = text.slice(Math.max(0, at - LONGEST_CHARACTER), at);
  return at - (graphemesOf(tail).containing(tail.length - 1)?.segment.length ?? 0);
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

export function lineEnd(text: string, at: number): number {
  const index = text.indexOf('\n', at);
  return index < 0 ? text.length : index;
}

export function firstNonBlank(text: string, at: number): number {
  const start = lineStart(text, at);
  return start + text.slice(start, lineEnd(text, at)).search(/\S|$/);
}

export function columnOf(text: string, at: number): number {
  return characters(text.slice(lineStart(text, at), at)).length;
}

/** The place at a column, some lines down or up, or as near to that as the text allows. */
export function inLine(text: string, at: number, lines: number, column: number): number {
  let start = lineStart(text, at);
  for (; lines > 0 && lineEnd(text, start) < text.length; lines--) start = lineEnd(text, start) + 1;
  for (; lines < 0 && start > 0; lines++) start = lineStart(text, start - 1);
  const line = characters(text.slice(start, lineEnd(text, start)));
  return start + line.slice(0, column).join('').length;
}

export function spansOf(text: string, pattern: RegExp, offset = 0): Span[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));
}
