import { hasPlaceholder } from '@/lib/browser/open/template';
import { readStatement } from '@/lib/core/ex/parse';
import { ExReader, quoteString, quoteWord } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { flattenCss, keepColourDeclarations } from './css';
import { translateKeys } from './keys';
import type { PeerProgram } from './peer';
import { type ImportSession, refuseTranslation } from './session';
import {
  type Placeholder,
  PLACEHOLDER,
  reasonOf,
  rulesForSpelling,
  type SectionName,
  type TranslationRule,
} from './table';

const MAX_NESTING_DEPTH = 10;

export function findPeerRules(peer: PeerProgram, section: SectionName, spelling: string): TranslationRule[] {
  const own = rulesForSpelling(peer.table[section], spelling);
  return own.length > 0 || !peer.base ? own : findPeerRules(peer.base, section, spelling);
}

/** Returns the site pattern for a regular expression that may match anywhere in a URL. */
export function regexToSitePattern(regex: string): string {
  return /^\^?\.\*\$?$|^\*$/.test(regex) ? '*' : `/${regex.replaceAll(' ', '\\x20')}/`;
}

export const quoteSearchUrl = (url: string): string => quoteWord(hasPlaceholder(url) ? url : `${url}%s`);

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

function fillPlaceholder(kind: Placeholder, given: string, session: ImportSession): string {
  const translators: Partial<Record<Placeholder, () => string>> = {
    index: () => String(Number(given) + 1),
    name: () => quoteWord(given),
    url: () => quoteSearchUrl(given),
    regex: () => regexToSitePattern(given),
    value: () => quoteWord(given),
    css: () => flattenCss(given),
    colours: () => keepColourDeclarations(flattenCss(given), session),
    ex: () => joinCommands(translateNestedLine(given, session), session),
    keys: () => translateKeys(given, session).keys,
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
  const [, handler, ourCommand = ''] = /^@(\w+) (.*)$/.exec(target) ?? [];
  if (handler) return (session.peer.handlers?.[handler] ?? refuseTranslation('form'))(rest, session, ourCommand);

  const given = rule.matcher.exec(rest)?.groups ?? {};
  const fillPlaceholders = (line: string): string =>
    line.replace(PLACEHOLDER, (_, kind: Placeholder) => fillPlaceholder(kind, given[kind] ?? '', session));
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

/** Translates one of the peer's commands. */
export function translateCommand(command: string, session: ImportSession): string[] {
  const { count, name, rest } = parseCommandParts(command);
  const rules = findPeerRules(session.peer, 'commands', name);
  if (rules.length === 0 && isUserCommand(name, session) && !hasSecondCommand(name + rest, session))
    return [count + name + rest];
  if (rules.length === 0) refuseTranslation('unknownCommand', { name });
  const lines = applyRules(rules, rest, session);
  if (!count) return lines;
  const ourCommand = findBuiltin(/^\w*/.exec(lines[0] ?? '')?.[0] ?? '');
  return lines.length === 1 && (count === '%' ? ourCommand?.range : ourCommand?.count)
    ? [count + lines[0]]
    : refuseTranslation('form');
}

/** Translates and validates a command line that is nested in a mapping or in another command. */
export function translateNestedLine(line: string, session: ImportSession): string[] {
  try {
    session.depth++;
    if (session.depth > MAX_NESTING_DEPTH) refuseTranslation('form');
    const lines = (session.peer.split?.(line) ?? [line]).flatMap((command) => translateCommand(command, session));
    for (const each of lines) session.validateCommand(each);
    return lines;
  } finally {
    session.depth--;
  }
}

/** Translates the start of a command, which the user is to finish on the command line. */
export function translatePartialCommand(line: string, session: ImportSession): string {
  if (/^\s*$/.test(line)) return '';
  const { count, name, rest } = parseCommandParts(line);
  const rules = findPeerRules(session.peer, 'commands', name);
  const generalRule = rules.findLast((rule) => !reasonOf(rule));
  const space = / $/.test(line) ? ' ' : '';
  if (!generalRule || /\s/.test(rest)) return joinCommands(translateCommand(line, session), session) + space;
  session.runsCode ||= generalRule.code;
  const ourCommand = generalRule.target.replace(/^=$/, generalRule.name).replace(/^=|^@\w+ |\s*\{.*/g, '');
  return count + ourCommand + rest + space;
}

/** Translates one option. `change` is all that follows the name. For a boolean it is `=true`, `=false` or `!`. */
export function translateOption(name: string, change: string, session: ImportSession): string[] {
  const rules = findPeerRules(session.peer, 'options', name);
  if (rules.length === 0) refuseTranslation('unknownOption', { name });
  const [, operator = '', value = ''] = /^([-+^!]?=)?(.*)$/s.exec(change) ?? [];
  const rule = rules.find(({ matcher }) => matcher.test(change));
  if (!rule && /^\+?=$/.test(operator) && rules.some(({ pattern }) => pattern.startsWith('+='))) {
    const items = value.split(/(?<!\\),/).filter(Boolean);
    return items.length > 0
      ? items.flatMap((item) => applyRules(rules, `+=${item}`, session))
      : refuseTranslation('needless');
  }
  if (!rule?.target.startsWith('=')) return applyRules(rules, change, session);
  const quoted = operator ? operator + (value && quoteWord(value)) : change;
  return applyRules([{ ...rule, matcher: /(?:)/ }], quoted, session, 'set ').map((line) =>
    line.replace(/^set (\w+)=true$/, 'set $1').replace(/^set (\w+)=false$/, 'set no$1'),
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
