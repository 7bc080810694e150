import * as z from 'zod/mini';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { coloursOf, cssOf } from '../css';
import { typing } from '../keys';
import type { Source } from '../peer';
import { searchUrl, sitePatternOf, translateOption } from '../rules';
import { refuse, type Session } from '../session';
import { readSources, TRAILING_BACKSLASH } from '../sources';

type Settings = Record<string, unknown>;

/** A backup leaves out what the user has not changed. These are the ones in which Vimana starts out differently. */
const DEFAULTS: Settings = {
  grabBackFocus: false,
  exclusionRules: [{ pattern: 'https?://mail.google.com/*', passKeys: '' }],
  searchEngines: 'w: https://www.wikipedia.org/w/index.php?title=Special:Search&search=%s Wikipedia',
};

/** Settings that have no effect while another one has the wrong value. */
const IDLE: Record<string, (all: Settings) => boolean> = {
  linkHintCharacters: (all) => all.filterLinkHints === true,
  linkHintNumbers: (all) => all.filterLinkHints !== true,
  waitForEnterForFilteredHints: (all) => all.filterLinkHints !== true,
  newTabCustomUrl: (all) => all.newTabDestination !== 'customUrl',
};

const exclusion = z.object({ pattern: z.string().check(z.minLength(1)), passKeys: z.optional(z.string()) });

function parse(file: string): Settings {
  let settings: Settings;
  try {
    settings = JSON.parse(file) as Settings;
  } catch (error) {
    return fail('import.badJson', { cause: messageOf(error) });
  }
  if ('vimanaBackup' in settings) fail('import.ownBackup');
  // Vimium C writes a text of several lines as a list.
  const joined = (value: unknown): unknown =>
    z.array(z.string()).check(z.minLength(1)).safeParse(value).data?.join('\n') ?? value;
  // Before version 2, each value was itself JSON.
  const decoded = (value: unknown): unknown => {
    try {
      return typeof value === 'string' && /^["[{]|^(true|false)$/.test(value) ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  };
  const read = 'settingsVersion' in settings ? joined : (value: unknown) => joined(decoded(value));
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, read(value)]));
}

function searchEngine(line: string): string[] {
  const [, keywords = '', url = '', description] = /^([^\s:]+):\s+(\S+)(?:\s+(.*\S))?\s*$/.exec(line) ?? refuse('form');
  // Vimium C has placeholders and flags of its own.
  if (/\$[sS{]/.test(url) || /(^|\s)(re|blank)=/.test(description ?? '')) refuse('form');
  const flag = description ? `-description ${quoteWord(description)} ` : '';
  return keywords.split('|').map((keyword) => `searchengine ${flag}${quoteWord(keyword)} ${searchUrl(url)}`);
}

function exclude(given: unknown, all: unknown[], isVimiumC: boolean, session: Session): string[] {
  const { pattern, passKeys = '' } = exclusion.safeParse(given).data ?? refuse('form');
  const prefix = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`;
  const ownSyntax = pattern.startsWith(':') ? prefix(pattern.slice(1)) : pattern.startsWith('^') ? pattern : undefined;
  const site = sitePatternOf(isVimiumC ? (ownSyntax ?? refuse('form')) : `^${pattern.replaceAll('*', '.*')}$`);
  if (!passKeys.trim()) return [`site ${site} set noenabled`];
  if (isVimiumC && /^\^ ./.test(passKeys)) refuse('form');
  if (all.filter((rule) => exclusion.safeParse(rule).data?.passKeys).length > 1) session.note('oneRule');
  const keys = passKeys.replace(/\s/g, '');
  return [`site ${site} set passkeys+=${quoteWord(isVimiumC ? keys : typing(keys))}`];
}

/** Vimium looks for these words in a link's text. */
function linkPatterns(option: string, list: string): string[] {
  const patterns = list
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean)
    .map((word) =>
      word
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/^\w/, '\\b$&')
        .replace(/\w$/, '$&\\b'),
    );
  return [`set ${option}=${quoteWord(patterns.join(','))}`];
}

function hintStyle(css: string, session: Session): string[] {
  const rules = cssOf(css)
    .split('}')
    .map((rule) => rule.split('{'))
    .filter(([, body]) => body?.trim());
  const labels = rules.filter(([selector]) => selector?.includes('.vimiumHintMarker'));
  if (labels.length === 0) refuse(rules.length === 0 ? 'needless' : 'css');
  if (labels.length < rules.length) session.note('labelsOnly');
  return labels.map(([selector = '', body = '']) => {
    const group = selector.includes('.matchingCharacter') ? 'HintTyped' : 'Hint';
    return `highlight -append ${group} ${coloursOf(body, session)}`;
  });
}

function setting(key: string, value: unknown, all: Settings, session: Session): string[] {
  if (IDLE[key]?.(all)) refuse('needless');
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (key === 'nextPatterns' || key === 'previousPatterns') return linkPatterns(key.slice(0, -1).toLowerCase(), text);
  if (key === 'userDefinedLinkHintCss') return hintStyle(text, session);
  return translateOption(key, `=${text}`, session);
}

/** The parts of Vimium's backup, each with the line of its key. */
export function readBackup(file: string, readMappings: (text: string) => Source[]): Source[] {
  const own = parse(file);
  const filtering = own.filterLinkHints === true;
  const all = {
    ...DEFAULTS,
    ...(filtering
      ? { linkHintNumbers: '0123456789', waitForEnterForFilteredHints: true }
      : { linkHintCharacters: 'sadfjklewcmpgh' }),
    ...own,
  };
  return Object.entries(all).flatMap(([key, value]): Source[] => {
    const line = file.slice(0, Math.max(0, file.indexOf(JSON.stringify(key)))).split('\n').length;
    const block = (sources: Source[]): Source[] =>
      [{ text: '' }, ...sources, { text: '' }].map((source) => ({ ...source, line }));
    const lines = typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : undefined;
    if (key === 'keyMappings' && lines !== undefined) return block(readMappings(lines));
    if (key === 'searchEngines' && lines !== undefined)
      return block(readSources(lines, { ...TRAILING_BACKSLASH, comment: /^["#]/, translate: searchEngine }));
    if (key === 'exclusionRules' && Array.isArray(value)) {
      const isVimiumC = own.name === 'Vimium C';
      return value.map((rule) => ({
        line,
        text: JSON.stringify(rule),
        translate: (session) => exclude(rule, value, isVimiumC, session),
      }));
    }
    return [
      { line, text: `${key}: ${JSON.stringify(value)}`, translate: (session) => setting(key, value, all, session) },
    ];
  });
}
