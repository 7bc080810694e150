import { escapeRegExp } from '@/lib/core/config/site-pattern';
import type { ImportSession } from './session';

/**
 * Replaces the peer's names for the page's address, title and selection in a shell line by our environment variables.
 * Where the peer pasted the text into the line, the variable is quoted so that it stays one word.
 */
export function translateShellLine(line: string, session: ImportSession): string {
  const { variables = {}, anyVariable } = session.peer;
  const names = Object.keys(variables).sort((a, b) => b.length - a.length);
  const patterns = names.map((name) =>
    name === '%' ? '(?<![\\w+%])%(?![\\w%])' : escapeRegExp(name) + (/\w$/.test(name) ? '(?!\\w)' : ''),
  );
  let quote = '';
  const translate = (token: string, offset: number): string => {
    if (token === quote) quote = '';
    else if (!quote && /^["']$/.test(token)) quote = token;
    if (!Object.hasOwn(variables, token)) return token;
    const name = `VIMANA_${variables[token]}`;
    const variable = /\w/.test(line[offset + token.length] ?? '') ? `\${${name}}` : `$${name}`;
    if (token.startsWith('$') || quote === '"') return variable;
    return quote ? `'"${variable}"'` : `"${variable}"`;
  };
  const translated = line.replace(new RegExp([...patterns, '\\\\.', '["\']'].join('|'), 'g'), translate);
  const [unknown] = anyVariable?.exec(translated) ?? [];
  if (unknown) session.addNote('noVariable', { name: unknown });
  return translated;
}
