import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

const OPAQUE = /\\.|\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"')]*\)/gs;

/** A browser drops bad CSS without a word, so the slips that are easy to make on one line are caught here. */
export function checkCss(css: string): void {
  const syntax = css.replace(OPAQUE, '');
  let depth = 0;
  for (const [brace] of syntax.matchAll(/[{}]/g)) if ((depth += brace === '{' ? 1 : -1) < 0) break;
  if (depth !== 0 || /["']|\/\*/.test(syntax)) fail('style.unbalanced', { css: clip(css) });
  if (!/^\s*(@|[^\s{][^{]*\{)/.test(syntax)) fail('style.noRule', { css: clip(css) });
}
