import { quoteWord } from '@/lib/core/ex/reader';
import { editor } from '../editor';
import { defaultSearch } from '../engines';
import { plainMap } from '../mapping';
import type { Handler, Peer } from '../peer';
import { chain, sitePatternOf, translateInner, translateOption } from '../rules';
import { refuse } from '../session';
import { readSources } from '../sources';
import { parseTable } from '../table';
import text from '../tables/vimb.txt?raw';

/** The commands that take the rest of their line, bars and all. */
const LITERAL = /^[\s:]*(au|[cin](m|no|n\b)|nn|e|no|o|t(a(b(o(p(en?)?)?)?)?)?\b|sh(?!o))/;

function split(line: string): string[] {
  const parts = line.split(/(?<!\\)\|/);
  const literal = parts.findIndex((part) => LITERAL.test(part));
  const own = parts.slice(0, literal < 0 ? undefined : literal).map((part) => part.replaceAll('\\|', '|'));
  return [...own, ...(literal < 0 ? [] : [parts.slice(literal).join('|')])].filter((part) => part.trim());
}

const set: Handler = (rest, session) => {
  const [, name = '', operator = '', value = ''] =
    /^ ([\w-]*\w)\s*([-+^]?=|[!?]?$)\s*(.*)$/s.exec(rest) ?? refuse('form');
  const plain = value.replace(/^(on|true)$/i, 'true').replace(/^(off|false)$/i, 'false');
  return translateOption(name, (operator || '?') + plain, session);
};

/** vimb writes `name=value` where we write `name~value`, and quotes an item that has a comma. */
const header: Handler = (rest, _, ours) => {
  const [, operator = '', list = ''] = /^([-+^]?=)(.*)$/s.exec(rest) ?? refuse('form');
  const items = (list.match(/(?:"[^"]*"|[^,])+/g) ?? []).map((item) =>
    item.trim().replaceAll('"', '').replace('=', '~').replaceAll(',', '\\,'),
  );
  return [ours + operator + (items.length > 0 ? quoteWord(items.join(',')) : '')];
};

const EVENTS = new Map([
  ['LoadStarting', 'PageLoadPre'],
  ['LoadStarted', 'PageLoadPre'],
  ['LoadProvisional', 'PageLoadPre'],
  ['LoadCommitted', 'DOMLoad'],
  ['LoadCommited', 'DOMLoad'],
  ['LoadFinished', 'PageLoad'],
  ['DownloadFinished', 'DownloadPost'],
]);

/** vimb's patterns: globs between commas, with `{a,b}` for a choice. */
function regexOf(patterns: string): string {
  const special: Record<string, string> = { '*': '.*', '?': '[^/]', '{': '(', '}': ')', ',': '|' };
  if (patterns === '*') return '*';
  return `^(${patterns.replace(/\\.|[\^$.*+?()[\]{}|,]/g, (sign) => special[sign] ?? (sign.length > 1 ? sign : `\\${sign}`))})$`;
}

const autocmd: Handler = (rest, session) => {
  const [, names = '', patterns = '', line = ''] =
    /^ (?:(?!Load|Download)\S+\s+)?(\S+)\s+(\S+)\s+(.+)$/.exec(rest) ?? refuse('form');
  const events = new Set(names.split(',').map((name) => EVENTS.get(name) ?? refuse('unbuilt')));
  if (events.has('DOMLoad')) session.note('later');
  return [
    `autocmd ${[...events].join(',')} ${sitePatternOf(regexOf(patterns))} ${chain(translateInner(line, session), session)}`,
  ];
};

export const vimb: Peer = {
  id: 'vimb',
  title: 'vimb',
  preset: 'vimb',
  table: parseTable(text),
  fileName: /vimb/i,
  telltale:
    /^(shortcut-|handler-add|set [a-z]+(-[a-z]+)+\s*=|set (scripts|images|plugins|webgl)=|au\w* .*Load(Comm|Start|Fini))/,
  read: (file) => readSources(file, { comment: /^["#]/, split }),
  split,
  handlers: {
    set,
    autocmd,
    header,
    editor,
    defaultSearch,
    map: (rest, session, ours) => plainMap(rest, ours, 'n', false, session),
  },
};
