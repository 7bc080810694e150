import type { MapMode } from '@/lib/core/keys/types';
import { applyRules, findPeerRules } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';

/** What a command's translation depends on, besides its text. */
interface CommandContext {
  /** The file's aliases, as they are at its end. */
  aliases: Map<string, string>;
  /** The value of `tabs.background`, which says where the hint target `tab` opens a link. */
  opensInBackground: boolean;
  /** The mode of the binding that is being translated. */
  mode: MapMode;
  /** Whether the command is run by a hint, so that it may have `{hint-url}`. */
  isInHint: boolean;
}

const contexts = new WeakMap<ImportSession, CommandContext>();

export function contextOf(session: ImportSession): CommandContext {
  const context = contexts.get(session) ?? { aliases: new Map(), opensInBackground: true, mode: 'n', isInHint: false };
  contexts.set(session, context);
  return context;
}

export const VARIABLE = /(\{(?:url(?::\w+)?|title|clipboard|primary|hint-url)\})/;

const MAX_COMMAND_LENGTH = 10_000;
const MAX_DEPTH = 5;
/** The commands whose last argument is the rest of the line. Their flags must come first. */
const TAKES_REST =
  /^(open|cmd-set-text|spawn|jseval|insert-text|message-\w+|cmd-(later|repeat|run-with-count)|(book|quick)mark-load)$/;
const SHORT_FLAGS: Record<string, string> = { horizontal: 'x', pattern: 'u' };

/** Takes the flags from the start of a text. Each is returned as the letter of its short form. */
export function takeFlags(text: string): { flags: string; rest: string } {
  let [flags, rest] = ['', text.trimStart()];
  for (let match; (match = /^(?:--([a-z-]*)|-([a-zA-Z]+))(?:\s+|$)/.exec(rest));) {
    const [whole, long = '', short] = match;
    rest = rest.slice(whole.length);
    if (!long && !short) break;
    flags += short?.toLowerCase() ?? SHORT_FLAGS[long] ?? long[0];
  }
  return { flags: [...flags.replaceAll('q', '')].sort().join(''), rest };
}

/** Splits a text into words as a shell does, and removes their quotes. */
export function splitWords(text: string): string[] {
  return (text.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/gs) ?? []).map((word) =>
    word.replace(
      /\\(.)|"((?:\\.|[^"\\])*)"|'([^']*)'/gs,
      (_, escaped?: string, double?: string, single?: string) =>
        escaped ?? single ?? double?.replace(/\\(["\\])/g, '$1') ?? '',
    ),
  );
}

/** Writes a command's arguments as the table's rules have them. */
export function normalizeArguments(text: string): string {
  const words = text.split(/\s+/).filter(Boolean);
  const isFlag = (word: string): boolean => /^--?[a-z]/i.test(word);
  const flags = [...takeFlags(words.filter(isFlag).join(' ')).flags].map((letter) => `-${letter}`);
  return [...flags, ...words.filter((word) => !isFlag(word))].map((word) => ` ${word}`).join('');
}

function translateCommand(command: string, session: ImportSession): string[] {
  const [, name = '', rest = ''] = /^[\s:]*(\S+)(.*)$/s.exec(command) ?? refuseTranslation('form');
  const rules = findPeerRules(session.peer, 'commands', name);
  const [rule] = rules;
  if (!rule) return refuseTranslation('unknownCommand', { name });
  if (TAKES_REST.test(rule.name) || /^(hint|set|config-cycle|yank|fake-key)$/.test(rule.name))
    return applyRules(rules, rest, session);
  // These arguments are what the commands take anyway.
  if (/^(bookmark|quickmark)-add$/.test(name) && /^ \{url\} "?\{title\}"?$/.test(rest))
    return translateCommand(name === 'bookmark-add' ? name : 'quickmark-save', session);
  const lines = applyRules(rules, normalizeArguments(rest), session);
  return VARIABLE.test(rest) ? refuseTranslation('form') : lines;
}

/** Translates the commands of a binding or an alias. As in qutebrowser, only the first word may be an alias. */
export function translateCommandLine(line: string, session: ImportSession, expandsAlias = true): string[] {
  const [, first = '', rest = ''] = /^[\s:]*(\S+)(.*)$/s.exec(line) ?? refuseTranslation('form');
  const text = ((expandsAlias ? contextOf(session).aliases.get(first) : undefined) ?? first) + rest.trimEnd();
  if (text.length > MAX_COMMAND_LENGTH || session.depth >= MAX_DEPTH) refuseTranslation('form');
  const takesChain = /^:?(jseval|(cmd-)?(repeat|later|run-with-count))\s/.test(text);
  session.depth++;
  try {
    // Some settings take effect in qutebrowser only after a restart. Ours need none.
    const needed = text.replace(/^(:?(?:set|config-cycle) .*);; *restart$/, '$1');
    if (needed !== text) session.addNote('noRestart');
    return (takesChain ? [text] : needed.split(';;')).flatMap((command) => translateCommand(command.trim(), session));
  } finally {
    session.depth--;
  }
}
