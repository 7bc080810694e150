import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

/** The place before the latest jump goes by two names, as in Vim. */
export const isPrevious = (name: string): boolean => name === "'" || name === '`';
export const isGlobal = (name: string): boolean => /^\p{Lu}$/u.test(name);

export function checkName(name: string): string {
  return /^[\p{L}\p{N}]$/u.test(name) ? name : fail('mark.badName', { name: clip(name) });
}

/** The test for a list of names such as `a b`, `aB1` or `p-z`. */
export function nameFilter(list: string): (name: string) => boolean {
  const spans = [...list.matchAll(/(\S)(?:-(\S))?/gu)].map(([whole, first = '', last = first]) => {
    if (checkName(first) > checkName(last) || isGlobal(first) !== isGlobal(last)) fail('mark.badSpan', { span: whole });
    return { first, last };
  });
  return (name) => spans.some(({ first, last }) => first <= name && name <= last);
}
