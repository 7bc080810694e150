import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { Arg } from './args';
import type { Command, Invocation } from './command';
import { isGlobalSearch, type Range, rangeAsCount, readRange } from './range';
import { ExReader, type ExSpan, type ExWord } from './reader';

/** One command of an Ex line. */
export interface Statement extends Invocation, ExSpan {
  command: Command;
  range?: Range;
  /** The offset in the line at which the arguments begin. */
  argsStart: number;
}

/** Callbacks for each part that the parser reaches. Completion uses them to find what is being typed. */
interface ParseObserver {
  name?(start: number, range: Range | undefined): void;
  arg?(arg: Arg<unknown>, start: number, command: Command, values: Record<string, unknown>): void;
}

export const MAX_NESTING = 50;
const COMMAND_NAME = /\p{L}[\p{L}\p{N}_]*/uy;
/** Vim's `:s/old/new/`, which would be read as a search for a silent tab, followed by the command `new`. */
const VIM_SUBSTITUTE = /s\/[^/]*\/[^/\s]*\/[gi]*$/y;

function isAtEndOfArgs(reader: ExReader, arg?: Arg<unknown>): boolean {
  if (arg?.swallows === 'all') return reader.next === undefined;
  return reader.atBar || (!arg?.swallows && reader.atComment);
}

type NamedArg = { name: string; arg: Arg<unknown> };

interface Signature {
  positional: NamedArg[];
  flags: Map<string, NamedArg>;
}

// Cached for each command, because a long rc uses the same few commands thousands of times.
const signatures = new WeakMap<Command, Signature>();

function signatureOf(command: Command): Signature {
  let signature = signatures.get(command);
  if (!signature) {
    const all = Object.entries(command.args).map(([name, arg]) => ({ name, arg }));
    const flagsBySpelling = all.flatMap((named) =>
      (named.arg.flag ? [`-${named.name}`, ...named.arg.flag.aliases] : []).map(
        (spelling) => [spelling, named] as const,
      ),
    );
    signature = { positional: all.filter(({ arg }) => !arg.flag), flags: new Map(flagsBySpelling) };
    signatures.set(command, signature);
  }
  return signature;
}

/** Reads the flags at the reader's position. Returns false if `--` has ended the flags. */
function readFlags(
  reader: ExReader,
  command: Command,
  values: Record<string, unknown>,
  observer?: ParseObserver,
): boolean {
  for (reader.skipSpace(); reader.next === '-' || reader.next === '<'; reader.skipSpace()) {
    const start = reader.index;
    const { flags } = signatureOf(command);
    if (flags.size > 0 && reader.take(/--[ \t]+(?=\S)/y)) return false;
    const spelling = reader.take(/-[a-z]+(?=[ \t=|]|$)|<[a-z]+>/iy)?.[0].toLowerCase() ?? '';
    const { name, arg } = flags.get(spelling) ?? {};
    if (!name || !arg || (reader.lookingAt(/=/y) && !arg.flag?.valued)) {
      reader.index = start;
      break;
    }
    // An optional value has to be attached with `=`, as in `-count=3`.
    if (arg.flag?.valued && !reader.take(arg.optional ? /=/y : /=|[ \t]+/y)) {
      values[name] = arg.optional ? true : fail('ex.flagNeedsValue', { flag: spelling });
      continue;
    }
    if (arg.flag?.valued) observer?.arg?.(arg, reader.index, command, values);
    values[name] = arg.read(reader);
  }
  return true;
}

type CommandResolver = (name: string) => Command;

function readNested(reader: ExReader, resolve: CommandResolver, depth: number): ExWord {
  if (depth > MAX_NESTING) fail('ex.tooDeep', { limit: MAX_NESTING });
  const start = reader.index;
  const lookahead = new ExReader(reader.text, start);
  try {
    readStatement(lookahead, resolve, undefined, depth + 1);
  } catch {
    // The error is thrown again when the inner command runs, where `:silent!` can hide it.
    lookahead.untilBar();
  }
  reader.index = lookahead.index;
  return { text: reader.text.slice(start, reader.index), start, end: reader.index };
}

function readArgs(
  reader: ExReader,
  command: Command,
  read: (arg: Arg<unknown>, earlier: Record<string, unknown>) => unknown,
  observer?: ParseObserver,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  let flagsPossible = true;
  for (const { name, arg } of signatureOf(command).positional) {
    const all: unknown[] = [];
    do {
      flagsPossible &&= readFlags(reader, command, values, observer);
      reader.skipSpace();
      if (!isAtEndOfArgs(reader, arg) || reader.next === undefined) observer?.arg?.(arg, reader.index, command, values);
      if (isAtEndOfArgs(reader, arg)) break;
      all.push(read(arg, values));
    } while (arg.repeats);
    if (all.length === 0 && !arg.optional) fail('ex.missingArgument', { command: command.name, name });
    values[name] = arg.repeats ? all : all[0];
  }
  if (flagsPossible) readFlags(reader, command, values, observer);
  return values;
}

/** Reads the next command and the bar after it. Returns undefined at the end of the line or at a comment. */
export function readStatement(
  reader: ExReader,
  resolve: CommandResolver,
  observer?: ParseObserver,
  depth = 0,
): Statement | undefined {
  if (reader.next === undefined && !observer) return undefined;
  reader.skip(/[ \t:|]*/y);
  if (reader.next === '"') return void reader.rest();
  const start = reader.index;
  if (reader.lookingAt(VIM_SUBSTITUTE)) fail('substitute.short');
  const range = readRange(reader);
  reader.skipSpace();
  observer?.name?.(reader.index, range);
  if (!range && reader.next === undefined) return undefined;

  const nameStart = reader.index;
  const name = reader.take(COMMAND_NAME)?.[0] ?? reader.take(/[!@]/y)?.[0];
  if (!name) fail('ex.noCommand', { text: shortenForMessage(unprotectText(reader.text.slice(start))) });
  let command = resolve(name);
  if (isGlobalSearch(range?.from) && !command.range) {
    // As in Vim, `:g` runs any command.
    command = resolve('tabdo');
    reader.index = nameStart;
  }
  const bang = reader.skip(/!/y);
  if (bang && !command.bang) fail('ex.noBang', { command: command.name });
  const count = range && !command.range ? rangeAsCount(range) : undefined;
  if (range && !command.range && (count === undefined || !command.count)) {
    fail(count === undefined ? 'ex.noRange' : 'ex.noCount', { command: command.name });
  }

  const argsStart = reader.index;
  const read = (arg: Arg<unknown>, earlier: Record<string, unknown>): unknown =>
    arg.nested === 'command' ? readNested(reader, resolve, depth) : arg.read(reader, earlier);
  const args = readArgs(reader, command, read, observer);
  let end = reader.index;
  while (end > argsStart && /[ \t]/.test(reader.text[end - 1] ?? '') && reader.text[end - 2] !== '\\') end--;
  reader.skipSpace();
  if (reader.next === '"') reader.rest();
  if (!reader.atBar)
    fail('ex.trailing', { command: command.name, text: shortenForMessage(unprotectText(reader.rest())) });
  return { command, args, bang, count, range: command.range && range, start, argsStart, end };
}
