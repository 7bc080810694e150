import type { SearchEngine } from '@/lib/browser/open/engines';
import { quoteWord } from '@/lib/core/ex/reader';

export type KeyedEngine = [keyword: string, engine: SearchEngine];

/** An empty keyword stands for the browser's own engine. */
export const buildDefaultLine = (keyword: string): string =>
  keyword ? `set defsearch=${quoteWord(keyword)}` : 'set defsearch&';

const buildDeleteLine = (keyword: string): string => `delsearchengine ${quoteWord(keyword)}`;

export function buildEngineLine([keyword, { url, description, suggest }]: KeyedEngine): string {
  const flags = Object.entries({ description, suggest }).flatMap(([name, value]) =>
    value ? `-${name}=${quoteWord(value)}` : [],
  );
  return ['searchengine', ...flags, quoteWord(keyword), quoteWord(url)].join(' ');
}

/**
 * Returns the Ex lines that replace the engine `oldKeyword` by `next`, or remove it. If it was the default engine, the
 * default follows, because searches would fail with a default that does not exist.
 */
export function buildReplacementLines(
  oldKeyword: string,
  next: KeyedEngine | undefined,
  defaultKeyword: string,
): string[] {
  if (next?.[0] === oldKeyword) return [buildEngineLine(next)];
  return [
    buildDeleteLine(oldKeyword),
    ...(next ? [buildEngineLine(next)] : []),
    ...(oldKeyword === defaultKeyword ? [buildDefaultLine(next?.[0] ?? '')] : []),
  ];
}
