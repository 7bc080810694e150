import { parse, type Token } from 'acorn';
import { type ImportSession, refuseTranslation } from '../session';
import type { CvimLine } from './cvim-parse';

const CVIM_API =
  /\b(RUNTIME|PORT|ECHO|httpRequest)\s*\(|(?<![.\w])(Status|HUD|Hints|Mappings|Command|Clipboard|Find|Visual|Scroll|Marks|Complete|Utils|DOM|settings|chrome)\.\w/;

/** Writes JavaScript on one line: without its comments, and with the semicolons that its line breaks stood for. */
function joinLines(source: string): string {
  const tokens: Token[] = [];
  const semicolons = new Set<number>();
  try {
    parse(source, { ecmaVersion: 'latest', onToken: tokens, onInsertedSemicolon: (end) => semicolons.add(end) });
  } catch {
    refuseTranslation('badScript');
  }
  return tokens
    .map(({ start, end }, index) => {
      const gap = start > (tokens[index - 1]?.end ?? start) ? ' ' : '';
      // Only a string or a template can hold a line break.
      const text = source
        .slice(start, end)
        .replace(/\\[^]|\n/g, (found) => ({ '\n': '\\n', '\\\n': '' })[found] ?? found);
      return gap + text + (end > start && end < source.length && semicolons.has(end) ? ';' : '');
    })
    .join('')
    .trim();
}

/** Returns an expression that calls a block of JavaScript. The code is parsed, and never run. */
export function callOfScript(script: NonNullable<CvimLine['script']>, args: string, session: ImportSession): string {
  if (CVIM_API.test(script.code)) refuseTranslation('peerjs');
  session.runsCode = true;
  return `${joinLines(`(function (${script.parameters}) {${script.code}\n})`)}(${args})`;
}
