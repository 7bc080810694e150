import { quoteWord } from '@/lib/core/ex/reader';
import { defaultSearch } from '../engines';
import { translateKeys } from '../keys';
import { plainMap } from '../mapping';
import type { Handler, Peer } from '../peer';
import { translateSetting } from '../rules';
import { refuse } from '../session';
import { readSources, wordsOf } from '../sources';
import { parseTable } from '../table';
import text from '../tables/vieb.txt?raw';
import { siteHandlers } from './vieb-sites';

function split(line: string): string[] {
  const [name = '', ...args] = wordsOf(line.replace(/^[\s:]+/, ''));
  return /^s(et?)?$/.test(name) && args.length > 0 ? args.map((arg) => `set ${arg}`) : [line];
}

/** A list or a map may be written as JSON. */
function listOf(value: string): string | undefined {
  try {
    const parsed = JSON.parse(value) as object;
    const items = Array.isArray(parsed) ? parsed : Object.entries(parsed).map((pair) => pair.join('~'));
    return items.map((item) => String(item).replaceAll(',', '%2C')).join(',');
  } catch {
    return undefined;
  }
}

const set: Handler = (rest, session) => {
  const setting = rest.trim().replace(/^(["'])(.*)\1$/s, '$2') || refuse('needless');
  const [, head = setting, quoted = ''] = /^(\w+[-+^]?[=:])(.*)$/s.exec(setting) ?? [];
  const value = quoted.replace(/^(["'])(.*)\1$/s, '$2');
  return translateSetting(head + ((/^[[{]/.test(value) ? listOf(value) : undefined) ?? value), session);
};

const command: Handler = (rest, session) => {
  const [, name = '', rhs = ''] = /^!? (\S+)\s+(.+)$/.exec(rest) ?? refuse('needless');
  const { keys, builtin } = translateKeys(rhs, session);
  return [`command! ${quoteWord(name)} normal${builtin ? '!' : ''} ${keys}`];
};

/** The region and the file may come in either order. */
const screenshot: Handler = (rest, _, ours) => {
  const words = wordsOf(rest).map((word) => word.replace(/^(["'])(.*)\1$/s, '$2'));
  const isRegion = (word: string): boolean => /^\d+(,\d+){3}$/.test(word);
  const regions = words.filter(isRegion).map((region) => `-region=${region}`);
  return [[ours, ...regions, ...words.filter((word) => !isRegion(word)).map(quoteWord)].join(' ')];
};

export const vieb: Peer = {
  id: 'vieb',
  title: 'Vieb',
  preset: 'vieb',
  table: parseTable(text),
  fileName: /vieb/i,
  telltale:
    /^\w*map \S+ .*<(:|(action|pointer|p)\.|[a-z]+[A-Z]\w+>)|^set (no)?(adblocker|searchwords|gui(font|nav|tab)|permission|container|follow(chars|label)|restoretabs|darkreader)/,
  casedKeys: true,
  read: (file) => readSources(file, { comment: /^"/, split }),
  split,
  handlers: {
    set,
    command,
    screenshot,
    ...siteHandlers,
    map: (rest, session, ours) => plainMap(rest, ours, 'nichp', true, session),
    defaultSearch(rest, session, ours) {
      const [first = '', ...others] = rest.split(/,(?=https?:)/);
      if (others.length > 0) session.note('firstOnly');
      return rest.startsWith('=') ? defaultSearch(first, session, ours) : refuse('form');
    },
  },
};
