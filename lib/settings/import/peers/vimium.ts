import { mappingKey, mappings } from '@/lib/core/config/mappings';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { parseKeys } from '@/lib/core/keys/notation';
import { isCharacter, type Key } from '@/lib/core/keys/types';
import { withFixedCount } from '../counted';
import { findJsonStart, readJsonSettings } from '../json-settings';
import { keysForLines, keysForText, translateKeyNotation } from '../keys';
import { mapToLines, translateMapclear, translateUnmap } from '../mapping';
import type { PeerCommandHandler, PeerProgram, PeerStatement } from '../peer';
import { isReservedKey } from '../reserved';
import { applyRules, findPeerRules, quoteSearchUrl, regexToSitePattern, translateCommand } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements, splitQuotedWords, TRAILING_BACKSLASH } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/vimium.txt?raw';
import { type BackupDialect, readBackup } from './vimium-backup';

/** Translates Vimium's `createTab`, whose options can be combined freely. */
export function translateCreateTab(options: Map<string, string>, session: ImportSession): string[] {
  const urls = [...options].flatMap(([name, value]) => (name === 'url' ? value : name.includes('://') ? name : []));
  const command = options.has('incognito') ? 'winopen -private' : options.has('window') ? 'winopen' : 'tabnew';
  const position = { start: 'tabmove 1', before: 'tabmove -1', end: 'tabmove $' }[options.get('position') ?? ''];
  const others = [...options.keys()].filter((name) => !/^(url|incognito|window|position)$|:\/\//.test(name));
  if (others.length > 0 || urls.some((url) => /[|"]/.test(url))) refuseTranslation('form');
  if (command !== 'tabnew') return [`${command} ${urls.join(', ')}`.trim()];
  if (position && urls.length > 1) session.addNote('position');
  return (urls.length > 0 ? urls : ['']).flatMap((url) => [`tabnew ${url}`.trim(), ...(position ? [position] : [])]);
}

function readOptions(text: string): Map<string, string> {
  return new Map(
    splitQuotedWords(text).map((word): [string, string] => {
      const [, key = word, value = ''] = /^([a-z]+)=(.*)$/is.exec(word) ?? [];
      return [key, value.replace(/^"(.*)"$/, '$1')];
    }),
  );
}

/** Translates a command by the table, whose rules give the options in alphabetical order. */
export function translateAction(name: string, options: Map<string, string>, session: ImportSession): string[] {
  if (name === 'createTab') return translateCreateTab(options, session);
  const rules = findPeerRules(session.peer, 'actions', name);
  if (rules.length === 0) refuseTranslation('unknownCommand', { name });
  const prefill = name.startsWith('Vomnibar.') ? ['keyword', 'query'].filter((key) => options.has(key)) : [];
  const typed = prefill.map((key) => (key === 'keyword' ? `${options.get(key)} ` : options.get(key))).join('');
  const rest = [...options].filter(([key]) => !prefill.includes(key)).sort(([a], [b]) => (a < b ? -1 : 1));
  const written = rest.map(([key, value]) => (value && value !== 'true' ? ` ${key}=${value}` : ` ${key}`));
  if (rest.length > 0 && !rules.some(({ matcher }) => matcher.test(written.join(''))))
    refuseTranslation('commandOptions', { options: written.join('').trim() });
  const lines = applyRules(rules, written.join(''), session);
  if (typed && !lines[0]?.startsWith('normal! :')) refuseTranslation('commandOptions', { options: prefill.join(' ') });
  return typed ? [`normal! ${keysForLines(lines)}${keysForText(typed)}`] : lines;
}

/** Vimium reads `</>` as `/`. */
const translateVimiumKeys = (text: string, session: ImportSession): string =>
  translateKeyNotation(text.replace(/<([^<>])>/g, '$1'), session);

/** Whether the file makes a key act as another. Nothing else there maps a key in both visual and hint mode. */
export function isAliased(keys: string, { previousPassConfig }: ImportSession): boolean {
  return (['v', 'h'] as const).every((mode) =>
    previousPassConfig.get(mappings, mappingKey(mode, parseKeys(keys) as Key[])),
  );
}

const translateMap: PeerCommandHandler = (rest, session) => {
  const [, left = '', name = '', written = ''] = /^!? (\S+)\s+(\S+)(.*)$/.exec(rest) ?? refuseTranslation('form');
  const options = readOptions(written);
  const count = /^[1-9]\d*$/.exec(options.get('count') ?? '')?.[0];
  if (count) options.delete('count');
  const lines = withFixedCount(count, translateAction(name, options, session), session);
  const lhs = translateVimiumKeys(left, session);
  return isAliased(lhs, session) ? refuseTranslation('aliased') : [mapToLines({ modes: 'n', lhs }, lines, session)];
};

/** Returns the line that makes one key act as another in every mode. Both keys are in our notation. */
export function aliasKey(from: string, to: string, session: ImportSession): string {
  const [fromKey = '', toKey = ''] = [from, to].map((key) => {
    const [first, ...others] = parseKeys(key);
    return typeof first === 'string' && others.length === 0 ? first : refuseTranslation('form');
  });
  if (/^\S\S$/u.test(fromKey + toKey)) return `set langmap+=${quoteWord((fromKey + toKey).replace(/[,;\\]/g, '\\$&'))}`;
  //  The peers never apply a second alias to the result of the first.
  if (isAliased(to, session)) refuseTranslation('aliasChain');
  if (isReservedKey(fromKey)) session.addNote('reservedKey', { key: fromKey });
  // Where keys type text, a key must not stop typing its character, nor start to type another.
  const typesText = isCharacter(fromKey) || isCharacter(toKey);
  const textModes = typesText ? '' : /^<(Esc|C-\[)>$/.test(toKey) ? ',c,i,g' : ',c';
  return `map -modes=n,v,h${textModes} ${from} ${to}`;
}

const translateMapkey: PeerCommandHandler = (rest, session) => {
  const [, from = '', to = ''] = /^ (\S+)\s+(\S+)$/.exec(rest) ?? refuseTranslation('form');
  return [aliasKey(translateVimiumKeys(from, session), translateVimiumKeys(to, session), session)];
};

const translateZoom: PeerCommandHandler = (rest) => [
  `zoom ${Math.round(Number(/^ level=([\d.]+)$/.exec(rest)?.[1] ?? refuseTranslation('form')) * 100)}`,
];

const MAPPING_SYNTAX = {
  ...TRAILING_BACKSLASH,
  comment: /^["#]/,
  // The command's name may be in any case, and a comment may end the line.
  translate: (line: string, session: ImportSession) =>
    translateCommand(
      line.replace(/^\w+/, (word) => word.toLowerCase()).replace(/^(\S+\s+\S+.*?)\s+#(\s.*)?$/, '$1'),
      session,
    ),
};

function translateSearchEngine(line: string): string[] {
  const [, keyword = '', url = '', description] =
    /^([^\s:]+):\s+(\S+)(?:\s+(.*\S))?\s*$/.exec(line) ?? refuseTranslation('form');
  const flag = description ? `-description ${quoteWord(description)} ` : '';
  // Here `$1` would stand for a search term.
  return [`searchengine ${flag}${quoteWord(keyword)} ${quoteSearchUrl(url.replace(/\$(?=\d)/g, '%24'))}`];
}

/** Before Vimium 2, each value in a backup could itself be a string of JSON. */
function decodeNestedJson(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^["[{]|^(true|false)$/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

const BACKUP: Omit<BackupDialect, 'decodeValue'> = {
  defaults: {
    grabBackFocus: false,
    linkHintCharacters: 'sadfjklewcmpgh',

    waitForEnterForFilteredHints: true,
    exclusionRules: [{ pattern: 'https?://mail.google.com/*', passKeys: '' }],
    searchEngines: 'w: https://www.wikipedia.org/w/index.php?title=Special:Search&search=%s Wikipedia',
  },
  readMappings: (lines) => readPeerStatements(lines, MAPPING_SYNTAX),
  readSearchEngines: (lines) => readPeerStatements(lines, { ...MAPPING_SYNTAX, translate: translateSearchEngine }),
  translatePattern: (pattern) => regexToSitePattern(`^${pattern.replaceAll('*', '.*')}$`),
  translatePassKeys: (keys) => keysForText(keys.replace(/\s/g, '')),
  hintSelectors: { label: /\.vimiumHintMarker/, typed: /\.matchingCharacter/ },
};

function readVimiumFile(file: string): PeerStatement[] {
  if (findJsonStart(file) < 0) return readPeerStatements(file, MAPPING_SYNTAX);
  const json = readJsonSettings(file);
  if (json.settings.name === 'Vimium C') fail('import.otherFormat', { title: 'Vimium C' });
  return readBackup(json, {
    ...BACKUP,
    decodeValue: 'settingsVersion' in json.settings ? (value) => value : decodeNestedJson,
  });
}

export const vimium: PeerProgram = {
  id: 'vimium',
  title: 'Vimium',
  preset: 'vimium',
  table: parseTranslationTable(text),
  fileName: /vimium(?![-_ .]?c([^a-z]|$))/i,
  distinctiveLine:
    /^(unmapAll$|mapkey \S+ \S+$|map \S+\s+((scroll|go|enter|perform|find|toggle|zoom|copy|open|close|move|visit|pass|focus|show|set)[A-Z]\w+|[a-z]+(Tab|Frame)|(LinkHints|Vomnibar|Marks)\.\w+|reload)(\s|$))/,
  distinctiveJson: /"(keyMappings|settingsVersion|exclusionRules|linkHintCharacters|scrollStepSize)"\s*:/,
  uppercaseImpliesShift: true,
  read: readVimiumFile,
  handlers: {
    map: translateMap,
    mapkey: translateMapkey,
    zoom: translateZoom,
    unmap: (rest, session) =>
      translateUnmap({ modes: 'n', lhs: translateVimiumKeys(rest.replace(/^!?\s*/, ''), session) }, true, session),
    clear: (_, session) => translateMapclear('n', true, session),
  },
};
