import { after, before, between, type Buffer, caretAt, firstNonBlank, lineEnd, lineStart } from './buffer';
import { MOTIONS, type Origin } from './motions';
import type { Region } from './region';

/** Edits the text, and returns where the caret belongs. */
type Change = (buffer: Buffer, origin: Origin) => number;

function insert(buffer: Buffer, at: number, text: string): number {
  buffer.replace(caretAt(at), text);
  return at;
}

/** The ways into insert mode. */
export const INSERTS = {
  insert: (_, { at }) => at,
  append: (_, { text, at }) => Math.min(after(text, at), lineEnd(text, at)),
  'insert-line': (_, { text, at }) => firstNonBlank(text, at),
  'append-line': (_, { text, at }) => lineEnd(text, at),
  'open-below': (buffer, { text, at }) => insert(buffer, lineEnd(text, at), '\n') + 1,
  'open-above': (buffer, { text, at }) => insert(buffer, lineStart(text, at), '\n'),
} satisfies Record<string, Change>;

/** As with the clipboard in Vim, a text that ends in a line break is whole lines. */
const put =
  (behind: boolean): Change =>
  (buffer, origin) => {
    const { text, at, count, character: pasted } = origin;
    const all = pasted.repeat(count);
    if (!pasted.endsWith('\n')) {
      const start = insert(buffer, behind ? INSERTS.append(buffer, origin) : at, all);
      return all.includes('\n') ? start : start + before(all, all.length);
    }
    const start = behind
      ? insert(buffer, lineEnd(text, at), `\n${all.slice(0, -1)}`) + 1
      : insert(buffer, lineStart(text, at), all);
    return start + firstNonBlank(all, 0);
  };

const otherCase = (letter: string): string =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

export const CHANGES = {
  put: put(true),
  'put-before': put(false),

  replace(buffer, origin) {
    const { text, at, count, character } = origin;
    if (!character || MOTIONS.right({ ...origin, count: count - 1 }).at >= lineEnd(text, at)) return at;
    buffer.replace(between(at, MOTIONS.right(origin).at), character === '\n' ? character : character.repeat(count));
    return character === '\n' ? at + 1 : at + character.length * (count - 1);
  },

  'toggle-case'(buffer, origin) {
    const { text, at } = origin;
    const end = MOTIONS.right(origin).at;
    const toggled = text.slice(at, end).replace(/\p{L}/gu, otherCase);
    buffer.replace(between(at, end), toggled);
    return at + toggled.length;
  },

  join(buffer, { text, at, count }) {
    const start = lineStart(text, at);
    const lines = text.slice(start).split('\n', Math.max(2, count));
    const [first = '', ...rest] = lines;
    let [joined, seam] = [first, at - start];
    for (const line of rest) {
      seam = joined.length;
      joined += (/\S$/.test(joined) && /^\s*[^\s)]/.test(line) ? ' ' : '') + line.trimStart();
    }
    buffer.replace(between(start + first.length, start + lines.join('\n').length), joined.slice(first.length));
    return start + seam;
  },
} satisfies Record<string, Change>;

/** Deletes a region, and returns where the caret belongs. */
export function remove(buffer: Buffer, text: string, { start, end, lines }: Region): number {
  if (!lines) return (buffer.replace({ start, end }, ''), start);
  // The last line has no break of its own, so the one before it goes.
  const span = end < text.length ? between(start, end + 1) : between(Math.max(0, start - 1), end);
  buffer.replace(span, '');
  return firstNonBlank(text.slice(0, span.start) + text.slice(span.end), span.start);
}
