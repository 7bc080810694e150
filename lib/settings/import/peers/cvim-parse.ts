/** A statement, a comment or an empty line of a cVimrc. */
export interface CvimLine {
  line: number;
  /** The statement as written, or the text of the comment. */
  text: string;
  /** The statement on one line. Absent for a comment, an empty line and a block of JavaScript. */
  command?: string;
  script?: { name?: string; parameters: string; code: string };
  /** The pattern of the `site` block that holds the statement. It is null if the block's first line cannot be read. */
  site?: string | null;
  /** Whether the statement opens a `site` block. */
  opensSite?: boolean;
}

export type CvimValue = string | string[];

const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const SITE_START = new RegExp(String.raw`^site\s+(${STRING})\s*\{?\s*(".*)?$`);
const SCRIPT_START = /^(?:([\w$]+)\s*(?:\(([^()]*)\)\s*)?)?->\s*\{\{/;
const WHOLE_STRING = new RegExp(`^(?:${STRING})$`);
/** A string may lack its closing quote, as a comment does. Otherwise each quote in it would start another search. */
const VALUE_TOKEN = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[\w$@.]+|\S/g;

const unquote = (literal: string): string => literal.slice(1, -1).replace(/\\(.)/g, '$1');

/** Reads the right side of `let`: a string, a number, a variable or a list of those. A comment may follow. */
export function parseValue(text: string, variables: Map<string, CvimValue>): CvimValue | undefined {
  const tokens: string[] = text.match(VALUE_TOKEN) ?? [];
  const readItem = (token = ''): CvimValue | undefined => {
    if (WHOLE_STRING.test(token)) return unquote(token);
    return /^[\d.]+$/.test(token) ? token : variables.get(token);
  };
  const end = tokens[0] === '[' ? tokens.indexOf(']') : 0;
  if (end < 0 || !(tokens[end + 1] ?? '"').startsWith('"')) return undefined;
  if (end === 0) return readItem(tokens[0]);
  const items = tokens
    .slice(1, end)
    .filter((token) => token !== ',')
    .map(readItem);
  return items.every((item) => typeof item === 'string') ? items : undefined;
}

/** Whether a line opens a block: it starts with `site`, or with a misspelling of it, or ends in a brace. */
const opensBlock = (line: string): boolean =>
  /^site\b/i.test(line) || (/\{$/.test(line) && !/^i?(un|re)?map\s/.test(line));

/** Splits a cVimrc into its statements. The braces of `site` blocks are left out. */
export function parseCvimrc(file: string): CvimLine[] {
  const all = file.replace(/\n+$/, '').split('\n');
  const parsed: CvimLine[] = [];
  const sites: (string | null)[] = [];
  for (let index = 0; index < all.length;) {
    const line = ++index;
    const lines = [all[index - 1]?.trimStart() ?? ''];
    const first = lines[0]?.trimEnd() ?? '';
    const site = sites.at(-1);
    const takeLinesWhile = (continues: (next: string) => boolean): void => {
      for (; index < all.length && continues(all[index] ?? ''); index++) lines.push(all[index] ?? '');
    };
    const script = SCRIPT_START.exec(first.slice(0, 500));
    if (!first || first.startsWith('"')) {
      parsed.push({ line, site, text: first.slice(1).trim() });
    } else if (script) {
      takeLinesWhile(() => !lines.at(-1)?.includes('}}'));
      const text = lines.join('\n');
      const code = text.slice(script[0].length, text.includes('}}') ? text.lastIndexOf('}}') : undefined);
      parsed.push({ line, site, text, script: { name: script[1], parameters: script[2] ?? '', code } });
    } else if (/^\}\s*(".*)?$/.test(first) && sites.length > 0) {
      sites.pop();
    } else if (first === '{' && parsed.at(-1)?.opensSite) {
      continue;
    } else if (opensBlock(first)) {
      const literal = sites.length === 0 && first.length < 5000 ? SITE_START.exec(first)?.[1] : undefined;
      // A block that is written on one line ends there.
      const isClosed = !literal && first.endsWith('}');
      const pattern = literal ? unquote(literal) : null;
      if (!isClosed) sites.push(pattern);
      parsed.push({ line, site: pattern, text: first, opensSite: true });
    } else {
      takeLinesWhile((next) => /^\s*\\/.test(next));
      parsed.push({
        line,
        site,
        text: lines.join('\n').trim(),
        command: lines
          .map((each) => each.replace(/^\s*\\\s*/, ' '))
          .join('')
          .trimEnd(),
      });
    }
  }
  return parsed;
}
