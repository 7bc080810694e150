import { abbreviationsOf } from '@/lib/core/ex/registry';

export const SECTIONS = ['commands', 'options', 'actions', 'keys'] as const;
export type SectionName = (typeof SECTIONS)[number];

/** What each `{placeholder}` of a rule matches. `fillPlaceholder` in rules.ts translates the matched text. */
const PLACEHOLDER_PATTERNS = {
  n: '[+-]?\\d+',
  count: '\\d+',
  index: '\\d+',
  name: '[^\\s=~]+',
  url: '\\S+',
  regex: '\\S+',
  text: '.+',
  value: '.+',
  shell: '.+',
  css: '[^]+',
  colours: '[^]+',
  ex: '[^]+',
  keys: '.+',
};
export type Placeholder = keyof typeof PLACEHOLDER_PATTERNS;
export const PLACEHOLDER = new RegExp(`\\{(${Object.keys(PLACEHOLDER_PATTERNS).join('|')})\\}`, 'g');

/**
 * One line of a table: `names pattern -> target ~note`. Commas separate names, and `|` separates the spellings of one
 * name. The target is one of these:
 *
 * - Ex commands, with the pattern's placeholders. A leading `$ ` says that they run code, so they are commented out;
 * - `=` for our command or option of the same name, or `=name` for another, with the same arguments;
 * - `@handler name` if a handler function translates the command into our command `name`;
 * - `!reason` if there is no translation.
 *
 * The texts of reasons and notes are `import.reason.*` and `import.note.*`.
 */
export interface TranslationRule {
  /** The unabbreviated name. */
  name: string;
  spellings: string[];
  pattern: string;
  target: string;
  /** Whether the target runs JavaScript or a program. */
  code: boolean;
  note?: string;
  matcher: RegExp;
}

export type TranslationTable = Record<SectionName, TranslationRule[]> & {
  /** Lines that set those of the peer's defaults that our preset lacks: in its own language, or after `> ` in ours. */
  defaults: string[];
};

/** Returns the reason of a `!reason` rule, or undefined for a rule that has a translation. */
export const reasonOf = ({ target }: TranslationRule): string | undefined => /^!([a-zA-Z]+)$/.exec(target)?.[1];

function compileMatcher(pattern: string, target: string): RegExp {
  if (!pattern && /^[=@!]/.test(target)) return /(?:)/;
  const source = pattern
    .split(PLACEHOLDER)
    .map((part, index) =>
      index % 2
        ? `(?<${part}>${PLACEHOLDER_PATTERNS[part as Placeholder]})`
        : part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s+'),
    );
  return new RegExp(`^${source.join('')}$`);
}

function parseRuleLine(line: string): TranslationRule[] {
  const [, names = '', pattern = '', code, target = '', note] =
    /^(.[^\s!=+]*)(.*?) -> (\$ )?(.*?)(?: ~(\w+))?$/.exec(line) ?? [];
  if (!target) throw new Error(`Not a rule: ${line}`);
  const matcher = compileMatcher(pattern, target);
  return names.split(',').map((entry) => {
    const spellings = entry.split('|').flatMap((spelling) => abbreviationsOf(spelling).reverse());
    return { name: spellings[0] ?? '', spellings, pattern, target, code: !!code, note, matcher };
  });
}

/**
 * Parses a line of the section `[keys]`, which lists the peer's own keys where our preset lacks them or means something
 * else by them. Spaces separate keys that do the same, and the only pattern is a count. A key of another mode than
 * normal mode is written as in Vim's help: `v_Y`, `i_<C-a>`, `c_<C-c>`.
 */
function parseKeysLine(line: string): TranslationRule[] {
  const [, keys = '', rest = ''] = /^(.*?)((?: \{count\})? -> .*)$/.exec(line) ?? [];
  return parseRuleLine(`keys${rest}`).flatMap((rule) =>
    keys.split(' ').map((name) => ({ ...rule, name, spellings: [name] })),
  );
}

/** Parses a file of lib/settings/import/tables/. Of the rules for one name, the first that matches is used. */
export function parseTranslationTable(text: string): TranslationTable {
  const table: TranslationTable = { commands: [], options: [], actions: [], keys: [], defaults: [] };
  let section: keyof TranslationTable = 'commands';
  for (const line of text.split(/\r?\n/)) {
    if (/^\[\w+\]$/.test(line)) section = line.slice(1, -1) as keyof TranslationTable;
    else if (!line || line.startsWith('# ')) continue;
    else if (section === 'defaults') table.defaults.push(line);
    else table[section].push(...(section === 'keys' ? parseKeysLine(line) : parseRuleLine(line)));
  }
  return table;
}

/** Returns all rules for the name that has this spelling. A full name wins over another name's abbreviation. */
export function rulesForSpelling(rules: TranslationRule[], spelling: string): TranslationRule[] {
  const fullName = (
    rules.find(({ name }) => name === spelling) ?? rules.find((rule) => rule.spellings.includes(spelling))
  )?.name;
  return rules.filter(({ name }) => name === fullName);
}
