import { fail } from '@/lib/core/i18n/errors';

/** The item of 'hinttags' that stands for the targets that Vimana finds by itself. */
export const AUTO_SELECTOR = 'auto';

function isBalanced(selector: string): boolean {
  const unquoted = selector.replace(/\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '');
  return !/["']/.test(unquoted) && unquoted.split(/[([]/).length === unquoted.split(/[)\]]/).length;
}

/**
 * Returns the selectors in a list option. The option is split at every comma, so the pieces of a selector such as
 * `:is(a, b)` are joined again.
 */
export function parseSelectorList(items: readonly string[]): string[] {
  const selectors: string[] = [];
  let pendingParts: string[] = [];
  for (const item of items) {
    pendingParts.push(item);
    if (!isBalanced(pendingParts.join(','))) continue;
    selectors.push(pendingParts.join(',').trim());
    pendingParts = [];
  }
  if (pendingParts.length) fail('hints.unbalanced', { selector: pendingParts.join(',') });
  return selectors.filter(Boolean);
}

/** Recognises XPath by beginnings that no CSS selector has. */
export function isXPath(selector: string): boolean {
  return /^(\.?\/|\(|id\()/.test(selector);
}
