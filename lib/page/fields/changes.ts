import {
  caretAt,
  type FieldBuffer,
  firstNonBlank,
  lineEnd,
  lineStart,
  nextCharIndex,
  previousCharIndex,
  spanBetween,
} from './buffer';
import { type MotionInput, MOTIONS } from './motions';
import type { OperatorRegion } from './region';

/** Edits the text, and returns where the caret belongs. */
type FieldEdit = (buffer: FieldBuffer, input: MotionInput) => number;

function insert(buffer: FieldBuffer, at: number, text: string): number {
  buffer.replace(caretAt(at), text);
  return at;
}

/** The actions that enter insert mode. */
export const INSERTS = {
  insert: (_, { at }) => at,
  append: (_, { text, at }) => Math.min(nextCharIndex(text, at), lineEnd(text, at)),
  'insert-line': (_, { text, at }) => firstNonBlank(text, at),
  'append-line': (_, { text, at }) => lineEnd(text, at),
  'open-below': (buffer, { text, at }) => insert(buffer, lineEnd(text, at), '\n') + 1,
  'open-above': (buffer, { text, at }) => insert(buffer, lineStart(text, at), '\n'),
} satisfies Record<string, FieldEdit>;

/** As with the clipboard in Vim, a text that ends in a line break is put as whole lines. */
const createPut =
  (afterCaret: boolean): FieldEdit =>
  (buffer, input) => {
    const { text, at, count, character: pasted } = input;
    const all = pasted.repeat(count);
    if (!pasted.endsWith('\n')) {
      const start = insert(buffer, afterCaret ? INSERTS.append(buffer, input) : at, all);
      return all.includes('\n') ? start : start + previousCharIndex(all, all.length);
    }
    const start = afterCaret
      ? insert(buffer, lineEnd(text, at), `\n${all.slice(0, -1)}`) + 1
      : insert(buffer, lineStart(text, at), all);
    return start + firstNonBlank(all, 0);
  };

const otherCase = (letter: string): string =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

export const CHANGES = {
  put: createPut(true),
  'put-before': createPut(false),

  replace(buffer, input) {
    const { text, at, count, character } = input;
    if (!character || MOTIONS.right({ ...input, count: count - 1 }).at >= lineEnd(text, at)) return at;
    buffer.replace(spanBetween(at, MOTIONS.right(input).at), character === '\n' ? character : character.repeat(count));
    return character === '\n' ? at + 1 : at + character.length * (count - 1);
  },

  'toggle-case'(buffer, input) {
    const { text, at } = input;
    const end = MOTIONS.right(input).at;
    const toggled = text.slice(at, end).replace(/\p{L}/gu, otherCase);
    buffer.replace(spanBetween(at, end), toggled);
    return at + toggled.length;
  },

  join(buffer, { text, at, count }) {
    const start = lineStart(text, at);
    const lines = text.slice(start).split('\n', Math.max(2, count));
    const [first = '', ...rest] = lines;
    let [joined, lastJoinAt] = [first, at - start];
    for (const line of rest) {
      lastJoinAt = joined.length;
      joined += (/\S$/.test(joined) && /^\s*[^\s)]/.test(line) ? ' ' : '') + line.trimStart();
    }
    buffer.replace(spanBetween(start + first.length, start + lines.join('\n').length), joined.slice(first.length));
    return start + lastJoinAt;
  },
} satisfies Record<string, FieldEdit>;

/** Deletes a region, and returns where the caret belongs. */
export function deleteRegion(buffer: FieldBuffer, text: string, { start, end, lines }: OperatorRegion): number {
  if (!lines) {
    buffer.replace({ start, end }, '');
    return start;
  }
  // The last line has no line break of its own, so the line break before it is deleted.
  const span = end < text.length ? spanBetween(start, end + 1) : spanBetween(Math.max(0, start - 1), end);
  buffer.replace(span, '');
  return firstNonBlank(text.slice(0, span.start) + text.slice(span.end), span.start);
}
