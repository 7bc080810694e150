import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** Escapes, comments, strings and URLs, in which braces and quotes are not syntax. */
const NON_SYNTAX = /\\.|\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"')]*\)/gs;

/** A browser ignores invalid CSS silently, so this reports the mistakes that are easy to make on one line. */
export function checkCss(css: string): void {
  const syntax = css.replace(NON_SYNTAX, '');
  let depth = 0;
  for (const [brace] of syntax.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) break;
  }
  if (depth !== 0 || /["']|\/\*/.test(syntax)) fail('style.unbalanced', { css: shortenForMessage(css) });
  if (!/^\s*(@|[^\s{][^{]*\{)/.test(syntax)) fail('style.noRule', { css: shortenForMessage(css) });
}
