import { chunk } from '@/lib/core/frame/chunk';
import type { FindQuery } from './query';
import { scanRegex } from './regex';

/** The RE2 engine is large, so it has a chunk of its own. Only chunks in the same frame can use this one. */
export const regex = chunk('regex', () => ({
  scan: ({ text, query }: { text: string; query: FindQuery }) => scanRegex(text, query),
}));

export type RegexChunk = typeof regex;
