import { RE2JS } from 're2js';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { MatchScan } from './matches';
import type { FindQuery } from './query';

/** Searching a line takes up to its length times the size of the expression in steps, and cannot be interrupted. */
const MAX_STEPS_PER_LINE = 400_000;
const MAX_INSTRUCTIONS = 1000;

function compile({ source, ignoreCase }: FindQuery): RE2JS {
  if (source.length > MAX_INSTRUCTIONS) fail('find.tooComplex');
  let compiled;
  try {
    compiled = RE2JS.compile(source, RE2JS.LOOKBEHINDS | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0));
  } catch (error) {
    if (/\(\?[=!]|\\[1-9]/.test(source)) fail('find.backtracks');
    fail('find.badRegex', { cause: messageOf(error).replace('error parsing regexp: ', '') });
  }
  return compiled.programSize() > MAX_INSTRUCTIONS ? fail('find.tooComplex') : compiled;
}

/** Searches line by line with RE2, which never backtracks, so no expression can take exponential time. */
export function* scanRegex(text: string, query: FindQuery): MatchScan {
  const compiled = compile(query);
  const maxLineLength = Math.floor(MAX_STEPS_PER_LINE / compiled.programSize());
  // A line that is too long is cut, after a space if it has one.
  const letter = '[^\\n\\u2029]';
  const lines = new RegExp(
    `${letter}{1,${maxLineLength}}(?!${letter})|${letter}{1,${maxLineLength}} |${letter}{1,${maxLineLength}}`,
    'g',
  );
  for (const { index, 0: line } of text.matchAll(lines)) {
    const matcher = compiled.matcher(line);
    while (matcher.find())
      yield matcher.end() > matcher.start() ? [index + matcher.start(), index + matcher.end()] : undefined;
    yield;
  }
}
