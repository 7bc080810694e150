import { quoteWord } from '@/lib/core/ex/reader';
import { plainKeys, typing } from '../keys';
import { clearMappings, mapToKeys, mapToLines, unmap } from '../mapping';
import type { Handler } from '../peer';
import { sitePatternOf, translateInner } from '../rules';
import { refuse } from '../session';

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

export function unquote(word: string): string {
  const [, single, double] = /^'(.*)'$|^"(.*)"$/s.exec(word) ?? [];
  return single ?? double?.replace(/\\(["\\])/g, '$1') ?? word.replace(/\\([ "'|\\])/g, '$1');
}

/**
 * Splits arguments into flags, one word and the rest. Flags may stand before and after the word. Those that `valued`
 * matches take a value, and if `known` is given, no others are flags than those and the ones that it matches.
 */
export function readFlags(
  rest: string,
  valued: RegExp,
  known = /(?:)/,
): { flags: Map<string, string>; word: string; text: string } {
  const flags = new Map<string, string>();
  let text = rest.replace(/^!?\s*/, '');
  let word = '';
  const take = (pattern: string): string => {
    const [whole = '', found = ''] = new RegExp(`^(${pattern})\\s*`).exec(text) ?? [];
    text = text.slice(whole.length);
    return unquote(found);
  };
  while (text) {
    const flag = FLAG.exec(text)?.[0];
    if (flag && (valued.test(flag) || known.test(flag))) {
      take(`${flag}=?`);
      flags.set(flag, valued.test(flag) ? take(WORD) : '');
    } else if (word) break;
    else word = take(WORD) || refuse('form');
  }
  return { flags, word, text };
}

function modesOf(list: string): string {
  const letters = list
    .toLowerCase()
    .replaceAll('-', '_')
    .split(',')
    .map((name) => (Object.hasOwn(MODES, name) ? MODES[name] : /^[nvict]+$/.test(name) ? name : refuse('mode')));
  return [...new Set(letters.join(''))].join('');
}

export const map: Handler = (rest, session, ours) => {
  const [, letter, verb] = /^(.)??(map|noremap|unmap|mapclear)$/.exec(ours) ?? [];
  const { flags, word, text } = readFlags(
    rest,
    /^-(modes?|m|description|desc|d|urls|u|group|g)$/,
    /^(<silent>|-(silent|s|builtin|b|ex|e|javascript|js|j|count|c|arg|a|nopersist|n))$/i,
  );
  const flag = (...names: string[]): string | undefined =>
    names.map((name) => flags.get(name)).find((value) => value !== undefined);
  const has = (...names: string[]): boolean => flag(...names) !== undefined;
  const modes = modesOf(flag('-modes', '-mode', '-m') ?? letter ?? 'n,v');
  if (verb === 'mapclear' || (verb === 'unmap' && rest === '!')) return clearMappings(modes, false, session);
  if (has('-javascript', '-js', '-j')) refuse('peerjs');
  if (has('-arg', '-a') || !/^(user)?$/.test(flag('-group', '-g') ?? '')) refuse('form');
  if (!word || (!text && verb !== 'unmap')) refuse('needless');

  const [urls, description] = [flag('-urls', '-u'), flag('-description', '-desc', '-d')];
  const ourFlags = [
    ...(has('<silent>', '<Silent>', '-silent', '-s') ? ['-silent'] : []),
    ...(description ? [`-description ${quoteWord(description)}`] : []),
  ];
  const sites = urls ? [sitePatternOf(urls)] : session.sites.length > 0 ? session.sites : [undefined];
  const rhs = text.replaceAll('\\|', '|');
  return sites.flatMap((site) => {
    const spot = { modes, lhs: plainKeys(word, session), site };
    if (verb === 'unmap') return unmap(spot, false, session);
    if (has('-ex', '-e')) return mapToLines(spot, translateInner(rhs, session), session, ourFlags);
    return mapToKeys(spot, rhs, verb === 'map' && !has('-builtin', '-b'), session, ourFlags);
  });
};

export const abbreviate: Handler = (rest, _, ours) => {
  const { flags, word, text } = readFlags(rest, /^-(group|g)$/, /^-(javascript|js|j)$/);
  if (flags.size > 0) refuse('peerjs');
  return word && text ? [`${ours} ${word.replaceAll('|', '\\|')} ${typing(text)}`] : refuse('needless');
};
