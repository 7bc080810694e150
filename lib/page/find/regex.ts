import { RE2JS } from 're2js';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { Scan } from './matches';
import type { Query } from './query';

/** One search of a line takes up to its length times the size of the expression, and cannot be interrupted. */
const MOST_STEPS = 400_000;
const MOST_INSTRUCTIONS = 1000;

function compile({ source, ignoreCase }: Query): RE2JS {
  if (source.length > MOST_INSTRUCTIONS) fail('find.tooComplex');
  let compiled;
  try {
    compiled = RE2JS.compile(source, RE2JS.LOOKBEHINDS | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0));
  } catch (error) {
    if (/\(\?[=!]|\\[1-9]/.test(source)) fail('find.backtracks');
    fail('find.badRegex', { cause: messageOf(error).replace('error parsing regexp: ', '') });
  }
  return compiled.programSize() > MOST_INSTRUCTIONS ? fail('find.tooComplex') : compiled;
}

/** Searches line by line with RE2, which never backtracks, so no expression can run away. */
export function* scanRegex(text: string, query: Query): Scan {
  const compiled = compile(query);
  const longest = Math.floor(MOST_STEPS / compiled.programSize());
  // A line that is too long is cut, after a space if it has one.
  const letter = '[^\\n\\u2029]';
  const lines = new RegExp(
    `${letter}{1,${longest}}(?!${letter})|${letter}{1,${longest}} |${letter}{1,${longest}}`,
    'g',
  );
  for (const { index, 0: line } of text.matchAll(lines)) {
    const matcher = compiled.matcher(line);
    while (matcher.find())
      yield matcher.end() > matcher.start() ? [index + matcher.start(), index + matcher.end()] : undefined;
    yield;
  }
}
