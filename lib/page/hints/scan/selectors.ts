import { fail } from '@/lib/core/i18n/errors';

/** In 'hinttags', stands for the targets that Vimana finds by itself. */
export const AUTO = 'auto';

function isBalanced(selector: string): boolean {
  const bare = selector.replace(/\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '');
  return !/["']/.test(bare) && bare.split(/[([]/).length === bare.split(/[)\]]/).length;
}

/** The selectors in a list option, whose commas also split those like `:is(a, b)`. */
export function selectorsOf(items: readonly string[]): string[] {
  const selectors: string[] = [];
  let open: string[] = [];
  for (const item of items) {
    open.push(item);
    if (!isBalanced(open.join(','))) continue;
    selectors.push(open.join(',').trim());
    open = [];
  }
  if (open.length) fail('hints.unbalanced', { selector: open.join(',') });
  return selectors.filter(Boolean);
}

/** No CSS selector begins as these do. */
export function isXPath(selector: string): boolean {
  return /^(\.?\/|\(|id\()/.test(selector);
}
