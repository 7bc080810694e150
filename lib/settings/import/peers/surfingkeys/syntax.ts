import * as Js from 'acorn';
import { fail } from '@/lib/core/i18n/errors';

/** Surfingkeys runs the settings as the body of an asynchronous function. */
const OPTIONS: Js.Options = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
};

/** Parses a script, or fails with the line of its first syntax error. */
export function parseScript(text: string, options: Partial<Js.Options> = {}): Js.Program {
  try {
    return Js.parse(text, { ...OPTIONS, ...options });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { loc } = error as SyntaxError & { loc: Js.Position };
    return fail('import.badScript', { line: loc.line, cause: error.message.replace(/ \(\d+:\d+\)$/, '') });
  }
}

/** Returns the code on one line, without its comments. A line break inside a template literal stays. */
export function joinScriptLines(code: string): string {
  const tokens: Js.Token[] = [];
  const missingSemicolons = new Set<number>();
  parseScript(code, { onToken: tokens, onInsertedSemicolon: (offset) => void missingSemicolons.add(offset) });
  return tokens
    .filter(({ start, end }) => end > start)
    .map(({ start, end }, index, all) => {
      const space = start > (all[index - 1]?.end ?? start) ? ' ' : '';
      return space + code.slice(start, end) + (missingSemicolons.has(end) ? ';' : '');
    })
    .join('');
}
