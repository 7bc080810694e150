import { refuseTranslation } from '../session';

const WORD = String.raw`(?:"(?:\\.|[^"\\])+"(?=[\s,]|$)|'[^']+'(?=[\s,]|$)|\\[\\ ]|\S)+`;
export const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'[^']*'`;
/** Matches each item of an option's list. */
export const LIST_ITEM = new RegExp(String.raw`(?:${QUOTED}|\\.|[^,])+`, 'gs');
const FLAG = /^(-[a-zA-Z]+|<silent>)(?=[\s=]|$)/i;

export function unquoteVimperatorWord(word: string): string {
  const [, single, double] = /^'(.*)'$|^"(.*)"$/s.exec(word) ?? [];
  return single ?? double?.replace(/\\(["\\])/g, '$1') ?? word.replace(/\\([ "'|\\])/g, '$1');
}

/**
 * Splits arguments into flags, one word and the remaining text. Flags may come before and after the word. Flags that
 * match `flagsWithValue` take a value. If `otherFlags` is given, only arguments that match one of the two patterns
 * count as flags.
 */
export function parseVimperatorArguments(
  rest: string,
  flagsWithValue: RegExp,
  otherFlags = /(?:)/,
): { flags: Map<string, string>; word: string; rawWord: string; text: string } {
  const flags = new Map<string, string>();
  let text = rest.replace(/^!?\s*/, '');
  let rawWord = '';
  const take = (pattern: string): string => {
    const [whole = '', found = ''] = new RegExp(`^(${pattern})\\s*`).exec(text) ?? [];
    text = text.slice(whole.length);
    return found;
  };
  while (text) {
    const flag = FLAG.exec(text)?.[0];
    if (flag && (flagsWithValue.test(flag) || otherFlags.test(flag))) {
      take(`${flag}=?`);
      flags.set(flag, flagsWithValue.test(flag) ? unquoteVimperatorWord(take(WORD)) : '');
    } else if (rawWord) break;
    else rawWord = take(WORD) || refuseTranslation('form');
  }
  return { flags, word: unquoteVimperatorWord(rawWord), rawWord, text };
}
