import {
  after,
  before,
  between,
  type Buffer,
  caretAt,
  columnOf,
  inLine,
  lineEnd,
  lineStart,
  type Span,
  spansOf,
} from './buffer';
import { isIn, namesOf } from './tables';

type Move = (text: string, at: number) => number;

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

const startOf =
  (pattern: RegExp): Move =>
  (text, at) =>
    spansOf(text.slice(0, at), pattern).at(-1)?.start ?? 0;
const wordStart = startOf(WORD);
const wordEnd: Move = (text, at) => spansOf(text.slice(at), WORD, at)[0]?.end ?? text.length;

const MOVES = {
  'backward-char': before,
  'forward-char': after,
  'backward-word': wordStart,
  'forward-word': wordEnd,
  'beginning-of-line': lineStart,
  'end-of-line': lineEnd,
  'previous-line': (text, at) => inLine(text, at, -1, columnOf(text, at)),
  'next-line': (text, at) => inLine(text, at, 1, columnOf(text, at)),
} satisfies Record<string, Move>;

const upTo =
  (move: Move) =>
  (text: string, at: number): Span =>
    between(at, move(text, at));

/** At the edge of a line, those that reach for that edge take the line break. */
const DELETIONS = {
  'backward-delete-char': upTo(before),
  'delete-char': upTo(after),
  'backward-kill-word': upTo(wordStart),
  'kill-word': upTo(wordEnd),
  'unix-word-rubout': upTo(startOf(/\S+/g)),
  'backward-kill-line': upTo((text, at) => Math.min(lineStart(text, at), before(text, at))),
  'kill-line': upTo((text, at) => Math.max(lineEnd(text, at), after(text, at))),
  'kill-whole-line': (text: string, at: number) => between(lineStart(text, at), after(text, lineEnd(text, at))),
};

type Rewrite = (text: string, at: number) => [Span, string] | undefined;

const recase =
  (change: (words: string) => string): Rewrite =>
  (text, at) => [between(at, wordEnd(text, at)), change(text.slice(at, wordEnd(text, at)))];

function swap(text: string, first: Span, second: Span): ReturnType<Rewrite> {
  const [left, right] = [text.slice(first.start, first.end), text.slice(second.start, second.end)];
  return [between(first.start, second.end), right + text.slice(first.end, second.start) + left];
}

const REWRITES = {
  'upcase-word': recase((words) => words.toUpperCase()),
  'downcase-word': recase((words) => words.toLowerCase()),
  'capitalize-word': recase((words) => words.toLowerCase().replace(/[\p{L}\p{N}]/u, (first) => first.toUpperCase())),
  'transpose-chars'(text, at) {
    const middle = at === lineEnd(text, at) ? before(text, at) : at;
    if (middle <= lineStart(text, at)) return undefined;
    return swap(text, between(before(text, middle), middle), between(middle, after(text, middle)));
  },
  'transpose-words'(text, at) {
    const [first, second] = spansOf(text.slice(0, wordEnd(text, at)), WORD).slice(-2);
    return first && second && swap(text, first, second);
  },
} satisfies Record<string, Rewrite>;

export const READLINE_ACTIONS = [
  ...namesOf(MOVES),
  ...namesOf(DELETIONS),
  ...namesOf(REWRITES),
  'yank',
  'undo',
  'redo',
] as const;
export type ReadlineAction = (typeof READLINE_ACTIONS)[number];

/** The editing commands of GNU Readline, under its names. */
export class Readline {
  private killed = '';
  /** How the last kill left the field. One that starts from there adds to what was killed. */
  private afterKill: { text: string; at: number } | undefined;

  run(buffer: Buffer, action: ReadlineAction): void {
    const [text, selection] = [buffer.text(), buffer.selection()];
    const { afterKill } = this;
    this.afterKill = undefined;
    if (isIn(MOVES, action)) {
      const backward = /^(back|begin|prev)/.test(action);
      buffer.select(caretAt(MOVES[action](text, backward ? selection.start : selection.end)));
    } else if (isIn(DELETIONS, action)) {
      const span = selection.end > selection.start ? selection : DELETIONS[action](text, selection.start);
      buffer.replace(span, '');
      if (action.endsWith('-char') || span.start === span.end) return;
      const kept = afterKill?.text === text && afterKill.at === selection.start ? this.killed : '';
      const taken = text.slice(span.start, span.end);
      this.killed = span.start < selection.start ? taken + kept : kept + taken;
      this.afterKill = { text: buffer.text(), at: span.start };
    } else if (isIn(REWRITES, action)) {
      const edit = REWRITES[action](text, selection.start);
      if (edit) buffer.replace(...edit);
    } else if (action !== 'yank') {
      buffer.history(action);
    } else if (this.killed) {
      buffer.replace(selection, this.killed);
    }
  }
}
