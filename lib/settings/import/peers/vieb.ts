import { quoteWord } from '@/lib/core/ex/reader';
import { parseKeys } from '@/lib/core/keys/notation';
import { translateDefaultSearch } from '../engines';
import { translateVimMap } from '../mapping';
import type { PeerCommandHandler, PeerProgram } from '../peer';
import { translateKeys } from '../right-side';
import { joinCommands, translateSetArgument } from '../rules';
import { refuseTranslation } from '../session';
import { readPeerStatements, splitQuotedWords } from '../statements';
import { parseTranslationTable } from '../table';
import text from '../tables/vieb.txt?raw';
import { siteHandlers } from './vieb-sites';

function splitCommands(line: string): string[] {
  const [name = '', ...args] = splitQuotedWords(line.replace(/^[\s:]+/, ''));
  return /^s(et?)?$/.test(name) && args.length > 0 ? args.map((arg) => `set ${arg}`) : [line];
}

/** Converts a list or a map that is written as JSON into a comma-separated list. Returns undefined for other text. */
function jsonToList(value: string): string | undefined {
  try {
    const parsed = JSON.parse(value) as object;
    const items = Array.isArray(parsed) ? parsed : Object.entries(parsed).map((pair) => pair.join('~'));
    return items.map((item) => String(item).replaceAll(',', '%2C')).join(',');
  } catch {
    return undefined;
  }
}

const translateSet: PeerCommandHandler = (rest, session) => {
  const setting = rest.trim().replace(/^(["'])(.*)\1$/s, '$2') || refuseTranslation('needless');
  const [, head = setting, quoted = ''] = /^(\w+[-+^]?[=:])(.*)$/s.exec(setting) ?? [];
  const value = quoted.replace(/^(["'])(.*)\1$/s, '$2');
  if (/^searchwords/.test(head) && /%s[^,]*%s/.test(value)) session.addNote('oneQuery');
  return translateSetArgument(head + ((/^[[{]/.test(value) ? jsonToList(value) : undefined) ?? value), session);
};

const translateUserCommand: PeerCommandHandler = (rest, session) => {
  const [, name = '', rhs = ''] = /^!? (\S+)\s+(.+)$/.exec(rest) ?? refuseTranslation('needless');
  const { keys, builtin } = translateKeys(rhs, session, { remap: true });
  const steps = parseKeys(keys);
  const lines = steps.flatMap((step) => (typeof step === 'string' ? [] : step.ex));
  const ex = lines.length > 0 && lines.length === steps.length && joinCommands(lines, session);
  return [`command! ${quoteWord(name)} ${ex || `normal${builtin ? '!' : ''} ${keys}`}`];
};

/** The region and the file may come in either order. */
const translateScreenshot: PeerCommandHandler = (rest, _, ourCommand) => {
  const words = splitQuotedWords(rest).map((word) => word.replace(/^(["'])(.*)\1$/s, '$2'));
  const isRegion = (word: string): boolean => /^\d+(,\d+){3}$/.test(word);
  const regions = words.filter(isRegion).map((region) => `-region=${region}`);
  return [[ourCommand, ...regions, ...words.filter((word) => !isRegion(word)).map(quoteWord)].join(' ')];
};

export const vieb: PeerProgram = {
  id: 'vieb',
  title: 'Vieb',
  preset: 'vieb',
  table: parseTranslationTable(text),
  fileName: /vieb/i,
  distinctiveLine:
    /^\w*map \S+ .*<(:|(action|pointer|p)\.|[a-z]+[A-Z]\w+>)|^set (no)?(adblocker|searchwords|gui(font|nav|tab)|permission|container|follow(chars|label)|restoretabs|darkreader)/,
  uppercaseImpliesShift: true,
  getsReservedKeys: true,
  variables: { '<useCurrentUrl>': 'URL', '<useCurrentTitle>': 'TITLE' },
  anyVariable: /<use[A-Z]\w+>/,
  read: (file) => readPeerStatements(file, { comment: /^"/, split: splitCommands }),
  split: splitCommands,
  handlers: {
    set: translateSet,
    command: translateUserCommand,
    screenshot: translateScreenshot,
    ...siteHandlers,
    map: (rest, session, ourCommand) => translateVimMap(rest, ourCommand, 'nichp', true, session),
    defaultSearch(rest, session, ourCommand) {
      const [first = '', ...others] = rest.split(/,(?=https?:|[\w-]+\.[\w.-]+\/)/);
      if (others.length > 0) session.addNote('firstOnly');
      return rest.startsWith('=') ? translateDefaultSearch(first, session, ourCommand) : refuseTranslation('form');
    },
  },
};
