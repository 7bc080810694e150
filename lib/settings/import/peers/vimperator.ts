import { quoteWord } from '@/lib/core/ex/reader';
import { flattenCss } from '../css';
import { translateDefaultSearch } from '../engines';
import { translateHintKeys } from '../hint-keys';
import type { PeerCommandHandler, PeerProgram, PeerStatement } from '../peer';
import { quickmarkHandler } from '../quickmarks';
import {
  findPeerRules,
  joinCommands,
  quoteSearchUrl,
  regexToSitePattern,
  translateNestedLine,
  translateSetArgument,
} from '../rules';
import { refuseTranslation } from '../session';
import { readPeerStatements, splitQuotedWords } from '../statements';
import { parseTranslationTable } from '../table';
import pentadactylTable from '../tables/pentadactyl.txt?raw';
import vimperatorTable from '../tables/vimperator.txt?raw';
import { translateItems } from '../values';
import { translateJumptags } from './pentadactyl-jumptags';
import { translateGroup, translatePasskeys, translateSiteFilter } from './pentadactyl-sites';
import { parseVimperatorArguments, unquoteVimperatorWord } from './vimperator-arguments';
import { translateAbbreviate, translateVimperatorMap } from './vimperator-map';

/** Matches the commands whose argument is the rest of the line, including any `|`. */
const TAKES_REST_OF_LINE =
  /^[\s:]*\d*(!|.?(no(r(e(m(ap?)?)?)?)?)?(m(ap?)?)?\b|nn|.?ab|com|au|js|javas|exe|ec|norm|sty|hi\b|highl|o(pen)?\b|t(abopen|open)?\b|wino|tabd|bufd|sil|if|elsei|qma|bma|let|group|ignorekeys|feedk|fk\b)/;
const SET_COMMAND = /^[\s:]*se(?:t(?:l(?:ocal)?|g(?:lobal)?)?)?(?=\s)/;

function splitCommands(line: string): string[] {
  if (TAKES_REST_OF_LINE.test(line) && !SET_COMMAND.test(line)) return [line];
  const words = splitQuotedWords(line);
  const comment = words.findIndex((word) => word.startsWith('"') && (SET_COMMAND.test(line) || !/^".*"$/.test(word)));
  const end = [words.indexOf('|'), comment, words.length].filter((index) => index > 0).sort((a, b) => a - b)[0];
  const [name = '', ...args] = words.slice(0, end);
  const own =
    SET_COMMAND.test(line) && args.length > 0 ? args.map((arg) => `${name} ${arg}`) : [[name, ...args].join(' ')];
  const after = words[end ?? 0] === '|' ? words.slice((end ?? 0) + 1).join(' ') : '';
  return after && words.length < 500 ? [...own, ...splitCommands(after)] : own;
}

const hereDocumentMarker = (line = ''): string | undefined =>
  /^[\s:]*(?:js|javas|sty|hi|com|au|ec|.*\s-(?:js?|javascript|ex?)\s).*<<\s*(\w+)\s*$/.exec(line)?.[1];

function readVimperatorFile(text: string): PeerStatement[] {
  let marker: string | undefined;
  const statements = readPeerStatements(text, {
    comment: /^"/,
    split: splitCommands,
    continues(lines, next) {
      if (lines.length === 1) marker = undefined;
      const last = lines.at(-1) ?? '';
      if (!marker && /<<\s*\w+\s*$/.test(last))
        marker = hereDocumentMarker(`${lines[0]} ${lines.length > 1 ? last : ''}`);
      return marker ? last.trim() !== marker : /^\s*\\/.test(next);
    },
    join: (lines) => lines.join('\n').replace(/\n\s*\\/g, ''),
  });
  // Lines inside `:if` are refused, because their condition is JavaScript. Lines after `:finish` never run.
  let [depth, finished] = [0, false];
  return statements.map((statement) => {
    const name = (statement.translate && /^[\s:]*(\w*)/.exec(statement.text)?.[1]) ?? '';
    if (name === 'if') depth++;
    finished ||= depth === 0 && /^fini(sh?)?$/.test(name);
    const reason = finished ? 'finished' : depth > 0 && 'conditional';
    if (/^en(d(if?)?)?$|^fi$/.test(name) && depth > 0) depth--;
    return statement.translate && reason ? { ...statement, translate: () => refuseTranslation(reason) } : statement;
  });
}

const translateSet: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, name = '', value] = /^ ([^=]+=?)(.*)$/s.exec(rest) ?? refuseTranslation('needless');
  // The quotes in these options' items say where a site's filter or a list of selectors ends.
  if (/^(passkeys|pk|jumptags|jt)\b/.test(name)) return translateSetArgument(name + value, session);
  // Pentadactyl quotes each item of a list.
  const items = value?.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^,])+/gs) ?? [];
  const plain = items.map((item) =>
    items.length > 1 ? unquoteVimperatorWord(item).replace(/(?<!\\),/g, '\\,') : unquoteVimperatorWord(item),
  );
  return translateSetArgument(name + plain.join(','), session).map((line) => line.replace(/^set /, `${ourCommand} `));
};

const translateUserCommand: PeerCommandHandler = (rest, session) => {
  const { flags, word, text } = parseVimperatorArguments(
    rest,
    /^-(nargs|a|complete|C|description|desc|d|literal|l|group|g)$/,
  );
  if (!word || !text) refuseTranslation('needless');
  if (flags.has('-js') || flags.has('-j') || flags.has('-javascript')) refuseTranslation('peerjs');
  const [nargs, description] = [
    flags.get('-nargs') ?? flags.get('-a'),
    flags.get('-description') ?? flags.get('-desc') ?? flags.get('-d'),
  ];
  if (flags.has('-complete') || flags.has('-C')) session.addNote('completion');
  const attributes = [
    nargs && `-nargs=${nargs}`,
    (flags.has('-bang') || flags.has('-b')) && '-bang',
    (flags.has('-count') || flags.has('-c')) && '-count',
    description && `-description ${quoteWord(description)}`,
  ];
  if (findPeerRules(session.peer, 'commands', word)[0]?.name === word) refuseTranslation('form');
  return [
    ['command!', ...attributes.filter(Boolean), word, joinCommands(translateNestedLine(text, session), session)].join(
      ' ',
    ),
  ];
};

const translateAutocmd: PeerCommandHandler = (rest, session) => {
  const { flags, word, text } = parseVimperatorArguments(rest, /^-(group|g)$/);
  const [, pattern = '', line] = /^('[^']*'|"[^"]*"|\S+)?\s*(.+)?$/s.exec(text) ?? [];
  if (flags.size > 0 || /^-j(s|avascript)?\s/.test(line ?? '')) refuseTranslation('peerjs');
  const events = word.replace(/(Vimperator)?Enter/, 'Enter');
  const sites = session.peer.base
    ? unquoteVimperatorWord(pattern).split(',').map(translateSiteFilter)
    : [regexToSitePattern(unquoteVimperatorWord(pattern))];
  if (/^:?(js|javascript) +modes\.passAllKeys *= *true;?\s*$/.test(line ?? '')) {
    session.addNote('off');
    return sites.map((site) => `site ${site} set noenabled`);
  }
  const inner = line ? joinCommands(translateNestedLine(line, session), session) : '';
  const head = rest.startsWith('!') ? 'autocmd!' : 'autocmd';
  return (pattern ? sites : ['']).map((site) => [head, events, site, inner].filter(Boolean).join(' '));
};

const translateStyle: PeerCommandHandler = (rest, session) => {
  const { flags, word, text } = parseVimperatorArguments(rest, /^-(name|n|group|g)$/);
  const css = flattenCss(text) || refuseTranslation('needless');
  const name = flags.get('-name') ?? flags.get('-n');
  const sites = word.split(',').map(translateSiteFilter);
  if (flags.has('-append') || flags.has('-a')) session.addNote('css');
  return sites.map((site, index) => `style ${name ? `-name ${quoteWord(name + (index || ''))} ` : ''}${site} ${css}`);
};

/** A bookmark with a keyword is how these programs define a search engine. */
const translateBookmark: PeerCommandHandler = (rest, session) => {
  const { flags, word, text } = parseVimperatorArguments(rest, /^-(title|t|tags|T|keyword|k|folder|f)$/);
  const flag = (...names: string[]): string | undefined => names.map((name) => flags.get(name)).find(Boolean);
  const keyword = flag('-keyword', '-k');
  if (text || [...flags.values()].includes('') || (keyword && !word)) refuseTranslation('form');
  if (keyword) {
    session.addNote('keywordOnly');
    return [`searchengine ${quoteWord(keyword)} ${quoteSearchUrl(word)}`];
  }
  const values = { title: flag('-title', '-t'), tags: flag('-tags', '-T'), folder: flag('-folder', '-f') };
  const ours = Object.entries(values).flatMap(([name, value]) => (value ? `-${name}=${quoteWord(value)}` : []));
  return [[rest.startsWith('!') ? 'bmark!' : 'bmark', ...ours, word].join(' ').trimEnd()];
};

const translateIgnorekeys: PeerCommandHandler = (rest) => {
  const { flags, word } = parseVimperatorArguments(
    /^ add( .*)$/.exec(rest)?.[1] ?? refuseTranslation('form'),
    /^-(except|e)$/,
  );
  return flags.size > 0 ? refuseTranslation('except') : [`site ${regexToSitePattern(word)} set noenabled`];
};

const translateComplete: PeerCommandHandler = (rest, session) => {
  const [, operator = '', value = ''] = /^([-+^]?=)(.*)$/.exec(rest) ?? refuseTranslation('form');
  const words: Record<string, string> = {
    search: 's',
    file: 'f',
    location: 'l',
    bookmark: 'b',
    history: 'h',
    suggestion: 'S',
  };
  const translateItem = (item: string): string[] => [
    Object.hasOwn(words, item) ? (words[item] ?? '') : /^[sflbhSt]*$/.test(item) ? item : refuseTranslation('form'),
  ];
  const letters = translateItems(value.split(','), translateItem, session).join('');
  if (letters.includes('f')) session.addNote('files');
  return [`set complete${operator}${letters.replace('l', 'bh').replace('f', '')}`];
};

const handlers = {
  map: translateVimperatorMap,
  abbreviate: translateAbbreviate,
  set: translateSet,
  command: translateUserCommand,
  autocmd: translateAutocmd,
  style: translateStyle,
  bookmark: translateBookmark,
  bookmarks: (rest: string): string[] => [`bmarks${rest.replace(/ -T\b/, ' -tags').replace(/ -m\b/, ' -max')}`],
  quickmark: quickmarkHandler(/,\s/),
  group: translateGroup,
  ignorekeys: translateIgnorekeys,
  passkeys: translatePasskeys,
  jumptags: translateJumptags,
  hintchars: translateHintKeys,
  complete: translateComplete,
  defaultSearch: translateDefaultSearch,
};

export const vimperator: PeerProgram = {
  id: 'vimperator',
  title: 'Vimperator',
  preset: 'vimperator',
  table: parseTranslationTable(vimperatorTable),
  fileName: /vimperator|\.vimp$/i,
  distinctiveLine: /liberator|vimperator|^set! |^set (gui|toolbars|hintchars|titlestring)\b|^(js|javascript) <</i,
  read: readVimperatorFile,
  split: splitCommands,
  getsReservedKeys: true,
  keepsFinalSpace: true,
  usesBrowserKeywords: true,
  handlers,
};

export const pentadactyl: PeerProgram = {
  ...vimperator,
  id: 'pentadactyl',
  title: 'Pentadactyl',
  table: parseTranslationTable(pentadactylTable),
  base: vimperator,
  fileName: /pentadactyl|\.penta$/i,
  distinctiveLine:
    /\bdactyl|pentadactyl|^\w*map .*-(builtin|ex|js|modes?|count)\b|^set (hintkeys|passkeys|hlfind)|^group!? /i,
};
