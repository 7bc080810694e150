import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { ExReader } from './reader';

interface RangeSearch {
  pattern: string;
  /**
   * Any of `g` all matches, `v` all others, `i` any case, `t` titles, `u` URLs, `z` suspended, `r` loaded, `a` audible,
   * `s` silent.
   */
  flags: string;
}

export interface TabAddress {
  base: number | '.' | '^' | '$' | RangeSearch;
  offset: number;
}

/** Tabs by position, counted from 1, or by search. */
export interface Range {
  from: TabAddress;
  to?: TabAddress;
}

interface RangeTab {
  title?: string;
  url?: string;
  discarded?: boolean;
  audible?: boolean;
}

export const isGlobalSearch = (address: TabAddress | undefined): boolean =>
  typeof address?.base === 'object' && address.base.flags.includes('g');

function readBase(reader: ExReader): TabAddress['base'] | undefined {
  const simple = reader.take(/\d+|[.^$]/y)?.[0];
  if (simple) return /\d/.test(simple) ? Number(simple) : (simple as '.' | '^' | '$');
  const opening = reader.take(/(?:global|(g!|[gvituzras]*))\//y);
  if (!opening) return undefined;
  const [, pattern = ''] = reader.take(/([^/\\]*(?:\\.[^/\\]*)*)\//y) ?? fail('range.unclosed');
  return {
    pattern: pattern.replace(/\\(.)/g, (whole, next) => (next === '/' ? '/' : whole)),
    flags: (opening[1] ?? 'g').replace(/^g!$|v/, 'gv'),
  };
}

function readAddress(reader: ExReader): TabAddress | undefined {
  const base = readBase(reader);
  let offset: number | undefined;
  for (let step; (step = reader.take(/([+-])(\d*)/y));) offset = (offset ?? 0) + Number(`${step[1]}${step[2] || 1}`);
  return base === undefined && offset === undefined ? undefined : { base: base ?? '.', offset: offset ?? 0 };
}

export function readRange(reader: ExReader): Range | undefined {
  if (reader.lookingAt(/[a-z]+(?![a-z/]|!\/)/iy)) return undefined;
  if (reader.take(/%/y)) return { from: { base: '^', offset: 0 }, to: { base: '$', offset: 0 } };
  const here: TabAddress = { base: '.', offset: 0 };
  const from = readAddress(reader);
  const to = reader.take(/,/y) ? (readAddress(reader) ?? here) : undefined;
  if (isGlobalSearch(to) || (isGlobalSearch(from) && (to || from?.offset))) fail('range.globalAlone');
  return to ? { from: from ?? here, to } : from && { from };
}

/** The range as a count, if the range is just one number. */
export function rangeAsCount({ from, to }: Range): number | undefined {
  return !to && from.offset === 0 && typeof from.base === 'number' ? from.base : undefined;
}

function makeTabMatcher({ pattern, flags }: RangeSearch): (tab: RangeTab) => boolean {
  const has = (flag: string): boolean => flags.includes(flag);
  let expression: RegExp;
  try {
    // Page text in the pattern is protected, and matches only itself.
    const source = pattern.replace(/\udb80[\udc00-\udc7f]/g, (pair) => unprotectText(pair).replace(/\W/, '\\$&'));
    expression = new RegExp(source, has('i') ? 'i' : '');
  } catch {
    fail('range.badPattern', { pattern: unprotectText(pattern) });
  }
  return ({ title = '', url = '', discarded = false, audible = false }) => {
    if ((has('z') && !discarded) || (has('r') && discarded) || (has('a') && !audible) || (has('s') && audible))
      return false;
    return ((has('t') || !has('u')) && expression.test(title)) || ((has('u') || !has('t')) && expression.test(url));
  };
}

/** The tabs that a range names. `current` is an index into `tabs`. */
export function resolveRange<T extends RangeTab>({ from, to }: Range, tabs: readonly T[], current: number): T[] {
  const failNoMatch = ({ pattern }: RangeSearch): never => fail('range.noMatch', { pattern: unprotectText(pattern) });
  if (typeof from.base === 'object' && isGlobalSearch(from)) {
    const [matches, wanted] = [makeTabMatcher(from.base), !from.base.flags.includes('v')];
    const found = tabs.filter((tab) => matches(tab) === wanted);
    if (found.length > 0) return found;
    return wanted ? failNoMatch(from.base) : fail('range.allMatch', { pattern: unprotectText(from.base.pattern) });
  }
  const position = ({ base, offset }: TabAddress): number => {
    const start =
      typeof base === 'object'
        ? tabs.findIndex(makeTabMatcher(base)) + 1 || failNoMatch(base)
        : typeof base === 'number'
          ? base
          : { '.': current + 1, '^': 1, $: tabs.length }[base];
    const number = start + offset;
    return number >= 1 && number <= tabs.length ? number : fail('range.noSuchTab', { number, total: tabs.length });
  };
  const [first, last] = [position(from), position(to ?? from)];
  if (last < first) fail('range.backwards', { first, last });
  return tabs.slice(first - 1, last);
}
