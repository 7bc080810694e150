import type { FindQuery } from './query';

/** The offsets of a match's first character and of the position after its last character. */
export type TextMatch = [start: number, end: number];
/** Yields each match. It may also yield undefined, which gives the caller a chance to pause. */
export type MatchScan = Generator<TextMatch | undefined, void>;

export function* scanLiteral(text: string, { source, ignoreCase }: FindQuery): MatchScan {
  for (const { index, 0: found } of text.matchAll(new RegExp(source, ignoreCase ? 'giu' : 'gu')))
    yield [index, index + found.length];
}
