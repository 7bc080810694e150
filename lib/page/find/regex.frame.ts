import { chunk } from '@/lib/core/frame/chunk';
import type { Query } from './query';
import { scanRegex } from './regex';

/** The engine is large, so it has a chunk of its own. For chunks in this frame only. */
export const regex = chunk('regex', () => ({
  scan: ({ text, query }: { text: string; query: Query }) => scanRegex(text, query),
}));

export type RegexChunk = typeof regex;
