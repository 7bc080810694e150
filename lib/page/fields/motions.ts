import { after, before, firstNonBlank, inLine, lineEnd, lineStart, spansOf } from './buffer';

/** Where a motion starts, and what qualifies it. */
export interface Origin {
  text: string;
  at: number;
  count: number;
  /** The count was typed. */
  counted: boolean;
  /** The column that moves up and down try to keep. */
  column: number;
  character: string;
  /** It repeats a search, so it must not stop short of the character that it is already next to. */
  again?: boolean;
}

/** Where a motion ends. An operator takes the text up to there, that character too, or whole lines. */
export interface Target {
  at: number;
  kind?: 'inclusive' | 'lines';
}

type Motion = (origin: Origin) => Target | undefined;

export const WORD = /[\p{L}\p{M}\p{N}_]+|[^\s\p{L}\p{M}\p{N}_]+/gu;
export const BIG_WORD = /\S+/gu;
const EMPTY_LINE = /^$/gm;

/** For `w` and `b`, an empty line is a word. */
const startsOf = (text: string, word: RegExp): number[] =>
  spansOf(text, new RegExp(`${word.source}|${EMPTY_LINE.source}`, 'gmu')).map(({ start }) => start);

const nextWord =
  (word: RegExp): Motion =>
  ({ text, at, count }) => ({ at: startsOf(text, word).filter((start) => start > at)[count - 1] ?? text.length });

const previousWord =
  (word: RegExp): Motion =>
  ({ text, at, count }) => ({
    at:
      startsOf(text, word)
        .filter((start) => start < at)
        .at(-count) ?? 0,
  });

/** The end of the count-th word that ends beyond an index. */
export function endOfWord({ text, count }: Origin, word: RegExp, beyond: number): Target {
  const end = spansOf(text, word).filter((span) => span.end > beyond)[count - 1]?.end ?? text.length;
  return { at: before(text, end), kind: 'inclusive' };
}

function vertically({ text, at, column }: Origin, lines: number): Target | undefined {
  const to = inLine(text, at, lines, column);
  return lineStart(text, to) === lineStart(text, at) ? undefined : { at: to, kind: 'lines' };
}

const toLine = (text: string, number: number): Target => ({
  at: firstNonBlank(text, inLine(text, 0, number - 1, 0)),
  kind: 'lines',
});

function sideways({ text, at, count }: Origin, step: typeof after, edge: number): Target {
  for (; count > 0 && at !== edge; count--) at = step(text, at);
  return { at };
}

const search =
  (forward: boolean, short: boolean): Motion =>
  ({ text, at, count, character, again }) => {
    const step = forward ? after : before;
    const [start, end] = [lineStart(text, at), lineEnd(text, at)];
    if (short && again && count === 1) at = step(text, at);
    for (; count > 0; count--) {
      const from = forward ? after(text, at) : at - 1;
      at = forward ? text.indexOf(character, from) : text.lastIndexOf(character, from);
      if (!character || from < start || at < start || at >= end) return undefined;
    }
    if (short) at = (forward ? before : after)(text, at);
    return forward ? { at, kind: 'inclusive' } : { at };
  };

export const BRACKETS = ['()', '[]', '{}', '<>'];

/** The first bracket of a pair, from an index on, that nothing on the way accounts for. */
export function unmatched(text: string, from: number, pair: string, direction: 1 | -1): number | undefined {
  const [opening, wanted] = direction > 0 ? pair : [pair[1], pair[0]];
  for (let at = from, depth = 0; at >= 0 && at < text.length; at += direction) {
    if (text[at] === opening) depth++;
    else if (text[at] === wanted && depth-- === 0) return at;
  }
  return undefined;
}

function matchingBracket({ text, at }: Origin): Target | undefined {
  const offset = text.slice(at, lineEnd(text, at)).search(/[()[\]{}]/);
  const bracket = text.charAt(at + offset);
  const pair = offset < 0 ? undefined : BRACKETS.find((one) => one.includes(bracket));
  const direction = pair?.startsWith(bracket) ? 1 : -1;
  const found = pair === undefined ? undefined : unmatched(text, at + offset + direction, pair, direction);
  return found === undefined ? undefined : { at: found, kind: 'inclusive' };
}

export const SEARCHES = {
  find: search(true, false),
  'find-back': search(false, false),
  till: search(true, true),
  'till-back': search(false, true),
};

export const MOTIONS = {
  left: (origin) => sideways(origin, before, lineStart(origin.text, origin.at)),
  right: (origin) => sideways(origin, after, lineEnd(origin.text, origin.at)),
  up: (origin) => vertically(origin, -origin.count),
  down: (origin) => vertically(origin, origin.count),
  word: nextWord(WORD),
  'word-back': previousWord(WORD),
  'word-end': (origin) => endOfWord(origin, WORD, after(origin.text, origin.at)),
  bigword: nextWord(BIG_WORD),
  'bigword-back': previousWord(BIG_WORD),
  'bigword-end': (origin) => endOfWord(origin, BIG_WORD, after(origin.text, origin.at)),
  'line-start': ({ text, at }) => ({ at: lineStart(text, at) }),
  'line-text': ({ text, at }) => ({ at: firstNonBlank(text, at) }),
  'line-end': ({ text, at, count }) => ({ at: inLine(text, at, count - 1, Infinity) }),
  top: ({ text, count }) => toLine(text, count),
  bottom: ({ text, count, counted }) => toLine(text, counted ? count : Infinity),
  paragraph: ({ text, at, count }) => ({
    at: spansOf(text, /(?<=[^\n]\n)$/gm).filter(({ start }) => start > at)[count - 1]?.start ?? text.length,
  }),
  'paragraph-back': ({ text, at, count }) => ({
    at:
      spansOf(text, /^(?=\n[^\n])/gm)
        .filter(({ start }) => start < at)
        .at(-count)?.start ?? 0,
  }),
  bracket: matchingBracket,
  ...SEARCHES,
} satisfies Record<string, Motion>;
