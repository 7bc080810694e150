import * as z from 'zod/mini';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { flattenCss, keepColourDeclarations } from '../css';
import { keysForText } from '../keys';
import type { PeerStatement } from '../peer';
import { quoteSearchUrl, regexToSitePattern, translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { readPeerStatements, TRAILING_BACKSLASH } from '../statements';

type VimiumSettings = Record<string, unknown>;

/**
 * A backup leaves out the settings that the user has not changed. These are Vimium's defaults for the settings whose
 * default in Vimana is different.
 */
const VIMIUM_DEFAULTS: VimiumSettings = {
  grabBackFocus: false,
  exclusionRules: [{ pattern: 'https?://mail.google.com/*', passKeys: '' }],
  searchEngines: 'w: https://www.wikipedia.org/w/index.php?title=Special:Search&search=%s Wikipedia',
};

/** For each setting that depends on another, a test of whether the other's value leaves it without effect. */
const HAS_NO_EFFECT: Record<string, (all: VimiumSettings) => boolean> = {
  linkHintCharacters: (all) => all.filterLinkHints === true,
  linkHintNumbers: (all) => all.filterLinkHints !== true,
  waitForEnterForFilteredHints: (all) => all.filterLinkHints !== true,
  newTabCustomUrl: (all) => all.newTabDestination !== 'customUrl',
};

const exclusionRuleSchema = z.object({ pattern: z.string().check(z.minLength(1)), passKeys: z.optional(z.string()) });

function parseSettings(file: string): VimiumSettings {
  let settings: VimiumSettings;
  try {
    settings = JSON.parse(file) as VimiumSettings;
  } catch (error) {
    return fail('import.badJson', { cause: messageOf(error) });
  }
  if ('vimanaBackup' in settings) fail('import.ownBackup');
  // Vimium C writes a text of several lines as a list.
  const joinLines = (value: unknown): unknown =>
    z.array(z.string()).check(z.minLength(1)).safeParse(value).data?.join('\n') ?? value;
  // Before Vimium 2, each value in a backup was itself a string of JSON.
  const decodeNestedJson = (value: unknown): unknown => {
    try {
      return typeof value === 'string' && /^["[{]|^(true|false)$/.test(value) ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  };
  const readValue = 'settingsVersion' in settings ? joinLines : (value: unknown) => joinLines(decodeNestedJson(value));
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, readValue(value)]));
}

function translateSearchEngine(line: string): string[] {
  const [, keywords = '', url = '', description] =
    /^([^\s:]+):\s+(\S+)(?:\s+(.*\S))?\s*$/.exec(line) ?? refuseTranslation('form');
  // Vimium C has placeholders and flags of its own.
  if (/\$[sS{]/.test(url) || /(^|\s)(re|blank)=/.test(description ?? '')) refuseTranslation('form');
  const flag = description ? `-description ${quoteWord(description)} ` : '';
  return keywords.split('|').map((keyword) => `searchengine ${flag}${quoteWord(keyword)} ${quoteSearchUrl(url)}`);
}

function translateExclusionRule(given: unknown, all: unknown[], isVimiumC: boolean, session: ImportSession): string[] {
  const { pattern, passKeys = '' } = exclusionRuleSchema.safeParse(given).data ?? refuseTranslation('form');
  const prefixRegex = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`;
  const vimiumCRegex = pattern.startsWith(':')
    ? prefixRegex(pattern.slice(1))
    : pattern.startsWith('^')
      ? pattern
      : undefined;
  const site = regexToSitePattern(
    isVimiumC ? (vimiumCRegex ?? refuseTranslation('form')) : `^${pattern.replaceAll('*', '.*')}$`,
  );
  if (!passKeys.trim()) return [`site ${site} set noenabled`];
  if (isVimiumC && /^\^ ./.test(passKeys)) refuseTranslation('form');
  if (all.filter((rule) => exclusionRuleSchema.safeParse(rule).data?.passKeys).length > 1) session.addNote('oneRule');
  const keys = passKeys.replace(/\s/g, '');
  return [`site ${site} set passkeys+=${quoteWord(isVimiumC ? keys : keysForText(keys))}`];
}

/** Converts the words that Vimium looks for in the text of a next or previous link into our patterns. */
function translateLinkPatterns(option: string, list: string): string[] {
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

function translateHintStyle(css: string, session: ImportSession): string[] {
  const rules = flattenCss(css)
    .split('}')
    .map((rule) => rule.split('{'))
    .filter(([, body]) => body?.trim());
  const labels = rules.filter(([selector]) => selector?.includes('.vimiumHintMarker'));
  if (labels.length === 0) refuseTranslation(rules.length === 0 ? 'needless' : 'css');
  if (labels.length < rules.length) session.addNote('labelsOnly');
  return labels.map(([selector = '', body = '']) => {
    const group = selector.includes('.matchingCharacter') ? 'HintTyped' : 'Hint';
    return `highlight -append ${group} ${keepColourDeclarations(body, session)}`;
  });
}

function translateBackupSetting(key: string, value: unknown, all: VimiumSettings, session: ImportSession): string[] {
  if (HAS_NO_EFFECT[key]?.(all)) refuseTranslation('needless');
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (key === 'nextPatterns' || key === 'previousPatterns')
    return translateLinkPatterns(key.slice(0, -1).toLowerCase(), text);
  if (key === 'userDefinedLinkHintCss') return translateHintStyle(text, session);
  return translateOption(key, `=${text}`, session);
}

/** Splits a Vimium backup into statements. Each statement gets the line number of its key in the JSON. */
export function readVimiumBackup(file: string, readMappings: (text: string) => PeerStatement[]): PeerStatement[] {
  const own = parseSettings(file);
  const filtering = own.filterLinkHints === true;
  const all = {
    ...VIMIUM_DEFAULTS,
    ...(filtering
      ? { linkHintNumbers: '0123456789', waitForEnterForFilteredHints: true }
      : { linkHintCharacters: 'sadfjklewcmpgh' }),
    ...own,
  };
  return Object.entries(all).flatMap(([key, value]): PeerStatement[] => {
    const line = file.slice(0, Math.max(0, file.indexOf(JSON.stringify(key)))).split('\n').length;
    const withBlankLines = (sources: PeerStatement[]): PeerStatement[] =>
      [{ text: '' }, ...sources, { text: '' }].map((source) => ({ ...source, line }));
    const lines = typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : undefined;
    if (key === 'keyMappings' && lines !== undefined) return withBlankLines(readMappings(lines));
    if (key === 'searchEngines' && lines !== undefined)
      return withBlankLines(
        readPeerStatements(lines, { ...TRAILING_BACKSLASH, comment: /^["#]/, translate: translateSearchEngine }),
      );
    if (key === 'exclusionRules' && Array.isArray(value)) {
      const isVimiumC = own.name === 'Vimium C';
      return value.map((rule) => ({
        line,
        text: JSON.stringify(rule),
        translate: (session) => translateExclusionRule(rule, value, isVimiumC, session),
      }));
    }
    return [
      {
        line,
        text: `${key}: ${JSON.stringify(value)}`,
        translate: (session) => translateBackupSetting(key, value, all, session),
      },
    ];
  });
}
