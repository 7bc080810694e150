import { quoteWord } from '@/lib/core/ex/reader';
import { UserError } from '@/lib/core/i18n/errors';
import { translateKeyNotation } from '../keys';
import { mapToLines } from '../mapping';
import type { PeerCommandHandler } from '../peer';
import { regexToSitePattern } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { LIST_ITEM, parseVimperatorArguments, QUOTED, unquoteVimperatorWord } from './vimperator-arguments';

const FILTER_AND_VALUE = new RegExp(String.raw`^(${QUOTED}|(?:\w+:\/\/)?[^:]+):(.+)$`, 's');

/**
 * Converts a Pentadactyl site filter to our site pattern. A filter is `*`, a domain, a URL, the start of a URL followed
 * by `*`, or a regular expression. With `!` before it, it excludes those pages, which no pattern of ours does.
 */
export function translateSiteFilter(filter: string): string {
  if (/^(chrome|about|resource|dactyl|liberator):/.test(filter)) refuseTranslation('interface');
  if (filter.startsWith('!')) refuseTranslation('form');
  return /^[\w.*-]+$|^\w+:\/\/[^\s|()\\]*$/.test(filter) ? filter : regexToSitePattern(filter);
}

interface Groups {
  current: string;
  /** The site patterns of each group, or the reason why its filters have no translation. */
  sites: Map<string, string[] | UserError>;
}

const groupsBySession = new WeakMap<ImportSession, Groups>();

function groupsOf(session: ImportSession): Groups {
  const groups = groupsBySession.get(session) ?? { current: 'user', sites: new Map([['user', []]]) };
  groupsBySession.set(session, groups);
  return groups;
}

/** The site patterns of a group, by default of the current one. Empty for a group that applies everywhere. */
export function sitesOfGroup(name: string | undefined, session: ImportSession): string[] {
  const { current, sites } = groupsOf(session);
  const found = sites.get(name ?? current) ?? refuseTranslation('plugin');
  if (found instanceof UserError) throw found;
  return found;
}

export const translateGroup: PeerCommandHandler = (rest, session) => {
  const { flags, word } = parseVimperatorArguments(rest, /^-(locations|locs|loc|l|description|desc|d|args|a)$/);
  const filters = ['-locations', '-locs', '-loc', '-l'].map((name) => flags.get(name)).find(Boolean);
  const groups = groupsOf(session);
  const translateFilters = (): string[] =>
    (filters?.match(LIST_ITEM) ?? []).map((filter) => translateSiteFilter(unquoteVimperatorWord(filter)));
  groups.current = word || groups.current;
  if (filters || !groups.sites.has(groups.current)) groups.sites.set(groups.current, session.attempt(translateFilters));
  return refuseTranslation('group');
};

/** The first item lists single keys. Each of the others is one key or a sequence. */
function passOnSite(site: string, [single = '', ...others]: string[], session: ImportSession): string[] {
  const isOneKey = (keys: string): boolean => /^(.|<[^<>]+>)$/.test(keys);
  const keys = translateKeyNotation(single + others.filter(isOneKey).join(''), session);
  // A sequence of keys shares its first key with our own mappings, so it is passed to the page by a mapping too.
  const sequences = others.filter((item) => item && !isOneKey(item)).map((item) => translateKeyNotation(item, session));
  if (sequences.length > 0) session.addNote('sequences');
  return [
    ...(keys ? [`site ${site} set passkeys+=${quoteWord(keys)}`] : []),
    ...sequences.map((lhs) => mapToLines({ modes: 'n', lhs, site }, [`sendkeys ${lhs}`], session)),
  ];
}

export const translatePasskeys: PeerCommandHandler = (rest, session) => {
  const [, value = ''] = /^\+?=(.*)$/s.exec(rest) ?? refuseTranslation('form');
  // The whole value may be quoted too.
  const list = new RegExp(`^(${QUOTED})$`).test(value) ? unquoteVimperatorWord(value) : value;
  const entries: { site: string; items: string[] }[] = [];
  for (const item of list.match(LIST_ITEM) ?? refuseTranslation('needless')) {
    const [, filter, keys = item] = FILTER_AND_VALUE.exec(item) ?? [];
    const namesSite = !!filter && (entries.length === 0 || /[.*/]/.test(filter));
    if (namesSite) entries.push({ site: translateSiteFilter(unquoteVimperatorWord(filter)), items: [] });
    const entry = entries.at(-1) ?? refuseTranslation('form');
    entry.items.push(...(namesSite ? keys : item).split('\\,').map(unquoteVimperatorWord));
  }
  return entries.flatMap(({ site, items }) => passOnSite(site, items, session));
};
