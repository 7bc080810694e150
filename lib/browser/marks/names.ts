import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** As in Vim, both the apostrophe and the backtick name the position before the latest jump. */
export const isPreviousJumpMark = (name: string): boolean => name === "'" || name === '`';
export const isGlobalMark = (name: string): boolean => /^\p{Lu}$/u.test(name);

export function validateMarkName(name: string): string {
  return /^[\p{L}\p{N}]$/u.test(name) ? name : fail('mark.badName', { name: shortenForMessage(name) });
}

/** Parses a list of names such as `a b`, `aB1` or `p-z` into a function that tells whether a name is in the list. */
export function parseMarkNameFilter(list: string): (name: string) => boolean {
  const spans = [...list.matchAll(/(\S)(?:-(\S))?/gu)].map(([whole, first = '', last = first]) => {
    if (validateMarkName(first) > validateMarkName(last) || isGlobalMark(first) !== isGlobalMark(last))
      fail('mark.badSpan', { span: whole });
    return { first, last };
  });
  return (name) => spans.some(({ first, last }) => first <= name && name <= last);
}
