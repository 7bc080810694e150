import type { Query } from './query';

/** From a match's first character to just after its last. */
export type Match = [start: number, end: number];
/** Yields each match, and nothing now and then, so that the caller can pause. */
export type Scan = Generator<Match | undefined, void>;

export function* scanLiteral(text: string, { source, ignoreCase }: Query): Scan {
  for (const { index, 0: found } of text.matchAll(new RegExp(source, ignoreCase ? 'giu' : 'gu')))
    yield [index, index + found.length];
}
