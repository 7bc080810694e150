import path from 'node:path';
import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { type Platform, readVariable } from '../platform.js';

/** Protected page text contains no ASCII, so every run of non-ASCII characters is treated as data. */
const TOKEN = /[^\0-\x7f]+|\$\(|[^]/g;

/**
 * Moves the page text in a line for a Unix shell into environment variables, and puts references to those variables in
 * its place. Quotes are tracked only to keep each text one word. Even if that tracking goes wrong, the line that the
 * shell runs contains no page text.
 */
export function movePageTextToEnv(line: string): { line: string; env: Record<string, string> } {
  const env: Record<string, string> = {};
  const openDelimiters: string[] = [];
  let escapesNext = false;
  const rewritten = line.replace(TOKEN, (token) => {
    const quote = openDelimiters.at(-1) === '(' ? '' : (openDelimiters.at(-1) ?? '');
    const isEscaped = escapesNext;
    escapesNext = !isEscaped && token === '\\' && quote !== "'";
    if (token > '\x7f') {
      const name = `VIMANA_ARG${Object.keys(env).length + 1}`;
      env[name] = unprotectText(token);
      // If a backslash precedes the text, a second one keeps it from escaping the quote that is inserted here.
      return `${isEscaped ? '\\' : ''}${quote}"$${name}"${quote}`;
    }
    if (isEscaped) return token;
    if (token === quote || (token === ')' && openDelimiters.at(-1) === '(')) openDelimiters.pop();
    else if (token === '$(' && quote !== "'") openDelimiters.push('(');
    else if (!quote && `'"(`.includes(token)) openDelimiters.push(token);
    return token;
  });
  return { line: rewritten, env };
}

/**
 * Fails if a line for a Windows shell contains page text or a typographic quote. Neither can be passed safely: cmd.exe
 * parses what a variable expands to, and PowerShell ends a string at a typographic quote.
 */
export function refusePageText(line: string): string {
  return unprotectText(line) !== line || /[\u2018-\u201e]/.test(line) ? fail('shell.noPageText') : line;
}

interface ShellCommand {
  argv: string[];
  /** The variables that hold the line's page text. */
  variables?: Record<string, string>;
  /** cmd.exe does not undo the quoting that other programs expect. */
  windowsVerbatimArguments?: boolean;
}

/** The command that runs a line. `shell` and `flags` are the user's options, and are empty by default. */
export function shellCommand(
  { line, shell, flags }: { line: string; shell: string[]; flags: string[] },
  platform: Platform,
): ShellCommand {
  const defaultShell =
    platform.os === 'win32'
      ? readVariable('ComSpec', platform) || 'cmd.exe'
      : readVariable('SHELL', platform) || '/bin/sh';
  const [program = defaultShell, ...args] = shell;
  const name = path.win32.parse(program).name.toLowerCase();
  const argv = (...defaultFlags: string[]): string[] => [
    program,
    ...args,
    ...(flags.length > 0 ? flags : defaultFlags),
  ];
  if (name === 'cmd')
    return { argv: [...argv('/d', '/s', '/c'), `"${refusePageText(line)}"`], windowsVerbatimArguments: true };
  if (name === 'powershell' || name === 'pwsh') return { argv: [...argv('-Command'), refusePageText(line)] };
  const extracted = movePageTextToEnv(line);
  return { argv: [...argv('-c'), extracted.line], variables: extracted.env };
}
