import { abbreviationsOf } from '@/lib/core/ex/registry';

export const SECTIONS = ['commands', 'options', 'actions'] as const;
export type SectionName = (typeof SECTIONS)[number];

/** What each `{placeholder}` of a rule matches. `fill` in rules.ts says what it becomes. */
const PLACEHOLDERS = {
  n: '[+-]?\\d+',
  count: '\\d+',
  index: '\\d+',
  name: '[^\\s=~]+',
  url: '\\S+',
  regex: '\\S+',
  text: '.+',
  value: '.+',
  css: '[^]+',
  colours: '[^]+',
  ex: '[^]+',
  keys: '.+',
};
export type Placeholder = keyof typeof PLACEHOLDERS;
export const PLACEHOLDER = new RegExp(`\\{(${Object.keys(PLACEHOLDERS).join('|')})\\}`, 'g');

/**
 * One line of a table: `names pattern -> target ~note`. Commas separate names, and `|` a name's other spellings.
 * The target is one of these:
 *
 * - Ex commands, with the pattern's placeholders. After `$ ` they run code, and so arrive switched off;
 * - `=` for our command or option of the same name, or `=name` for another, with the same arguments;
 * - `@handler name` where it takes code to translate into our command `name`;
 * - `!reason`.
 *
 * The texts of reasons and notes are `import.reason.*` and `import.note.*`.
 */
export interface Rule {
  /** In full. */
  name: string;
  spellings: string[];
  pattern: string;
  target: string;
  code: boolean;
  note?: string;
  matcher: RegExp;
}

export type Table = Record<SectionName, Rule[]> & {
  /** Lines in the peer's own language that say how it starts out, where our preset does not. */
  defaults: string[];
};

/** Why a rule translates nothing, if it does not. */
export const reasonOf = ({ target }: Rule): string | undefined => /^!([a-z]+)$/.exec(target)?.[1];

function matcherOf(pattern: string, target: string): RegExp {
  if (!pattern && /^[=@!]/.test(target)) return /(?:)/;
  const source = pattern
    .split(PLACEHOLDER)
    .map((part, index) =>
      index % 2
        ? `(?<${part}>${PLACEHOLDERS[part as Placeholder]})`
        : part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s+'),
    );
  return new RegExp(`^${source.join('')}$`);
}

function rulesOf(line: string): Rule[] {
  const [, names = '', pattern = '', code, target = '', note] =
    /^(.[^\s!=+]*)(.*?) -> (\$ )?(.*?)(?: ~(\w+))?$/.exec(line) ?? [];
  if (!target) throw new Error(`Not a rule: ${line}`);
  const matcher = matcherOf(pattern, target);
  return names.split(',').map((entry) => {
    const spellings = entry.split('|').flatMap((spelling) => abbreviationsOf(spelling).reverse());
    return { name: spellings[0] ?? '', spellings, pattern, target, code: !!code, note, matcher };
  });
}

/** Reads a file of lib/import/tables/. Of the rules for a name, the first that matches counts. */
export function parseTable(text: string): Table {
  const table: Table = { commands: [], options: [], actions: [], defaults: [] };
  let section: keyof Table = 'commands';
  for (const line of text.split(/\r?\n/)) {
    if (/^\[\w+\]$/.test(line)) section = line.slice(1, -1) as keyof Table;
    else if (!line || line.startsWith('# ')) continue;
    else if (section === 'defaults') table.defaults.push(line);
    else table[section].push(...rulesOf(line));
  }
  return table;
}

/** All rules for the thing that has this spelling. A full name goes before another's abbreviation. */
export function rulesFor(rules: Rule[], spelling: string): Rule[] {
  const full = (rules.find(({ name }) => name === spelling) ?? rules.find((rule) => rule.spellings.includes(spelling)))
    ?.name;
  return rules.filter(({ name }) => name === full);
}
