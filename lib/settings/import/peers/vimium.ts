import { quoteWord } from '@/lib/core/ex/reader';
import { keysForLines, keysForText, translateKeyNotation } from '../keys';
import { mapToLines, translateMapclear, translateUnmap } from '../mapping';
import type { PeerCommandHandler, PeerProgram } from '../peer';
import { applyRules, findPeerRules, translateCommand } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements, splitQuotedWords, TRAILING_BACKSLASH } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/vimium.txt?raw';
import { readVimiumBackup } from './vimium-backup';

/** Translates Vimium's `createTab`, whose options can be combined freely. */
function translateCreateTab(options: Map<string, string>, session: ImportSession): string[] {
  const urls = [...options].flatMap(([name, value]) => (name === 'url' ? value : name.includes('://') ? name : []));
  const command = options.has('incognito') ? 'winopen -private' : options.has('window') ? 'winopen' : 'tabnew';
  const position = { start: 'tabmove 1', before: 'tabmove -1', end: 'tabmove $' }[options.get('position') ?? ''];
  const others = [...options.keys()].filter((name) => !/^(url|incognito|window|position)$|:\/\//.test(name));
  if (others.length > 0 || urls.some((url) => /[|"]/.test(url))) refuseTranslation('form');
  if (command !== 'tabnew') return [`${command} ${urls.join(', ')}`.trim()];
  if (position && urls.length > 1) session.addNote('position');
  return (urls.length > 0 ? urls : ['']).flatMap((url) => [`tabnew ${url}`.trim(), ...(position ? [position] : [])]);
}

function translateAction(name: string, words: string[], session: ImportSession): string[] {
  const options = new Map(
    words.map((word): [string, string] => {
      const [, key = word, value = ''] = /^([a-z]+)=(.*)$/is.exec(word) ?? [];
      return [key, value.replace(/^"(.*)"$/, '$1')];
    }),
  );
  if (name === 'createTab') return translateCreateTab(options, session);
  const rules = findPeerRules(session.peer, 'actions', name);
  if (rules.length === 0) refuseTranslation('unknownCommand', { name });
  const prefill = name.startsWith('Vomnibar.') ? ['keyword', 'query'].filter((key) => options.has(key)) : [];
  const typed = prefill.map((key) => (key === 'keyword' ? `${options.get(key)} ` : options.get(key))).join('');
  const rest = [...options].filter(([key]) => !prefill.includes(key));
  const written = rest.map(([key, value]) => (value && value !== 'true' ? ` ${key}=${value}` : ` ${key}`));
  const lines = applyRules(rules, written.join(''), session);
  return typed ? [`normal! ${keysForLines(lines)}${keysForText(typed)}`] : lines;
}

/** Vimium reads `</>` as `/`. */
const translateVimiumKeys = (text: string, session: ImportSession): string =>
  translateKeyNotation(text.replace(/<([^<>])>/g, '$1'), session);

const translateMap: PeerCommandHandler = (rest, session) => {
  const [, left = '', name = '', options = ''] = /^!? (\S+)\s+(\S+)(.*)$/.exec(rest) ?? refuseTranslation('form');
  const words = splitQuotedWords(options);
  const count = words.find((word) => /^count=\d+$/.test(word));
  const lines = translateAction(
    name,
    words.filter((word) => word !== count),
    session,
  );
  const line = mapToLines({ modes: 'n', lhs: translateVimiumKeys(left, session) }, lines, session);
  if (count) session.addNote('fixedCount');
  return [count ? line.replace(/ (?=<Cmd>)/, ` ${count.slice('count='.length)}`) : line];
};

const translateMapkey: PeerCommandHandler = (rest, session) => {
  const [, from = '', to = ''] = /^ (\S+)\s+(\S+)$/.exec(rest) ?? refuseTranslation('form');
  if ([...from, ...to].length === 2) return [`set langmap+=${quoteWord((from + to).replace(/[,;\\]/g, '\\$&'))}`];
  return [`map -modes=n,v,h,c ${translateKeyNotation(from, session)} ${translateKeyNotation(to, session)}`];
};

const translateZoom: PeerCommandHandler = (rest) => [
  `zoom ${Math.round(Number(/^ level=([\d.]+)$/.exec(rest)?.[1] ?? refuseTranslation('form')) * 100)}`,
];

const MAPPING_SYNTAX = {
  ...TRAILING_BACKSLASH,
  comment: /^["#]/,
  // The command's name may be in any case, and Vimium C allows a comment at the end of the line.
  translate: (line: string, session: ImportSession) =>
    translateCommand(
      line.replace(/^\w+/, (word) => word.toLowerCase()).replace(/^(\S+\s+\S+.*?)\s+#(\s.*)?$/, '$1'),
      session,
    ),
};

export const vimium: PeerProgram = {
  id: 'vimium',
  title: 'Vimium',
  preset: 'vimium',
  table: parseTranslationTable(text),
  fileName: /vimium/i,
  distinctiveLine:
    /^(unmapAll|mapkey |unmap \S+$|map \S+\s+([a-z]{2,}[A-Z][a-z]\w+|\w+\.activate\w*|reload)(\s|$))|"(keyMappings|settingsVersion|exclusionRules)"\s*:/,
  uppercaseImpliesShift: true,
  read: (file) =>
    /^\s*\{/.test(file)
      ? readVimiumBackup(file, (lines) => readPeerStatements(lines, MAPPING_SYNTAX))
      : readPeerStatements(file, MAPPING_SYNTAX),
  handlers: {
    map: translateMap,
    mapkey: translateMapkey,
    zoom: translateZoom,
    unmap: (rest, session) =>
      translateUnmap({ modes: 'n', lhs: translateVimiumKeys(rest.replace(/^!?\s*/, ''), session) }, true, session),
    clear: (_, session) => translateMapclear('n', true, session),
  },
};
