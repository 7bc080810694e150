import { quoteWord } from '@/lib/core/ex/reader';
import { cssOf } from '../css';
import { defaultSearch } from '../engines';
import { plainKeys } from '../keys';
import { mapToLines } from '../mapping';
import type { Handler, Peer, Source } from '../peer';
import { chain, lookUp, sitePatternOf, translateInner, translateSetting } from '../rules';
import { refuse } from '../session';
import { readSources, wordsOf } from '../sources';
import { parseTable } from '../table';
import pentadactylTable from '../tables/pentadactyl.txt?raw';
import vimperatorTable from '../tables/vimperator.txt?raw';
import { abbreviate, map, readFlags, unquote } from './vimperator-map';

/** The commands that take the rest of their line, bars and all. */
const LITERAL =
  /^[\s:]*\d*(!|.?(no(r(e(m(ap?)?)?)?)?)?(m(ap?)?)?\b|nn|.?ab|com|au|js|javas|exe|ec|norm|sty|hi\b|highl|o(pen)?\b|t(abopen|open)?\b|wino|tabd|bufd|sil|if|elsei|qma|bma|let|group|ignorekeys)/;
const SET = /^[\s:]*se(?:t(?:l(?:ocal)?|g(?:lobal)?)?)?(?=\s)/;

function split(line: string): string[] {
  if (LITERAL.test(line) && !SET.test(line)) return [line];
  const words = wordsOf(line);
  const comment = words.findIndex((word) => word.startsWith('"') && (SET.test(line) || !/^".*"$/.test(word)));
  const end = [words.indexOf('|'), comment, words.length].filter((index) => index > 0).sort((a, b) => a - b)[0];
  const [name = '', ...args] = words.slice(0, end);
  const own = SET.test(line) && args.length > 0 ? args.map((arg) => `${name} ${arg}`) : [[name, ...args].join(' ')];
  const after = words[end ?? 0] === '|' ? words.slice((end ?? 0) + 1).join(' ') : '';
  return after && words.length < 500 ? [...own, ...split(after)] : own;
}

const markerOf = (line = ''): string | undefined =>
  /^[\s:]*(?:js|javas|sty|hi|com|au|ec|.*\s-(?:js?|javascript|ex?)\s).*<<\s*(\w+)\s*$/.exec(line)?.[1];

function read(text: string): Source[] {
  const sources = readSources(text, {
    comment: /^"/,
    split,
    continues(lines, next) {
      const opening = lines.findIndex(
        (line, index) => (index === 0 || /^\s*\\/.test(line)) && /<<\s*\w+\s*$/.test(line),
      );
      const marker = markerOf(lines.slice(0, opening + 1).join(' '));
      return marker ? lines.at(-1)?.trim() !== marker : /^\s*\\/.test(next);
    },
    join: (lines) => lines.join('\n').replace(/\n\s*\\/g, ''),
  });
  // Whether a line inside `:if` counts is up to JavaScript, and none after `:finish` does.
  let [depth, finished] = [0, false];
  return sources.map((source) => {
    const name = (source.translate && /^[\s:]*(\w*)/.exec(source.text)?.[1]) ?? '';
    if (name === 'if') depth++;
    finished ||= depth === 0 && /^fini(sh?)?$/.test(name);
    const reason = finished ? 'finished' : depth > 0 && 'conditional';
    if (/^en(d(if?)?)?$|^fi$/.test(name) && depth > 0) depth--;
    return source.translate && reason ? { ...source, translate: () => refuse(reason) } : source;
  });
}

const set: Handler = (rest, session, ours) => {
  const [, name = '', value] = /^ ([^=]+=?)(.*)$/s.exec(rest) ?? refuse('needless');
  // Pentadactyl quotes each item of a list.
  const items = value?.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^,])+/gs) ?? [];
  const plain = items.map((item) => (items.length > 1 ? unquote(item).replace(/(?<!\\),/g, '\\,') : unquote(item)));
  return translateSetting(name + plain.join(','), session).map((line) => line.replace(/^set /, `${ours} `));
};

const command: Handler = (rest, session) => {
  const { flags, word, text } = readFlags(rest, /^-(nargs|a|complete|C|description|desc|d|literal|l|group|g)$/);
  if (!word || !text) refuse('needless');
  if (flags.has('-js') || flags.has('-j') || flags.has('-javascript')) refuse('peerjs');
  const [nargs, description] = [
    flags.get('-nargs') ?? flags.get('-a'),
    flags.get('-description') ?? flags.get('-desc') ?? flags.get('-d'),
  ];
  if (flags.has('-complete') || flags.has('-C')) session.note('completion');
  const attributes = [
    nargs && `-nargs=${nargs}`,
    (flags.has('-bang') || flags.has('-b')) && '-bang',
    (flags.has('-count') || flags.has('-c')) && '-count',
    description && `-description ${quoteWord(description)}`,
  ];
  if (lookUp(session.peer, 'commands', word)[0]?.name === word) refuse('form');
  return [['command!', ...attributes.filter(Boolean), word, chain(translateInner(text, session), session)].join(' ')];
};

/** Pentadactyl's site filters: `*`, a domain, a URL or its start before `*`, or a regular expression. */
function siteOf(filter: string): string {
  if (/^[\w.*-]+$|^\w+:\/\/[^\s|()\\]*$/.test(filter)) return filter;
  return /^(chrome|about|resource|dactyl|liberator):/.test(filter) ? refuse('interface') : sitePatternOf(filter);
}

const autocmd: Handler = (rest, session) => {
  const { flags, word, text } = readFlags(rest, /^-(group|g)$/);
  const [, pattern = '', line] = /^('[^']*'|"[^"]*"|\S+)?\s*(.+)?$/s.exec(text) ?? [];
  if (flags.size > 0 || /^-j(s|avascript)?\s/.test(line ?? '')) refuse('peerjs');
  const events = word.replace(/(Vimperator)?Enter/, 'Enter');
  const sites = session.peer.base ? unquote(pattern).split(',').map(siteOf) : [sitePatternOf(unquote(pattern))];
  const inner = line ? chain(translateInner(line, session), session) : '';
  const head = rest.startsWith('!') ? 'autocmd!' : 'autocmd';
  return (pattern ? sites : ['']).map((site) => [head, events, site, inner].filter(Boolean).join(' '));
};

const style: Handler = (rest, session) => {
  const { flags, word, text } = readFlags(rest, /^-(name|n|group|g)$/);
  const css = cssOf(text) || refuse('needless');
  const name = flags.get('-name') ?? flags.get('-n');
  const sites = word
    .split(',')
    .map((filter) => (/^(chrome|about|dactyl|liberator):/.test(filter) ? refuse('interface') : siteOf(filter)));
  if (flags.has('-append') || flags.has('-a')) session.note('css');
  return sites.map((site, index) => `style ${name ? `-name ${quoteWord(name + (index || ''))} ` : ''}${site} ${css}`);
};

const group: Handler = (rest, session) => {
  const { flags } = readFlags(rest, /^-(locations|locs|loc|l|description|desc|d|args|a)$/);
  const filters = ['-locations', '-locs', '-loc', '-l'].map((name) => flags.get(name)).find(Boolean);
  session.sites = filters?.split(',').map(unquote) ?? [];
  session.sites = session.sites.map(siteOf);
  return refuse('group');
};

const ignorekeys: Handler = (rest) => {
  const { flags, word } = readFlags(/^ add( .*)$/.exec(rest)?.[1] ?? refuse('form'), /^-(except|e)$/);
  return flags.size > 0 ? refuse('except') : [`site ${sitePatternOf(word)} set noenabled`];
};

const passkeys: Handler = (rest, session) => {
  if (rest === '=') refuse('needless');
  const [, filter = '', list = ''] = /^\+?=((?:\w+:\/\/)?[^:]+):(.+)$/.exec(rest) ?? refuse('form');
  const [single = '', ...others] = list.split(/\\?,/).map(unquote);
  if (others.some((item) => /^[\w.-]+\.\w+:/.test(item))) refuse('form');
  const alone = others.filter((keys) => /^(.|<[^<>]+>)$/.test(keys));
  const keys = plainKeys(single.replace(/\\(.)/g, '$1') + alone.join(''), session);
  const site = siteOf(unquote(filter));
  // A sequence shares its first key with our own mappings, so it has to be one of them.
  const sequences = others.filter((item) => item && !alone.includes(item)).map((item) => plainKeys(item, session));
  if (sequences.length > 0) session.note('sequences');
  return [
    ...(keys ? [`site ${site} set passkeys+=${quoteWord(keys)}`] : []),
    ...sequences.map((lhs) => mapToLines({ modes: 'n', lhs, site }, [`sendkeys ${lhs}`], session)),
  ];
};

/** Hints filter by text, unless their labels take the small letters. */
const hintchars: Handler = (rest) => {
  const characters = /^=(.+)$/.exec(rest)?.[1] ?? refuse('form');
  return [`set hintchars=${quoteWord(characters)} hintmode=${/[a-z]/.test(characters) ? 'labels' : 'filter'}`];
};

const complete: Handler = (rest, session) => {
  const [, operator = '', value = ''] = /^([-+^]?=)(.*)$/.exec(rest) ?? refuse('form');
  const words: Record<string, string> = {
    search: 's',
    file: 'f',
    location: 'l',
    bookmark: 'b',
    history: 'h',
    suggestion: 'S',
  };
  const letters = value
    .split(',')
    .map((item) => (Object.hasOwn(words, item) ? words[item] : item))
    .join('');
  if (letters.includes('f')) session.note('files');
  return [`set complete${operator}${letters.replace('l', 'bh').replace('f', '')}`];
};

const handlers = {
  map,
  abbreviate,
  set,
  command,
  autocmd,
  style,
  group,
  ignorekeys,
  passkeys,
  hintchars,
  complete,
  defaultSearch,
};

export const vimperator: Peer = {
  id: 'vimperator',
  title: 'Vimperator',
  preset: 'vimperator',
  table: parseTable(vimperatorTable),
  fileName: /vimperator|\.vimp$/i,
  telltale: /liberator|vimperator|^set! |^set (gui|toolbars|hintchars|titlestring)\b|^(js|javascript) <</i,
  read,
  split,
  handlers,
};

export const pentadactyl: Peer = {
  ...vimperator,
  id: 'pentadactyl',
  title: 'Pentadactyl',
  table: parseTable(pentadactylTable),
  base: vimperator,
  fileName: /pentadactyl|\.penta$/i,
  telltale: /\bdactyl|pentadactyl|^\w*map .*-(builtin|ex|js|modes?|count)\b|^set (hintkeys|passkeys|hlfind)|^group!? /i,
};
