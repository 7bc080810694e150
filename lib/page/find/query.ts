import { NOT_ASCII, plainLetter } from './spelling';

export interface Defaults {
  ignorecase: boolean;
  smartcase: boolean;
  linksearch: boolean;
  regexsearch: boolean;
}

/** A search as frames run it. */
export interface Query {
  /** A regular expression. Unless `regex` is set it only spells out a text, and is safe for the browser's engine. */
  source: string;
  regex: boolean;
  ignoreCase: boolean;
  linksOnly: boolean;
}

const WORD = '[\\p{L}\\p{N}_]';
const SPACE = '[ \\t\\n]';
const SWITCH = /^\\[cClLvVrR]$/;
/** These scripts put no spaces between words, so a word in them has no visible ends. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function literalSource(tokens: string[]): string {
  const edges: Record<string, string> = { '\\<': `(?<!${WORD})`, '\\>': `(?!${WORD})`, '\\\\': '\\\\' };
  return (
    tokens
      .map((token) => edges[token] ?? escape(token.replace(NOT_ASCII, plainLetter)))
      .join('')
      // Starting only where a run of spaces does keeps the search linear.
      .replace(/\s+/g, (_, at: number) => `${at === 0 ? `(?<!${SPACE})` : ''}${SPACE}+`)
  );
}

function regexSource(tokens: string[]): string {
  return tokens
    .map((token) => (/^\\[<>]$/.test(token) ? '\\b' : token))
    .join('')
    .replace(NOT_ASCII, (letter) => escape(plainLetter(letter)));
}

/** Undefined when the pattern holds nothing to look for. */
export function parseQuery(pattern: string, defaults: Defaults): Query | undefined {
  const all: string[] = pattern.match(/\\[cClLvVrR<>\\]|[^]/gu) ?? [];
  const tokens = all.filter((token) => !SWITCH.test(token));
  const chosen = (on: string, off: string): boolean | undefined => {
    const letter = all.findLast((token) => SWITCH.test(token) && (on + off).includes(token[1]!))?.[1];
    return letter === undefined ? undefined : on.includes(letter);
  };
  const regex = chosen('vr', 'VR') ?? defaults.regexsearch;
  const text = tokens.filter((token) => !/^\\[<>]$/.test(token)).join('');
  if (!text.replace(NOT_ASCII, plainLetter)) return undefined;
  // `\S` and `\p{Lu}` are no capitals.
  const capitals = /\p{Lu}/u.test(regex ? text.replace(/\\[pP]\{.*?\}|\\./g, '') : text);
  return {
    source: regex ? regexSource(tokens) : literalSource(tokens),
    regex,
    ignoreCase: chosen('c', 'C') ?? (defaults.ignorecase && !(defaults.smartcase && capitals)),
    linksOnly: chosen('l', 'L') ?? defaults.linksearch,
  };
}

/** The pattern that finds this text of the page. As in Vim, 'smartcase' has no say in it. */
export function patternFor(text: string, wholeWord: boolean, defaults: Defaults): string {
  const literal = text.trim().replace(/\s+/g, ' ').replaceAll('\\', '\\\\');
  return (
    (defaults.regexsearch ? '\\V' : '') +
    (wholeWord && !UNSPACED.test(text) ? `\\<${literal}\\>` : literal) +
    (defaults.ignorecase && defaults.smartcase && /\p{Lu}/u.test(text) ? '\\c' : '')
  );
}
