import { quoteWord } from '@/lib/core/ex/reader';
import { keysForLines, plainKeys, typing } from '../keys';
import { clearMappings, mapToLines, unmap } from '../mapping';
import type { Handler, Peer } from '../peer';
import { apply, lookUp, translateCommand } from '../rules';
import { refuse, type Session } from '../session';
import { readSources, TRAILING_BACKSLASH, wordsOf } from '../sources';
import { parseTable } from '../table';
import text from '../tables/vimium.txt?raw';
import { readBackup } from './vimium-backup';

/** `createTab`, whose options combine freely. */
function newTab(options: Map<string, string>, session: Session): string[] {
  const urls = [...options].flatMap(([name, value]) => (name === 'url' ? value : name.includes('://') ? name : []));
  const command = options.has('incognito') ? 'winopen -private' : options.has('window') ? 'winopen' : 'tabnew';
  const position = { start: 'tabmove 1', before: 'tabmove -1', end: 'tabmove $' }[options.get('position') ?? ''];
  const others = [...options.keys()].filter((name) => !/^(url|incognito|window|position)$|:\/\//.test(name));
  if (others.length > 0 || urls.some((url) => /[|"]/.test(url))) refuse('form');
  if (command !== 'tabnew') return [`${command} ${urls.join(', ')}`.trim()];
  if (position && urls.length > 1) session.note('position');
  return (urls.length > 0 ? urls : ['']).flatMap((url) => [`tabnew ${url}`.trim(), ...(position ? [position] : [])]);
}

function linesFor(name: string, words: string[], session: Session): string[] {
  const options = new Map(
    words.map((word): [string, string] => {
      const [, key = word, value = ''] = /^([a-z]+)=(.*)$/is.exec(word) ?? [];
      return [key, value.replace(/^"(.*)"$/, '$1')];
    }),
  );
  if (name === 'createTab') return newTab(options, session);
  const rules = lookUp(session.peer, 'actions', name);
  if (rules.length === 0) refuse('unknownCommand', { name });
  const prefill = name.startsWith('Vomnibar.') ? ['keyword', 'query'].filter((key) => options.has(key)) : [];
  const typed = prefill.map((key) => (key === 'keyword' ? `${options.get(key)} ` : options.get(key))).join('');
  const rest = [...options].filter(([key]) => !prefill.includes(key));
  const written = rest.map(([key, value]) => (value && value !== 'true' ? ` ${key}=${value}` : ` ${key}`));
  const lines = apply(rules, written.join(''), session);
  return typed ? [`normal! ${keysForLines(lines)}${typing(typed)}`] : lines;
}

/** Vimium reads `</>` as `/`. */
const keysOf = (text: string, session: Session): string => plainKeys(text.replace(/<([^<>])>/g, '$1'), session);

const map: Handler = (rest, session) => {
  const [, left = '', name = '', options = ''] = /^!? (\S+)\s+(\S+)(.*)$/.exec(rest) ?? refuse('form');
  const words = wordsOf(options);
  const count = words.find((word) => /^count=\d+$/.test(word));
  const lines = linesFor(
    name,
    words.filter((word) => word !== count),
    session,
  );
  const line = mapToLines({ modes: 'n', lhs: keysOf(left, session) }, lines, session);
  if (count) session.note('fixedCount');
  return [count ? line.replace(/ (?=<Cmd>)/, ` ${count.slice('count='.length)}`) : line];
};

const mapkey: Handler = (rest, session) => {
  const [, from = '', to = ''] = /^ (\S+)\s+(\S+)$/.exec(rest) ?? refuse('form');
  if ([...from, ...to].length === 2) return [`set langmap+=${quoteWord((from + to).replace(/[,;\\]/g, '\\$&'))}`];
  return [`map -modes=n,v,h,c ${plainKeys(from, session)} ${plainKeys(to, session)}`];
};

const zoom: Handler = (rest) => [
  `zoom ${Math.round(Number(/^ level=([\d.]+)$/.exec(rest)?.[1] ?? refuse('form')) * 100)}`,
];

const MAPPINGS = {
  ...TRAILING_BACKSLASH,
  comment: /^["#]/,
  // The case of the first word is free, and Vimium C allows a comment at the end.
  translate: (line: string, session: Session) =>
    translateCommand(
      line.replace(/^\w+/, (word) => word.toLowerCase()).replace(/^(\S+\s+\S+.*?)\s+#(\s.*)?$/, '$1'),
      session,
    ),
};

export const vimium: Peer = {
  id: 'vimium',
  title: 'Vimium',
  preset: 'vimium',
  table: parseTable(text),
  fileName: /vimium/i,
  telltale:
    /^(unmapAll|mapkey |unmap \S+$|map \S+\s+([a-z]{2,}[A-Z][a-z]\w+|\w+\.activate\w*|reload)(\s|$))|"(keyMappings|settingsVersion|exclusionRules)"\s*:/,
  casedKeys: true,
  read: (file) =>
    /^\s*\{/.test(file) ? readBackup(file, (lines) => readSources(lines, MAPPINGS)) : readSources(file, MAPPINGS),
  handlers: {
    map,
    mapkey,
    zoom,
    unmap: (rest, session) => unmap({ modes: 'n', lhs: keysOf(rest.replace(/^!?\s*/, ''), session) }, true, session),
    clear: (_, session) => clearMappings('n', true, session),
  },
};
