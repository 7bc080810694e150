import * as z from 'zod/mini';
import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { quoteWord } from '@/lib/core/ex/reader';
import { t } from '@/lib/core/i18n/text';
import { flattenCss, inlineVariables, keepColourDeclarations } from '../css';
import type { JsonSettings } from '../json-settings';
import type { PeerStatement } from '../peer';
import { translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { overlapTest } from '../site-rules';

type Settings = Record<string, unknown>;

/** What differs between the backups of Vimium and of Vimium C. */
export interface BackupDialect {
  /** A backup leaves out the settings that the user has not changed. These are the defaults that differ from ours. */
  defaults: Settings;
  /** Turns a value as the file has it into the value that it stands for. */
  decodeValue(value: unknown): unknown;
  readMappings(text: string): PeerStatement[];
  readSearchEngines(text: string): PeerStatement[];
  /** Returns our site pattern for the pattern of an exclusion rule. */
  translatePattern(pattern: string): string;
  /** Returns the value for 'passkeys'. */
  translatePassKeys(keys: string, session: ImportSession): string;
  /** Match the CSS selectors of a hint's label, and of its letters that were typed. */
  hintSelectors: { label: RegExp; typed: RegExp };
}

/** For each setting that depends on another, a test of whether the other's value leaves it without effect. */
const HAS_NO_EFFECT = new Map<string, (all: Settings) => boolean>([
  ['linkHintCharacters', (all) => all.filterLinkHints === true],
  ['linkHintNumbers', (all) => all.filterLinkHints !== true],
  ['waitForEnterForFilteredHints', (all) => all.filterLinkHints !== true],
  ['waitForEnter', (all) => all.filterLinkHints !== true],
  ['newTabCustomUrl', (all) => all.newTabDestination !== 'customUrl'],
]);

const exclusionRuleSchema = z.object({ pattern: z.string().check(z.minLength(1)), passKeys: z.optional(z.string()) });

function readExclusionRules(given: unknown[], line: number, dialect: BackupDialect): PeerStatement[] {
  const rules = given.map((rule) => exclusionRuleSchema.safeParse(rule).data);
  const mayOverlap = overlapTest(rules.flatMap((rule) => (rule?.passKeys?.trim() ? rule.pattern : [])));
  return rules.map((rule, index) => ({
    line,
    text: JSON.stringify(given[index]),
    translate(session) {
      const { pattern, passKeys = '' } = rule ?? refuseTranslation('form');
      const site = dialect.translatePattern(pattern);
      if (!passKeys.trim()) return [`site ${site} set noenabled`];
      if (mayOverlap(pattern)) session.addNote('oneRule');
      return [`site ${site} set passkeys+=${quoteWord(dialect.translatePassKeys(passKeys, session))}`];
    },
  }));
}

/** Converts the words that Vimium looks for in the text of a next or previous link into our patterns. */
function translateLinkPatterns(option: string, list: string): string[] {
  const patterns = list
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean)
    .map((word) => escapeRegExp(word).replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b'));
  return [`set ${option}=${quoteWord(patterns.join(','))}`];
}

function translateHintStyle(css: string, { hintSelectors }: BackupDialect, session: ImportSession): string[] {
  const rules = inlineVariables(flattenCss(css))
    .split('}')
    .map((rule) => rule.split('{'))
    .filter(([, body]) => body?.trim());
  const labels = rules.flatMap(([selector = '', body = '']) => {
    // The Vomnibar marks its matches with the same class as a hint's typed letters.
    const isTyped = selector.split(',').some((each) => hintSelectors.typed.test(each) && !/vomnibar/i.test(each));
    if (isTyped) return [{ group: 'HintTyped', body }];
    return hintSelectors.label.test(selector) && /color|background|shadow/.test(body) ? [{ group: 'Hint', body }] : [];
  });
  const hasLabelRule = rules.some(([selector = '']) => hintSelectors.label.test(selector));
  if (labels.length === 0) refuseTranslation(hasLabelRule ? 'coloursOnly' : rules.length === 0 ? 'needless' : 'css');
  if (labels.length < rules.length) session.addNote('labelsOnly');
  return labels.map(({ group, body }) => `highlight -append ${group} ${keepColourDeclarations(body, session)}`);
}

function readSetting(key: string, all: Settings, line: number, dialect: BackupDialect): PeerStatement[] {
  const value = all[key];
  const text = typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : JSON.stringify(value);
  const withBlankLines = (statements: PeerStatement[]): PeerStatement[] =>
    [{ text: '' }, ...statements, { text: '' }].map((statement) => ({ ...statement, line }));
  if (key === 'keyMappings' && typeof value === 'string') return withBlankLines(dialect.readMappings(text));
  if (key === 'searchEngines' && typeof value === 'string') return withBlankLines(dialect.readSearchEngines(text));
  if (key === 'exclusionRules' && Array.isArray(value)) return readExclusionRules(value, line, dialect);
  const translateText = (session: ImportSession): string[] => {
    if (HAS_NO_EFFECT.get(key)?.(all)) refuseTranslation('needless');
    if (/^(next|previous)Patterns$/.test(key)) return translateLinkPatterns(key.slice(0, -1).toLowerCase(), text);
    if (/^userDefined(LinkHint)?Css$/.test(key)) return translateHintStyle(text, dialect, session);
    return translateOption(key, `=${text}`, session);
  };
  const translate = (session: ImportSession): string[] => {
    // The translation comes first, because it has a better reason for refusing an option that it does not know.
    const lines = translateText(session);
    return typeof value === 'object' ? refuseTranslation('form') : lines;
  };
  return [{ line, text: `${key}: ${JSON.stringify(value)}`, translate }];
}

/** Splits a backup into statements. Each statement gets the line number of its key in the JSON. */
export function readBackup({ settings, lineOf, otherLines }: JsonSettings, dialect: BackupDialect): PeerStatement[] {
  const own = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, dialect.decodeValue(value)]));
  const all = { ...dialect.defaults, ...own };
  const defaultKeys = Object.keys(dialect.defaults).filter((key) => !(key in own) && !HAS_NO_EFFECT.get(key)?.(all));
  // The rules come last, because each adds to the keys that the mappings pass to every site.
  const ownKeys = Object.keys(own).sort((a, b) => Number(a === 'exclusionRules') - Number(b === 'exclusionRules'));
  return [
    ...otherLines,
    ...(defaultKeys.length > 0 ? [{ line: 0, text: t('import.unwrittenDefaults') }] : []),
    ...defaultKeys.flatMap((key) => readSetting(key, all, 0, dialect)).filter(({ text }) => text),
    { line: 0, text: '' },
    ...ownKeys.flatMap((key) => readSetting(key, all, lineOf(key), dialect)),
  ];
}
