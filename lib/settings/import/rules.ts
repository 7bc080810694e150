import { hasPlaceholder } from '@/lib/browser/open/template';
import { readStatement } from '@/lib/core/ex/parse';
import { quoteString, quoteWord, Reader } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { coloursOf, cssOf } from './css';
import { translateKeys } from './keys';
import type { Peer } from './peer';
import { refuse, type Session } from './session';
import { PLACEHOLDER, type Placeholder, reasonOf, type Rule, rulesFor, type SectionName } from './table';

const MOST_DEPTH = 10;

export function lookUp(peer: Peer, section: SectionName, spelling: string): Rule[] {
  const own = rulesFor(peer.table[section], spelling);
  return own.length > 0 || !peer.base ? own : lookUp(peer.base, section, spelling);
}

/** The site pattern for a regular expression that may match anywhere in a URL. */
export function sitePatternOf(regex: string): string {
  return /^\^?\.\*\$?$|^\*$/.test(regex) ? '*' : `/${regex.replaceAll(' ', '\\x20')}/`;
}

export const searchUrl = (url: string): string => quoteWord(hasPlaceholder(url) ? url : `${url}%s`);

/** Whether our parser finds a second command in a line. */
function goesOn(line: string, { outcome }: Session): boolean {
  if (!line.includes('|')) return false;
  const reader = new Reader(line);
  try {
    readStatement(reader, (name) => resolveCommand(name, outcome));
  } catch {
    reader.untilBar();
  }
  return reader.next !== undefined;
}

/** Several commands as one line. One that would take the bar for its own is wrapped. */
export function chain(lines: string[], session: Session): string {
  const closed = (line: string, index: number): string =>
    index === lines.length - 1 || goesOn(`${line} | echo`, session) ? line : `execute ${quoteString(line)}`;
  return lines.map(closed).join(' | ');
}

function fill(kind: Placeholder, given: string, session: Session): string {
  const forms: Partial<Record<Placeholder, () => string>> = {
    index: () => String(Number(given) + 1),
    name: () => quoteWord(given),
    url: () => searchUrl(given),
    regex: () => sitePatternOf(given),
    value: () => quoteWord(given),
    css: () => cssOf(given),
    colours: () => coloursOf(cssOf(given), session),
    ex: () => chain(translateInner(given, session), session),
    keys: () => translateKeys(given, session).keys,
  };
  return forms[kind]?.() ?? given;
}

/** Applies the first of a name's rules that matches what follows the name. */
export function apply(rules: Rule[], rest: string, session: Session, prefix = ''): string[] {
  const rule = rules.find(({ matcher }) => matcher.test(rest)) ?? refuse(rules.length > 0 ? 'form' : 'unknown');
  const { name, target } = rule;
  const reason = reasonOf(rule);
  if (reason) refuse(reason);
  if (rule.note) session.note(rule.note);
  session.code ||= rule.code;
  const [, handler, ours = ''] = /^@(\w+) (.*)$/.exec(target) ?? [];
  if (handler) return (session.peer.handlers?.[handler] ?? refuse('form'))(rest, session, ours);

  const given = rule.matcher.exec(rest)?.groups ?? {};
  const filled = (line: string): string =>
    line.replace(PLACEHOLDER, (_, kind: Placeholder) => fill(kind, given[kind] ?? '', session));
  const lines = target.startsWith('=') ? [prefix + (target.slice(1) || name) + rest] : target.split(' | ').map(filled);
  // A bar that was plain text for the peer must not start a command here.
  if (!given.ex && lines.some((line) => goesOn(line, session))) refuse('form');
  return lines;
}

function partsOf(command: string): { count: string; name: string; rest: string } {
  const [, count = '', name = '', bang = '', args = ''] =
    /^[\s:]*(\d*|%)\s*(!|[\p{L}_][\p{L}\p{N}_.-]*)(!?)\s*(.*?)\s*$/su.exec(command) ?? refuse('form');
  return { count, name, rest: bang + (args && ` ${args}`) };
}

const isUsers = (name: string, { outcome }: Session): boolean => !!outcome.get(userCommands, name);

/** Translates one of the peer's commands. */
export function translateCommand(command: string, session: Session): string[] {
  const { count, name, rest } = partsOf(command);
  const rules = lookUp(session.peer, 'commands', name);
  if (rules.length === 0 && isUsers(name, session) && !goesOn(name + rest, session)) return [count + name + rest];
  if (rules.length === 0) refuse('unknownCommand', { name });
  const lines = apply(rules, rest, session);
  if (!count) return lines;
  const ours = findBuiltin(/^\w*/.exec(lines[0] ?? '')?.[0] ?? '');
  return lines.length === 1 && (count === '%' ? ours?.range : ours?.count) ? [count + lines[0]] : refuse('form');
}

/** Translates and checks a line that stands inside a mapping or another command. */
export function translateInner(line: string, session: Session): string[] {
  try {
    if (++session.depth > MOST_DEPTH) refuse('form');
    const lines = (session.peer.split?.(line) ?? [line]).flatMap((command) => translateCommand(command, session));
    for (const each of lines) session.check(each);
    return lines;
  } finally {
    session.depth--;
  }
}

/** Translates the start of a command, which the user is to finish on the command line. */
export function translateStart(line: string, session: Session): string {
  if (/^\s*$/.test(line)) return '';
  const { count, name, rest } = partsOf(line);
  const rules = lookUp(session.peer, 'commands', name);
  const general = rules.findLast((rule) => !reasonOf(rule));
  const space = / $/.test(line) ? ' ' : '';
  if (!general || /\s/.test(rest)) return chain(translateCommand(line, session), session) + space;
  session.code ||= general.code;
  const ours = general.target.replace(/^=$/, general.name).replace(/^=|^@\w+ |\s*\{.*/g, '');
  return count + ours + rest + space;
}

/** Translates one setting. `change` is all that follows the name, and for a switch `=true`, `=false` or `!`. */
export function translateOption(name: string, change: string, session: Session): string[] {
  const rules = lookUp(session.peer, 'options', name);
  if (rules.length === 0) refuse('unknownOption', { name });
  const [, operator = '', value = ''] = /^([-+^!]?=)?(.*)$/s.exec(change) ?? [];
  const rule = rules.find(({ matcher }) => matcher.test(change));
  if (!rule && /^\+?=$/.test(operator) && rules.some(({ pattern }) => pattern.startsWith('+='))) {
    const items = value.split(/(?<!\\),/).filter(Boolean);
    return items.length > 0 ? items.flatMap((item) => apply(rules, `+=${item}`, session)) : refuse('needless');
  }
  if (!rule?.target.startsWith('=')) return apply(rules, change, session);
  const quoted = operator ? operator + (value && quoteWord(value)) : change;
  return apply([{ ...rule, matcher: /(?:)/ }], quoted, session, 'set ').map((line) =>
    line.replace(/^set (\w+)=true$/, 'set $1').replace(/^set (\w+)=false$/, 'set no$1'),
  );
}

/** Translates one argument of Vim's `:set`, with its quotes already taken off. */
export function translateSetting(setting: string, session: Session): string[] {
  const [, word = '', change = ''] = /^([\w-]+)(.*)$/s.exec(setting.replace(/^(\w+)-=/, '$1 -=')) ?? refuse('form');
  const known = lookUp(session.peer, 'options', word).length > 0;
  const [, prefix = '', name = word] = (!known && /^(no|inv)(.+)$/.exec(word)) || [];
  if (prefix === 'inv') return translateOption(name, `!${change}`, session);
  return translateOption(name, change.trimStart().replace(/^([-+^]?):/, '$1=') || `=${prefix !== 'no'}`, session);
}
