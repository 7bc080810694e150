import * as z from 'zod/mini';
import { quoteWord } from '@/lib/core/ex/reader';
import { t } from '@/lib/core/i18n/text';
import { withFixedCount } from '../counted';
import { keepColourDeclarations } from '../css';
import { translateDefaultSearch } from '../engines';
import { readJsonSettings } from '../json-settings';
import { translateKeyNotation } from '../keys';
import { mapToLines } from '../mapping';
import type { PeerCommandHandler, PeerProgram, PeerStatement } from '../peer';
import { applyRules, findPeerRules, quoteSearchUrl, translateOption } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { exactSitePattern, overlapTest } from '../site-rules';
import { parseTranslationTable } from '../table';
import vimVixenTable from '../tables/vim-vixen.txt?raw';
import vimmaticTable from '../tables/vimmatic.txt?raw';
import { VIM_VIXEN_DEFAULTS, VIMMATIC_DEFAULTS, type VixenDefaults } from './vim-vixen-defaults';

type VixenTranslator = (session: ImportSession) => string[];
/** A statement without its line, and the key in its section by which that line is found. */
type VixenEntry = { key?: string; text: string; translate: VixenTranslator };

const objectSchema = z.record(z.string(), z.unknown());
const operationSchema = z.looseObject({
  type: z.string(),
  count: z.optional(z.number()),
  select: z.optional(z.enum(['left', 'right'])),
});
const propertySchema = z.union([z.string(), z.number(), z.boolean()]);
const searchSchema = z.object({ default: z.optional(z.string()), engines: objectSchema });
const partialRuleSchema = z.object({ url: z.string(), keys: z.array(z.string()) });

/** The boolean options of an operation, in the order in which the tables give them. */
const FLAGS = ['alter', 'cache', 'force', 'newTab', 'background'];
const SCROLL_STEP = 64;

const entryOf = (key: string, value: unknown, translate: VixenTranslator): VixenEntry => ({
  key,
  text: `${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  translate,
});

function translateOperation(given: unknown, defaults: VixenDefaults, session: ImportSession): string[] {
  const operation = operationSchema.safeParse(given).data ?? refuseTranslation('form');
  const rules = findPeerRules(session.peer, 'actions', operation.type);
  if (rules.length === 0) refuseTranslation('unknownCommand', { name: operation.type });
  if (rules[0]?.target.startsWith('@')) return applyRules(rules, String(operation.count ?? 1), session);
  const flags: Record<string, unknown> = {
    ...operation,
    background: operation.newTab && (operation.background ?? defaults.background),
  };
  // Both programs ignore an option that the operation does not have.
  const words = [...FLAGS.filter((flag) => flags[flag] === true), `select=${String(operation.select)}`].filter((word) =>
    rules.some(({ pattern }) => pattern.split(' ').includes(word)),
  );
  return applyRules(rules, words.map((word) => ` ${word}`).join(''), session);
}

function translateKeymap(keys: string, operation: unknown, defaults: VixenDefaults, session: ImportSession): string[] {
  const lhs = translateKeyNotation(keys, session) || refuseTranslation('form');
  const lines = translateOperation(operation, defaults, session);
  const { type } = operation as { type: string };
  // While the add-on is off, which here is pass-through mode, only the keys that switch it on work.
  const switchOn = (): string => mapToLines({ modes: 'g', lhs }, ['stopinsert'], session);
  if (type === 'addon.enable') return [switchOn()];
  return [mapToLines({ modes: 'n', lhs }, lines, session), ...(type === 'addon.toggle.enabled' ? [switchOn()] : [])];
}

function readSearch(given: unknown): VixenEntry[] | undefined {
  const search = searchSchema.safeParse(given).data;
  if (!search) return undefined;
  const engines = Object.entries(search.engines).map(([keyword, url]) =>
    entryOf(keyword, url, () => {
      if (typeof url !== 'string') refuseTranslation('form');
      const template = url.replace(/\$(?=\d)/g, '%24').replace('{}', '%s');
      return [
        `searchengine ${quoteWord(keyword)} ${url.includes('{}') ? quoteSearchUrl(template) : quoteWord(template)}`,
      ];
    }),
  );
  const { default: keyword } = search;
  if (!keyword) return engines;
  const translate: VixenTranslator = (session) =>
    Object.hasOwn(search.engines, keyword)
      ? translateDefaultSearch(keyword, session, '').slice(-1)
      : refuseTranslation('engine', { name: keyword });
  return [...engines.map((entry) => ({ ...entry, key: 'engines' })), entryOf('default', keyword, translate)];
}

/** A pattern is compared with the host and its port. If it has a slash, it is compared with the host and the path. */
function translatePattern(pattern: string): string {
  const [, host = '', path = ''] = /^([^/\s]+)(\/\S*)?$/.exec(pattern) ?? refuseTranslation('form');
  if (host.endsWith(':')) refuseTranslation('ignored');
  return /[?+^$|()[\]\\]/.test(pattern) ? refuseTranslation('form') : exactSitePattern('*', host, path);
}

function readBlacklist(rules: unknown[]): VixenEntry[] {
  const mayOverlap = overlapTest(rules.flatMap((rule) => partialRuleSchema.safeParse(rule).data?.url ?? []));
  return rules.map((rule) => ({
    text: JSON.stringify(rule),
    translate(session) {
      if (typeof rule === 'string') {
        session.addNote('off');
        return [`site ${translatePattern(rule)} set noenabled`];
      }
      const { url, keys } = partialRuleSchema.safeParse(rule).data ?? refuseTranslation('form');
      if (mayOverlap(url)) session.addNote('oneRule');
      const passed = keys.map((key) => translateKeyNotation(key, session)).join('') || refuseTranslation('needless');
      return [`site ${translatePattern(url)} set passkeys+=${quoteWord(passed)}`];
    },
  }));
}

function translateStyle(part: string, given: unknown, session: ImportSession): string[] {
  const declarations = Object.entries(objectSchema.safeParse(given).data ?? refuseTranslation('form'));
  const css = declarations.map(([name, value]) => `${name}: ${String(value)}`).join('; ');
  const group = part === 'hint' ? 'Hint' : part === 'console' ? 'CmdLine' : refuseTranslation('css');
  return [`highlight -append ${group} ${keepColourDeclarations(css, session)}`];
}

/** Returns undefined if the section is unknown, or does not have the form that it should. */
function readSection(name: string, section: unknown, defaults: VixenDefaults): VixenEntry[] | undefined {
  const eachEntry = (
    translate: (key: string, value: unknown, session: ImportSession) => string[],
  ): VixenEntry[] | undefined =>
    objectSchema.safeParse(section).success
      ? Object.entries(section as object).map(([key, value]) =>
          entryOf(key, value, (session) => translate(key, value, session)),
        )
      : undefined;
  if (name === 'keymaps') return eachEntry((keys, value, session) => translateKeymap(keys, value, defaults, session));
  if (name === 'properties')
    return eachEntry((key, given, session) => {
      const value = propertySchema.safeParse(given).data ?? refuseTranslation('form');
      return translateOption(key, `=${String(value)}`, session);
    });
  if (name === 'styles') return eachEntry(translateStyle);
  if (name === 'search') return readSearch(section);
  return name === 'blacklist' && Array.isArray(section) ? readBlacklist(section) : undefined;
}

/** The user's `keymaps` and `search` replace the default ones as a whole. A property replaces only its own default. */
function readSettings(file: string, defaults: VixenDefaults): PeerStatement[] {
  const { settings, lineOf, otherLines } = readJsonSettings(file);
  const ownProperties = objectSchema.safeParse(settings.properties).data ?? {};
  const unwritten = {
    properties: Object.fromEntries(Object.entries(defaults.properties).filter(([name]) => !(name in ownProperties))),
    keymaps: settings.keymaps ? {} : defaults.keymaps,
    search: settings.search ? {} : defaults.search,
  };
  const defaultEntries = Object.entries(unwritten).flatMap(
    ([name, section]) => readSection(name, section, defaults) ?? [],
  );
  const ownStatements = Object.entries(settings).flatMap(([name, section]) => {
    const entries = readSection(name, section, defaults) ?? [entryOf(name, section, () => refuseTranslation('form'))];
    const statements = entries.map(({ key, ...entry }) => ({ ...entry, line: lineOf(name, key) }));
    return statements.length > 0 ? [{ line: 0, text: '' }, ...statements] : [];
  });
  return [
    ...otherLines,
    { line: 0, text: t('import.unwrittenDefaults') },
    { line: 0, text: 'scrollstep', translate: () => [`set scrollstep=${SCROLL_STEP}`] },
    ...defaultEntries.map(({ text, translate }) => ({ line: 0, text, translate })),
    ...ownStatements,
  ];
}

const OPPOSITES = new Map(Object.entries({ down: 'up', right: 'left', pagedown: 'pageup', halfdown: 'halfup' }));

/** Scrolls `count` times in the direction `forward`, or against it if the count is negative. */
function scrollBy(count: number, forward: string, session: ImportSession): string[] {
  const times = Math.max(1, Math.round(Math.abs(count)));
  if (times !== Math.abs(count)) session.addNote(/^(page|half)/.test(forward) ? 'halfPages' : 'steps');
  return withFixedCount(String(times), [`scroll ${count < 0 ? OPPOSITES.get(forward) : forward}`], session);
}

const handlers: Record<string, PeerCommandHandler> = {
  steps: (count, session, ourCommand) => scrollBy(Number(count), ourCommand.replace('scroll ', ''), session),
  pages(count, session) {
    const pages = Number(count);
    const isNearWhole = Math.abs(pages) > 0.75 && Math.round(pages * 2) % 2 === 0;
    return isNearWhole ? scrollBy(pages, 'pagedown', session) : scrollBy(pages * 2, 'halfdown', session);
  },
};

/** Their files are JSON, so no line of another file is theirs. */
const NO_LINE = /(?!)/;

export const vimVixen: PeerProgram = {
  id: 'vim-vixen',
  title: 'Vim Vixen',
  preset: 'none',
  table: parseTranslationTable(vimVixenTable),
  fileName: /vixen/i,
  distinctiveLine: NO_LINE,
  distinctiveJson:
    /"type"\s*:\s*"(scroll|tabs|command|navigate|follow|addon|zoom|urls|find)\.[a-z.]+"|"engines"\s*:\s*\{\s*"[^"]*"\s*:\s*"[^"]*\{\}|"properties"\s*:\s*\{\s*"(hintchars|smoothscroll|complete|colorscheme)"|^\s*\{\s*"blacklist"\s*:\s*\[/,
  read: (file) => readSettings(file, VIM_VIXEN_DEFAULTS),
  handlers,
};

export const vimmatic: PeerProgram = {
  id: 'vimmatic',
  title: 'Vimmatic',
  preset: 'none',
  table: parseTranslationTable(vimmaticTable),
  base: vimVixen,
  fileName: /vimmatic/i,
  distinctiveLine: NO_LINE,
  distinctiveJson:
    /"type"\s*:\s*"(hint\.[a-z.]+|navigate\.(source|home)|repeat)"|"findmode"\s*:|"styles"\s*:\s*\{\s*"(hint|console)"/,
  read: (file) => readSettings(file, VIMMATIC_DEFAULTS),
  handlers,
};
