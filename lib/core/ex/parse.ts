import { fail } from '@/lib/core/i18n/errors';
import { reveal } from '@/lib/core/keys/literal';
import { clip } from '@/lib/core/text/clip';
import type { Arg } from './args';
import type { Command, Invocation } from './command';
import { isGlobal, type Range, rangeAsCount, readRange } from './range';
import { Reader, type Span, type Word } from './reader';

/** One command of an Ex line. */
export interface Statement extends Invocation, Span {
  command: Command;
  range?: Range;
  /** Where its arguments begin. */
  argsStart: number;
}

/** Told of each part as the parser comes to it. Completion follows a line this way. */
export interface Observer {
  name?(start: number, range: Range | undefined): void;
  arg?(arg: Arg<unknown>, start: number, command: Command, values: Record<string, unknown>): void;
}

export const MAX_NESTING = 50;
const COMMAND_NAME = /\p{L}[\p{L}\p{N}_]*/uy;

function isOver(reader: Reader, arg?: Arg<unknown>): boolean {
  if (arg?.swallows === 'all') return reader.next === undefined;
  return reader.atBar || (!arg?.swallows && reader.atComment);
}

type Named = { name: string; arg: Arg<unknown> };

interface Signature {
  positional: Named[];
  flags: Map<string, Named>;
}

// Worked out once for each command, as a long rc uses the same few thousands of times.
const signatures = new WeakMap<Command, Signature>();

function signatureOf(command: Command): Signature {
  let signature = signatures.get(command);
  if (!signature) {
    const all = Object.entries(command.args).map(([name, arg]) => ({ name, arg }));
    const spelled = all.flatMap((named) =>
      (named.arg.flag ? [`-${named.name}`, ...named.arg.flag.aliases] : []).map(
        (spelling) => [spelling, named] as const,
      ),
    );
    signature = { positional: all.filter(({ arg }) => !arg.flag), flags: new Map(spelled) };
    signatures.set(command, signature);
  }
  return signature;
}

/** Reads the flags that stand here. Returns false once `--` has ended them. */
function readFlags(reader: Reader, command: Command, values: Record<string, unknown>, observer?: Observer): boolean {
  for (reader.skipSpace(); reader.next === '-' || reader.next === '<'; reader.skipSpace()) {
    const start = reader.index;
    const { flags } = signatureOf(command);
    if (flags.size > 0 && reader.take(/--[ \t]+(?=\S)/y)) return false;
    const spelling = reader.take(/-[a-z]+(?=[ \t=|]|$)|<[a-z]+>/iy)?.[0].toLowerCase() ?? '';
    const { name, arg } = flags.get(spelling) ?? {};
    if (!name || !arg || (reader.sees(/=/y) && !arg.flag?.valued)) {
      reader.index = start;
      break;
    }
    // A value that may be left out has to be attached: `-count=3`.
    if (arg.flag?.valued && !reader.take(arg.optional ? /=/y : /=|[ \t]+/y)) {
      values[name] = arg.optional ? true : fail('ex.flagNeedsValue', { flag: spelling });
      continue;
    }
    if (arg.flag?.valued) observer?.arg?.(arg, reader.index, command, values);
    values[name] = arg.read(reader);
  }
  return true;
}

type Resolve = (name: string) => Command;

function readNested(reader: Reader, resolve: Resolve, depth: number): Word {
  if (depth > MAX_NESTING) fail('ex.tooDeep', { limit: MAX_NESTING });
  const start = reader.index;
  const trial = new Reader(reader.text, start);
  try {
    readStatement(trial, resolve, undefined, depth + 1);
  } catch {
    // The error belongs to the command inside, where `:silent!` can hide it.
    trial.untilBar();
  }
  reader.index = trial.index;
  return { text: reader.text.slice(start, reader.index), start, end: reader.index };
}

function readArgs(
  reader: Reader,
  command: Command,
  read: (arg: Arg<unknown>, earlier: Record<string, unknown>) => unknown,
  observer?: Observer,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  let flagsPossible = true;
  for (const { name, arg } of signatureOf(command).positional) {
    const all: unknown[] = [];
    do {
      flagsPossible &&= readFlags(reader, command, values, observer);
      reader.skipSpace();
      if (!isOver(reader, arg) || reader.next === undefined) observer?.arg?.(arg, reader.index, command, values);
      if (isOver(reader, arg)) break;
      all.push(read(arg, values));
    } while (arg.repeats);
    if (all.length === 0 && !arg.optional) fail('ex.missingArgument', { command: command.name, name });
    values[name] = arg.repeats ? all : all[0];
  }
  if (flagsPossible) readFlags(reader, command, values, observer);
  return values;
}

/** Reads the next command and the bar after it. At the end of the line, or at a comment, there is none. */
export function readStatement(reader: Reader, resolve: Resolve, observer?: Observer, depth = 0): Statement | undefined {
  if (reader.next === undefined && !observer) return undefined;
  reader.skip(/[ \t:|]*/y);
  if (reader.next === '"') return void reader.rest();
  const start = reader.index;
  const range = readRange(reader);
  reader.skipSpace();
  observer?.name?.(reader.index, range);
  if (!range && reader.next === undefined) return undefined;

  const nameStart = reader.index;
  const name = reader.take(COMMAND_NAME)?.[0] ?? reader.take(/[!@]/y)?.[0];
  if (!name) fail('ex.noCommand', { text: clip(reveal(reader.text.slice(start))) });
  let command = resolve(name);
  if (isGlobal(range?.from) && !command.range) {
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
  if (!reader.atBar) fail('ex.trailing', { command: command.name, text: clip(reveal(reader.rest())) });
  return { command, args, bang, count, range: command.range && range, start, argsStart, end };
}
