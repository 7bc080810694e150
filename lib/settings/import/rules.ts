import { findEngine } from '@/lib/browser/open/engines';
import { hasPlaceholder } from '@/lib/browser/open/template';
import { readStatement } from '@/lib/core/ex/parse';
import { ExReader, quoteString, quoteWord } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { flattenCss, keepColourDeclarations } from './css';
import type { PeerProgram } from './peer';
import { translateKeys } from './right-side';
import { type ImportSession, refuseTranslation } from './session';
import { translateShellLine } from './shell';
import {
  type Placeholder,
  PLACEHOLDER,
  reasonOf,
  rulesForSpelling,
  type SectionName,
  type TranslationRule,
} from './table';
import { fitSetting, translateItems } from './values';

const MAX_NESTING_DEPTH = 10;
/** The depth alone does not bound the work: each alias may use the next one many times. */
const MAX_NESTED_LINES = 200;
/** Matches the targets in which the peer's variables may occur: shell lines, and commands that may contain one. */
const NESTS_COMMANDS = /\{(shell|keys|ex)\}|^@(?!set )/;

export function findPeerRules(peer: PeerProgram, section: SectionName, spelling: string): TranslationRule[] {
  const own = rulesForSpelling(peer.table[section], spelling);
  return own.length > 0 || !peer.base ? own : findPeerRules(peer.base, section, spelling);
}

/** Returns the site pattern for a regular expression that may match anywhere in a URL. */
export function regexToSitePattern(regex: string): string {
  return /^\^?\.\*\$?$|^\*$/.test(regex) ? '*' : `/${regex.replaceAll(' ', '\\x20')}/`;
}

/** Whether an address begins with a host, and so lacks its scheme. */
export const lacksScheme = (url: string): boolean => /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?[/?#]/u.test(url);

export function quoteSearchUrl(url: string): string {
  return quoteWord(`${lacksScheme(url) ? 'https://' : ''}${url}${hasPlaceholder(url) ? '' : '%s'}`);
}

/** Whether our parser finds a second command in a line. */
function hasSecondCommand(line: string, { previousPassConfig }: ImportSession): boolean {
  if (!line.includes('|')) return false;
  const reader = new ExReader(line);
  try {
    readStatement(reader, (name) => resolveCommand(name, previousPassConfig));
  } catch {
    reader.untilBar();
  }
  return reader.next !== undefined;
}

/** Joins commands with `|`. A command that would read the `|` as part of its argument is wrapped in `:execute`. */
export function joinCommands(lines: string[], session: ImportSession): string {
  const wrapIfNeeded = (line: string, index: number): string =>
    index === lines.length - 1 || hasSecondCommand(`${line} | echo`, session) ? line : `execute ${quoteString(line)}`;
  return lines.map(wrapIfNeeded).join(' | ');
}

function fillPlaceholder(kind: Placeholder, given: string, line: string, session: ImportSession): string {
  const translators: Partial<Record<Placeholder, () => string>> = {
    index: () => String(Number(given) + 1),
    name: () => quoteWord(given),
    url: () => quoteSearchUrl(given),
    regex: () => regexToSitePattern(given),
    value: () => quoteWord(given),
    css: () => flattenCss(given),
    colours: () => keepColourDeclarations(flattenCss(given), session),
    ex: () =>
      joinCommands(translateNestedLine(given, session), session).replace(
        line.startsWith('silent ') ? /^silent / : /^/,
        '',
      ),
    shell: () => translateShellLine(given, session),
    keys: () => translateKeys(given, session, { remap: !line.startsWith('normal!') }).keys,
  };
  return translators[kind]?.() ?? given;
}

/** Translates `rest`, the text after a name, by the first of that name's rules that matches it. */
export function applyRules(rules: TranslationRule[], rest: string, session: ImportSession, prefix = ''): string[] {
  const rule =
    rules.find(({ matcher }) => matcher.test(rest)) ?? refuseTranslation(rules.length > 0 ? 'form' : 'unknown');
  const { name, target } = rule;
  const reason = reasonOf(rule);
  if (reason) refuseTranslation(reason);
  if (rule.note) session.addNote(rule.note);
  session.runsCode ||= rule.code;
  const [variable] = (!NESTS_COMMANDS.test(target) && session.peer.anyVariable?.exec(rest)) || [];
  if (variable) refuseTranslation('variable', { name: variable });
  const [, handler, ourCommand = ''] = /^@(\w+) (.*)$/.exec(target) ?? [];
  if (handler) return (session.peer.handlers?.[handler] ?? refuseTranslation('form'))(rest, session, ourCommand);

  const given = rule.matcher.exec(rest)?.groups ?? {};
  const fillPlaceholders = (line: string): string =>
    line.replace(PLACEHOLDER, (_, kind: Placeholder) => fillPlaceholder(kind, given[kind] ?? '', line, session));
  const lines = target.startsWith('=')
    ? [prefix + (target.slice(1) || name) + rest]
    : target.split(' | ').map(fillPlaceholders);
  // A `|` that was plain text in the peer must not start a second command in Vimana.
  if (!given.ex && lines.some((line) => hasSecondCommand(line, session))) refuseTranslation('form');
  return lines;
}

function parseCommandParts(command: string): { count: string; name: string; rest: string } {
  const [, count = '', name = '', bang = '', args = ''] =
    /^[\s:]*(\d*|%)\s*(!|[\p{L}_][\p{L}\p{N}_.-]*)(!?)\s*(.*?)\s*$/su.exec(command) ?? refuseTranslation('form');
  return { count, name, rest: bang + (args && ` ${args}`) };
}

const isUserCommand = (name: string, { previousPassConfig }: ImportSession): boolean =>
  !!previousPassConfig.get(userCommands, name);

const findAlias = (name: string, { definitions, expandingAliases }: ImportSession): string | undefined =>
  expandingAliases.has(name) ? undefined : definitions.aliases.get(name);

export function withinAlias<T>(name: string, { expandingAliases }: ImportSession, translate: () => T): T {
  expandingAliases.add(name);
  try {
    return translate();
  } finally {
    expandingAliases.delete(name);
  }
}

/** Translates one of the peer's commands. */
export function translateCommand(command: string, session: ImportSession): string[] {
  const { count, name, rest } = parseCommandParts(command);
  const alias = findAlias(name, session);
  if (alias) return withinAlias(name, session, () => translateNestedLine(count + alias + rest, session));
  const rules = findPeerRules(session.peer, 'commands', name);
  if (rules.length === 0 && isUserCommand(name, session) && !hasSecondCommand(name + rest, session))
    return [count + name + rest];
  if (rules.length === 0) refuseTranslation('unknownCommand', { name });
  const keepsSpace = session.peer.keepsFinalSpace && /^.?(nore)?map$/.test(rules[0]?.name ?? '');
  const lines = applyRules(rules, keepsSpace && command.endsWith(' ') ? `${rest} ` : rest, session);
  for (const line of lines) noteBrowserKeyword(line, session);
  if (!count) return lines;
  const ourCommand = findBuiltin(/^\w*/.exec(lines[0] ?? '')?.[0] ?? '');
  return lines.length === 1 && (count === '%' ? ourCommand?.range : ourCommand?.count)
    ? [count + lines[0]]
    : refuseTranslation('form');
}

/** Translates and validates a command line that is nested in a mapping or in another command. */
export function translateNestedLine(line: string, session: ImportSession): string[] {
  try {
    session.nestedLines = session.depth === 0 ? 1 : session.nestedLines + 1;
    session.depth++;
    if (session.depth > MAX_NESTING_DEPTH || session.nestedLines > MAX_NESTED_LINES) refuseTranslation('form');
    const lines = (session.peer.split?.(line) ?? [line]).flatMap((command) => translateCommand(command, session));
    for (const each of lines) session.validateCommand(each);
    return lines;
  } finally {
    session.depth--;
  }
}

/** The rule for a command whose arguments are not known yet. It is none that requires particular words. */
function findGeneralRule(rules: TranslationRule[], bang: string): TranslationRule | undefined {
  const general = rules.filter(
    (rule) =>
      !reasonOf(rule) && !rule.target.startsWith('{') && /^!?[ =]*$/.test(rule.pattern.replace(PLACEHOLDER, '')),
  );
  return (
    general.findLast(({ pattern }) => bang && pattern.startsWith('! ')) ??
    general.findLast(({ pattern }) => !pattern.startsWith('!'))
  );
}

/** Notes a first word after `:open` that may be one of the browser's search keywords, which Vimana cannot read. */
export function noteBrowserKeyword(line: string, session: ImportSession): void {
  const [, keyword] = /^(?:open|tabopen!?|winopen) +([\p{L}\d]+)(?: |$)/u.exec(line) ?? [];
  if (keyword && session.peer.usesBrowserKeywords && !findEngine(session.previousPassConfig, keyword))
    session.addNote('noKeyword', { keyword });
}

/** Translates the start of a command, which the user is to finish on the command line. */
export function translatePartialCommand(line: string, session: ImportSession): string {
  if (/^\s*$/.test(line)) return '';
  const { count, name, rest } = parseCommandParts(line);
  const space = line.endsWith(' ') ? ' ' : '';
  const alias = findAlias(name, session);
  if (alias) return withinAlias(name, session, () => translatePartialCommand(count + alias + rest + space, session));
  const rules = findPeerRules(session.peer, 'commands', name);
  const generalRule = findGeneralRule(rules, rest);
  if (!generalRule || /\s/.test(rest)) {
    const translated = joinCommands(translateCommand(line, session), session);
    // If the arguments became part of the command's name, what the user types next must not join that name.
    return translated + (rest.includes(' ') && /^(tab )?\w+!?$/.test(translated) ? ' ' : space);
  }
  session.runsCode ||= generalRule.code;
  if (generalRule.note) session.addNote(generalRule.note);
  if (rules.some(({ pattern }) => pattern.includes('{index}'))) session.addNote('fromOne');
  const ourCommand = generalRule.target.replace(/^=$/, generalRule.name).replace(/^=|^@\w+ |\s*\{.*/g, '');
  return count + ourCommand + (generalRule.pattern.startsWith('!') ? '' : rest) + space;
}

/** Translates one option. `change` is all that follows the name. For a boolean it is `=true`, `=false` or `!`. */
export function translateOption(name: string, change: string, session: ImportSession): string[] {
  const rules = findPeerRules(session.peer, 'options', name);
  if (rules.length === 0) refuseTranslation('unknownOption', { name });
  const [, operator = '', value = ''] = /^([-+^!]?=)?(.*)$/s.exec(change) ?? [];
  const isList = rules.some(({ pattern }) => pattern.startsWith('+=')) && /(?<!\\),/.test(value);
  const rule = rules.find(({ matcher, pattern }) => matcher.test(change) && !(isList && pattern.startsWith('+=')));
  if (!rule && /^\+?=$/.test(operator) && rules.some(({ pattern }) => pattern.startsWith('+='))) {
    const items = value.split(/(?<!\\),/).filter(Boolean);
    const translateItem = (item: string): string[] => {
      const lines = applyRules(rules, `+=${item}`, session);
      for (const line of lines) session.validateCommand(line);
      return lines;
    };
    return items.length > 0 ? translateItems(items, translateItem, session) : refuseTranslation('needless');
  }
  if (!rule?.target.startsWith('=')) return applyRules(rules, change, session);
  const quoted = operator ? operator + (value && quoteWord(value)) : change;
  return applyRules([{ ...rule, matcher: /(?:)/ }], quoted, session, 'set ').map((line) =>
    fitSetting(line.replace(/^set (\w+)=true$/, 'set $1').replace(/^set (\w+)=false$/, 'set no$1'), session),
  );
}

/** Translates one argument of Vim's `:set`. The caller has already removed the argument's quotes. */
export function translateSetArgument(setting: string, session: ImportSession): string[] {
  const [, word = '', change = ''] =
    /^([\w-]+)(.*)$/s.exec(setting.replace(/^(\w+)-=/, '$1 -=')) ?? refuseTranslation('form');
  const known = findPeerRules(session.peer, 'options', word).length > 0;
  const [, prefix = '', name = word] = (!known && /^(no|inv)(.+)$/.exec(word)) || [];
  if (prefix === 'inv') return translateOption(name, `!${change}`, session);
  return translateOption(name, change.trimStart().replace(/^([-+^]?):/, '$1=') || `=${prefix !== 'no'}`, session);
}
