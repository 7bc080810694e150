import { fail } from '@/lib/core/i18n/errors';
import { reveal } from '@/lib/core/keys/literal';

/** Protecting page text leaves it without ASCII, so every run of other characters is taken for data. */
const TOKEN = /[^\0-\x7f]+|\$\(|[^]/g;

/**
 * Takes the page text out of a line for a Unix shell, and leaves references to variables that hold it. Following the
 * quotes only keeps each text one word: however wrong that goes, no text is in the line to be run.
 */
export function liftPageText(line: string): { line: string; env: Record<string, string> } {
  const env: Record<string, string> = {};
  const open: string[] = [];
  let escaped = false;
  const lifted = line.replace(TOKEN, (token) => {
    const quote = open.at(-1) === '(' ? '' : (open.at(-1) ?? '');
    const literal = escaped;
    escaped = !literal && token === '\\' && quote !== "'";
    if (token > '\x7f') {
      const name = `VIMANA_ARG${Object.keys(env).length + 1}`;
      env[name] = reveal(token);
      // A backslash before it must not escape our quote.
      return `${literal ? '\\' : ''}${quote}"$${name}"${quote}`;
    }
    if (literal) return token;
    if (token === quote || (token === ')' && open.at(-1) === '(')) open.pop();
    else if (token === '$(' && quote !== "'") open.push('(');
    else if (!quote && `'"(`.includes(token)) open.push(token);
    return token;
  });
  return { line: lifted, env };
}

/** cmd.exe parses what a variable expands to, and PowerShell ends a string at a typographic quote. */
export function refusePageText(line: string): string {
  return reveal(line) !== line || /[\u2018-\u201e]/.test(line) ? fail('shell.noPageText') : line;
}
