import { quoteWord } from '@/lib/core/ex/reader';
import { keysForText, translateKeyNotation } from '../keys';
import { mapToKeysByMode, mapToLines, passToPage, translateMapclear, translateUnmap } from '../mapping';
import type { PeerCommandHandler } from '../peer';
import { regexToSitePattern, translateNestedLine } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { sitesOfGroup } from './pentadactyl-sites';
import { parseVimperatorArguments } from './vimperator-arguments';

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
  m: 'nvic',
  base: 'nvich',
  b: 'nvich',
};

/** A right side that only reads the rc again. With `-ex` it has no Enter. */
const RELOADS_RC = /^:?so(?:urce)?!? \S*[._](?:vimperator|pentadactyl)rc(<(?:CR|Return|Enter)>)?$/i;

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

/** Whether the right side only hands the left side to the page, as in `map <C-a> <C-v><C-a>`. */
function passesKeys(lhs: string, rhs: string, session: ImportSession): boolean {
  if (/^<Pass>\s*$/i.test(rhs)) return true;
  const [, passed] = /^(?:<C-v>|<pass-next-key>|i|<Ins(?:ert)?>)(<[^<>]+>)(?:<Ins(?:ert)?>)?\s*$/i.exec(rhs) ?? [];
  return !!passed && session.attempt(() => translateKeyNotation(passed, session)) === lhs;
}

export const translateVimperatorMap: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, letter, verb] = /^(.)??(map|noremap|unmap|mapclear)$/.exec(ourCommand) ?? [];
  const { flags, word, rawWord, text } = parseVimperatorArguments(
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
  if (has('-arg', '-a')) refuseTranslation('form');
  if (!word || (!text && verb !== 'unmap')) refuseTranslation('needless');

  const [urls, description] = [flag('-urls', '-u'), flag('-description', '-desc', '-d')];
  const ourFlags = [
    ...(has('<silent>', '<Silent>', '-silent', '-s') ? ['-silent'] : []),
    ...(description ? [`-description ${quoteWord(description)}`] : []),
  ];
  const groupSites = urls ? [regexToSitePattern(urls)] : sitesOfGroup(flag('-group', '-g'), session);
  const sites = groupSites.length > 0 ? groupSites : [undefined];
  // Outside quotes, a backslash only escapes the next character.
  const left = /^["']/.test(rawWord) ? word : rawWord.replace(/\\(.)/g, '$1');
  const rhs = text.replaceAll('\\|', '|');
  const reload = RELOADS_RC.exec(rhs);
  const reloadsRc = reload && (has('-ex', '-e') || (rhs.startsWith(':') && reload[1] && !/[icht]/.test(modes)));
  return sites.flatMap((site) => {
    const trigger = { modes, lhs: translateKeyNotation(left, session), site };
    if (verb === 'unmap') return translateUnmap(trigger, false, session);
    if (reloadsRc) return mapToLines(trigger, ['reloadconfig'], session, ourFlags);
    if (has('-ex', '-e')) return mapToLines(trigger, translateNestedLine(rhs, session), session, ourFlags);
    if (passesKeys(trigger.lhs, rhs, session)) return passToPage(trigger, session);
    return mapToKeysByMode(trigger, rhs, verb === 'map' && !has('-builtin', '-b'), session, ourFlags);
  });
};

export const translateAbbreviate: PeerCommandHandler = (rest, _, ourCommand) => {
  const { flags, word, text } = parseVimperatorArguments(rest, /^-(group|g)$/, /^-(javascript|js|j)$/);
  if (flags.size > 0) refuseTranslation('peerjs');
  return word && text
    ? [`${ourCommand} ${word.replaceAll('|', '\\|')} ${keysForText(text)}`]
    : refuseTranslation('needless');
};
