import { quoteWord } from '@/lib/core/ex/reader';
import { keysForText, translateKeyNotation } from '../keys';
import { mapToKeys, mapToLines, translateMapclear, translateUnmap } from '../mapping';
import type { PeerCommandHandler } from '../peer';
import { regexToSitePattern, translateNestedLine } from '../rules';
import { refuseTranslation } from '../session';

const WORD = String.raw`(?:"(?:\\.|[^"\\])+"(?=[\s,]|$)|'[^']+'(?=[\s,]|$)|\\ |\S)+`;
const FLAG = /^(-[a-zA-Z]+|<silent>)(?=[\s=]|$)/i;

const MODES: Record<string, string> = {
  normal: 'n',
  visual: 'v',
  caret: 'v',
  insert: 'i',
  input: 'ic',
  command_line: 'c',
  ex: 'c',
  text_edit: 't',
  hints: 'h',
  command: 'nv',
  main: 'nvic',
  base: 'nvich',
};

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
): { flags: Map<string, string>; word: string; text: string } {
  const flags = new Map<string, string>();
  let text = rest.replace(/^!?\s*/, '');
  let word = '';
  const take = (pattern: string): string => {
    const [whole = '', found = ''] = new RegExp(`^(${pattern})\\s*`).exec(text) ?? [];
    text = text.slice(whole.length);
    return unquoteVimperatorWord(found);
  };
  while (text) {
    const flag = FLAG.exec(text)?.[0];
    if (flag && (flagsWithValue.test(flag) || otherFlags.test(flag))) {
      take(`${flag}=?`);
      flags.set(flag, flagsWithValue.test(flag) ? take(WORD) : '');
    } else if (word) break;
    else word = take(WORD) || refuseTranslation('form');
  }
  return { flags, word, text };
}

function translateModes(list: string): string {
  const letters = list
    .toLowerCase()
    .replaceAll('-', '_')
    .split(',')
    .map((name) =>
      Object.hasOwn(MODES, name) ? MODES[name] : /^[nvict]+$/.test(name) ? name : refuseTranslation('mode'),
    );
  return [...new Set(letters.join(''))].join('');
}

export const translateVimperatorMap: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, letter, verb] = /^(.)??(map|noremap|unmap|mapclear)$/.exec(ourCommand) ?? [];
  const { flags, word, text } = parseVimperatorArguments(
    rest,
    /^-(modes?|m|description|desc|d|urls|u|group|g)$/,
    /^(<silent>|-(silent|s|builtin|b|ex|e|javascript|js|j|count|c|arg|a|nopersist|n))$/i,
  );
  const flag = (...names: string[]): string | undefined =>
    names.map((name) => flags.get(name)).find((value) => value !== undefined);
  const has = (...names: string[]): boolean => flag(...names) !== undefined;
  const modes = translateModes(flag('-modes', '-mode', '-m') ?? letter ?? 'n,v');
  if (verb === 'mapclear' || (verb === 'unmap' && rest === '!')) return translateMapclear(modes, false, session);
  if (has('-javascript', '-js', '-j')) refuseTranslation('peerjs');
  if (has('-arg', '-a') || !/^(user)?$/.test(flag('-group', '-g') ?? '')) refuseTranslation('form');
  if (!word || (!text && verb !== 'unmap')) refuseTranslation('needless');

  const [urls, description] = [flag('-urls', '-u'), flag('-description', '-desc', '-d')];
  const ourFlags = [
    ...(has('<silent>', '<Silent>', '-silent', '-s') ? ['-silent'] : []),
    ...(description ? [`-description ${quoteWord(description)}`] : []),
  ];
  const sites = urls ? [regexToSitePattern(urls)] : session.sites.length > 0 ? session.sites : [undefined];
  const rhs = text.replaceAll('\\|', '|');
  return sites.flatMap((site) => {
    const trigger = { modes, lhs: translateKeyNotation(word, session), site };
    if (verb === 'unmap') return translateUnmap(trigger, false, session);
    if (has('-ex', '-e')) return mapToLines(trigger, translateNestedLine(rhs, session), session, ourFlags);
    return mapToKeys(trigger, rhs, verb === 'map' && !has('-builtin', '-b'), session, ourFlags);
  });
};

export const translateAbbreviate: PeerCommandHandler = (rest, _, ourCommand) => {
  const { flags, word, text } = parseVimperatorArguments(rest, /^-(group|g)$/, /^-(javascript|js|j)$/);
  if (flags.size > 0) refuseTranslation('peerjs');
  return word && text
    ? [`${ourCommand} ${word.replaceAll('|', '\\|')} ${keysForText(text)}`]
    : refuseTranslation('needless');
};
