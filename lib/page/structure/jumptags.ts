import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { parseSelectorList } from '@/lib/page/hints/scan/selectors';

/** The kinds of element that `:jumpto` knows without 'jumptags'. */
export const BUILTIN_KINDS = ['heading', 'paragraph', 'code', 'table', 'image', 'field', 'result'] as const;
export type BuiltinKind = (typeof BUILTIN_KINDS)[number];

export const isBuiltinKind = (kind: string): kind is BuiltinKind => BUILTIN_KINDS.includes(kind as BuiltinKind);

/** The selectors of each kind that the items of 'jumptags' name. */
export function parseJumpTags(items: readonly string[]): Map<string, string[]> {
  const selectorsByKind = new Map<string, string[]>();
  for (const item of parseSelectorList(items)) {
    const [, kind, selector] = /^(\p{L}[\p{L}\p{N}_-]*):\s*(\S.*)$/su.exec(item) ?? [];
    if (!kind || !selector) fail('jumptags.invalid', { item: shortenForMessage(item) });
    selectorsByKind.set(kind, [...(selectorsByKind.get(kind) ?? []), selector]);
  }
  return selectorsByKind;
}

/** The built-in kinds, and then the user's own. */
export function kindsWith(items: readonly string[]): string[] {
  return [...new Set([...BUILTIN_KINDS, ...parseJumpTags(items).keys()])];
}
