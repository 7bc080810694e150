import { quoteString } from '@/lib/core/ex/reader';
import { printKeys } from '@/lib/core/keys/notation';
import { keysForText } from '../../keys';
import type { PeerCommandHandler } from '../../peer';
import { applyRules, findPeerRules, joinCommands } from '../../rules';
import { type ImportSession, refuseTranslation } from '../../session';
import { contextOf, normalizeArguments, splitWords, takeFlags, translateCommandLine, VARIABLE } from './command-line';
import { readKeys } from './keys';

/** One press of an arrow key, which is what qutebrowser's `scroll` imitates. */
export const SCROLL_STEP = 40;

const INTERNAL_PAGES = new Map(
  Object.entries({
    settings: 'options',
    history: 'dialog history',
    bookmarks: 'bmarks',
    help: 'help',
    bindings: 'listkeys',
  }),
);

function registerOf(variable: string, session: ImportSession): string {
  if (variable === '{primary}') session.addNote('primary');
  if (/^\{(clipboard|primary)\}$/.test(variable)) return '+';
  return /^\{url(:pretty|:yank)?\}$/.test(variable) ? '%' : refuseTranslation('placeholder', { name: variable });
}

/** Returns our command for the flags of `open`. */
function openCommandFor(flags: string): string {
  const commands: Record<string, string> = { '': 'open', t: 'tabopen', b: 'tabopen!', w: 'winopen' };
  const plain = flags.replace('r', '');
  return /^p[tw]?$/.test(plain) ? 'winopen -private' : (commands[plain] ?? refuseTranslation('form'));
}

const translateOpen: PeerCommandHandler = (given, session) => {
  const { flags, rest } = takeFlags(given);
  const command = openCommandFor(flags);
  if (!rest) return [{ open: 'enew', tabopen: 'tabnew' }[command] ?? command];
  const page = /^qute:\/*(\w*)/.exec(rest)?.[1];
  if (page !== undefined) return [INTERNAL_PAGES.get(page) ?? refuseTranslation('internalPage')];
  if (rest.startsWith('-')) refuseTranslation('form');
  const parts = `${command} ${contextOf(session).isInHint ? rest.replaceAll('{hint-url}', '<url>') : rest}`.split(
    VARIABLE,
  );
  if (parts.length === 1) return parts;
  const terms = parts.flatMap((part, index) =>
    index % 2 ? `@${registerOf(part, session)}` : part ? quoteString(part) : [],
  );
  const put = /^\{(clipboard|primary)\}$/.test(rest) && { open: 'put', tabopen: 'tab put' }[command];
  return [put || `execute ${terms.join(' . ')}`];
};

/** Translates `cmd-set-text`, which opens the command line with some text in it. */
const translateFill: PeerCommandHandler = (given, session) => {
  const { flags, rest } = takeFlags(given);
  if (flags.includes('a')) refuseTranslation('form');
  const text = /^(["']).*\1$/.test(rest) ? rest.slice(1, -1) : rest;
  const prompt = { ':': 'cmdline', '/': 'find', '?': 'find!' }[text.trim()];
  if (prompt) return [prompt];
  const [, name = '', args = ''] = /^(:\S+)(.*)$/s.exec(text) ?? refuseTranslation('form');
  if (name !== ':open') {
    const rules = findPeerRules(session.peer, 'actions', name);
    return rules.length > 0 ? applyRules(rules, normalizeArguments(args), session) : refuseTranslation('form');
  }
  const open = takeFlags(args);
  const command = openCommandFor(open.flags);
  const edit = /^\{url(:pretty)?\}$/.test(open.rest) && { open: 'editurl', tabopen: 'tab editurl' }[command];
  if (edit) return [edit];
  const parts = `:${command} ${open.rest}${open.rest && flags.includes('s') ? ' ' : ''}`.split(VARIABLE);
  const keys = parts.map((part, index) => (index % 2 ? `<C-r>${registerOf(part, session)}` : keysForText(part)));
  return [`normal! ${keys.join('')}`];
};

/** Takes the flags of `spawn`, and returns the program and its arguments. */
export function readSpawnArguments(given: string, session: ImportSession): string[] {
  const { flags, rest } = takeFlags(given);
  if (flags.includes('u')) refuseTranslation('userscript');
  session.runsCode = true;
  return rest ? splitWords(rest) : refuseTranslation('form');
}

function quoteForShell(word: string): string {
  const variables: Record<string, string> = { '{url}': 'URL', '{url:pretty}': 'URL', '{title}': 'TITLE' };
  const parts = word.split(VARIABLE).map((part, index) => {
    if (index % 2) return `"$VIMANA_${variables[part] ?? refuseTranslation('placeholder', { name: part })}"`;
    return /^[\w~/.,:=@+-]*$/.test(part) ? part : `'${part.replaceAll("'", "'\\''")}'`;
  });
  return parts.join('') || "''";
}

const translateYank: PeerCommandHandler = (given, session) => {
  const words = splitWords(given);
  const isFlag = (word: string): boolean => /^--?[a-z]+$/.test(word);
  if (takeFlags(words.filter(isFlag).join(' ')).flags.includes('s')) session.addNote('primary');
  const lines: Record<string, string> = {
    '': 'yank',
    url: 'yank',
    'pretty-url': 'yank',
    title: 'yank title',
    selection: 'selection yank',
    'inline {url}': 'yank',
    'inline {title}': 'yank title',
    'inline [{title}]({url})': 'yank markdown',
    'inline [[{url}][{title}]]': 'yank org',
  };
  const what = words
    .filter((word) => !isFlag(word))
    .join(' ')
    .replace(/\{url:(yank|pretty)\}/, '{url}');
  return [Object.hasOwn(lines, what) ? (lines[what] ?? '') : refuseTranslation('form')];
};

/** Returns the lines that scroll by `x` and `y`, given the line for one axis. */
function scrollBothAxes(rest: string, scroll: (distance: number, direction: string) => string): string[] {
  const [, x = '', y = ''] = /^ (-?[\d.]+) (-?[\d.]+)$/.exec(rest) ?? refuseTranslation('form');
  return [
    ...(Number(x) ? [scroll(Math.abs(Number(x)), Number(x) < 0 ? 'left' : 'right')] : []),
    ...(Number(y) ? [scroll(Math.abs(Number(y)), Number(y) < 0 ? 'up' : 'down')] : []),
  ];
}

const withCount = (count: number, line: string): string => (count > 1 ? count + line : line);

const translateScrollPage: PeerCommandHandler = (rest, session) =>
  scrollBothAxes(rest, (pages, direction) => {
    const unit = /up|down/.test(direction) && Math.round(pages * 2) !== Math.max(1, Math.round(pages)) * 2 ? 0.5 : 1;
    const count = Math.max(1, Math.round(pages / unit));
    if (count * unit !== pages) session.addNote('roundedPages');
    return withCount(count, `scroll ${unit === 1 ? 'page' : 'half'}${direction}`);
  });

const translateScrollPixels: PeerCommandHandler = (rest, session) =>
  scrollBothAxes(rest, (pixels, direction) => {
    const steps = Math.max(1, Math.round(pixels / SCROLL_STEP));
    if (steps * SCROLL_STEP !== pixels) session.addNote('steps');
    return withCount(steps, `scroll ${direction}`);
  });

function translateCounted(rest: string, session: ImportSession, repeats: boolean): string[] {
  const [, count = '', command = ''] = /^ +([1-9]\d*) +(.+)$/s.exec(rest) ?? refuseTranslation('form');
  const lines = translateCommandLine(command, session);
  // For these commands, a count means the same in both programs: so many times.
  if (
    lines.length === 1 &&
    /^(scroll (half|page)?(up|down|left|right)|back|forward|parent|(in|de)crement|find(next|previous))$/.test(
      lines[0] ?? '',
    )
  )
    return [count + lines.join('')];
  if (!repeats || lines.some((line) => /^normal!|<Any>/.test(line))) refuseTranslation('form');
  return [`${count}time! ${joinCommands(lines, session)}`];
}

const translateLater: PeerCommandHandler = (rest, session) => {
  const [, time = '', unit, command = ''] = /^ +(\d+)(s?) +(.+)$/s.exec(rest) ?? refuseTranslation('form');
  session.addNote('waitsInTurn');
  return [`sleep ${time}${unit ? '' : 'm'}`, ...translateCommandLine(command, session)];
};

const translateFakeKey: PeerCommandHandler = (given, session) => {
  const { flags, rest } = takeFlags(given);
  const [text = '', ...others] = splitWords(rest);
  const { mode } = contextOf(session);
  // With --global the keys go to qutebrowser itself, which in command mode means its command line.
  if (flags !== (mode === 'c' ? 'g' : '') || !text || others.length > 0) refuseTranslation('form');
  const keys = printKeys(readKeys(text));
  session.addNote('imitatedKeys');
  // In a field, the keys of a right side edit the text as if they were typed.
  return [mode === 'c' || (mode === 'i' && !keys.includes('Esc>')) ? `normal! ${keys}` : `sendkeys ${keys}`];
};

const translateJseval: PeerCommandHandler = (given, session) => {
  const { flags, rest } = takeFlags(given.replace(/ (-w|--world)[ =]\w+/, ''));
  if (flags) refuseTranslation('file');
  if (!rest || VARIABLE.test(rest)) refuseTranslation('form');
  session.runsCode = true;
  return [`javascript ${/ (-w|--world)[ =](main|0)/.test(given) ? '-page ' : ''}${rest}`];
};

export const commandHandlers: Record<string, PeerCommandHandler> = {
  open: translateOpen,
  fill: translateFill,
  yank: translateYank,
  scrollPage: translateScrollPage,
  scrollPixels: translateScrollPixels,
  fakeKey: translateFakeKey,
  js: translateJseval,
  later: translateLater,
  withCount: (rest, session) => translateCounted(rest, session, false),
  repeat: (rest, session) => translateCounted(rest, session, true),
  spawn: (rest, session) => [`silent !${readSpawnArguments(rest, session).map(quoteForShell).join(' ')}`],
  echo: (rest) =>
    VARIABLE.test(rest) ? refuseTranslation('form') : [`echo ${quoteString(splitWords(rest).join(' '))}`],
  insert(given, session) {
    const { rest } = takeFlags(given);
    return /^\{[\w:]+\}$/.test(rest) ? [`insertregister ${registerOf(rest, session)}`] : refuseTranslation('form');
  },
  quickmark(given, session) {
    const { flags, rest } = takeFlags(given);
    session.addNote('quickmarks');
    return /^t?$/.test(flags) && !VARIABLE.test(rest) ? [`${flags && 'tab '}bopen ${rest}`] : refuseTranslation('form');
  },
  leave(_, session) {
    const lines: Partial<Record<string, string>> = {
      i: 'stopinsert',
      g: 'stopinsert',
      n: 'stopinsert',
      v: 'selection leave',
    };
    return [lines[contextOf(session).mode] ?? 'normal! <Esc>'];
  },
};
