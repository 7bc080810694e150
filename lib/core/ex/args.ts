import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { Completer } from './completer';
import { didYouMean } from './did-you-mean';
import type { ExReader, ExWord } from './reader';

/** One argument of a command: how it is read from the line, and how it is completed. */
export interface Arg<T> {
  /** `earlier` holds the values of the flags and arguments that came before this argument. */
  read(reader: ExReader, earlier?: Record<string, unknown>): T;
  /** The argument may be left out, and its value is then undefined. */
  optional?: boolean;
  /** The argument may be given many times, and its value is an array. */
  repeats?: boolean;
  /** Characters that belong to the argument instead of ending the command: quotes, or for `all` also bars. */
  swallows?: 'quotes' | 'all';
  /** The argument is itself Ex: either the whole rest of the line, or one command. */
  nested?: 'line' | 'command';
  /** The argument is a `-flag`, allowed anywhere before the last argument. `valued` flags take a value. */
  flag?: { aliases: string[]; valued: boolean };
  /** The only values that the argument accepts. */
  values?: readonly string[];
  complete?: Completer;
}

export type Args = Record<string, Arg<unknown>>;
export type ValuesOf<A extends Args> = { [Name in keyof A]: A[Name] extends Arg<infer T> ? T : never };

/** One word, which `parse` turns into a value. `parse` calls `fail` if the word is invalid. */
export function word<T>(parse: (text: string) => T, complete?: Completer): Arg<T> {
  return { read: (reader) => parse(unprotectText(reader.word().text)), complete };
}

export function text(complete?: Completer): Arg<string> {
  return word(String, complete);
}

export function parseInteger(value: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (!/^[+-]?\d+$/.test(value)) fail('ex.notInteger', { value: shortenForMessage(value) });
  if (Number(value) < min || Number(value) > max) fail('ex.outOfRange', { value: shortenForMessage(value), min, max });
  return Number(value);
}

export function integer(min?: number, max?: number): Arg<number> {
  return word((value) => parseInteger(value, min, max));
}

export function parseChoice<const V extends string>(value: string, values: readonly V[]): V {
  return (
    values.find((candidate) => candidate === value) ??
    fail('ex.notOneOf', { value: shortenForMessage(value), values: values.join(', '), near: didYouMean(value, values) })
  );
}

/** One word from a list. Completion describes each with the text `command.<command>.<value>`, if that exists. */
export function oneOf<const V extends string>(values: readonly V[]): Arg<V> {
  return { ...word((value) => parseChoice(value, values)), values };
}

export const onOff: Arg<boolean> = {
  ...word((value) => ['on', 'true'].includes(parseChoice(value, ['on', 'off', 'true', 'false']))),
  values: ['on', 'off'],
};

/** Everything up to the next space, with no quoting: a pattern, or the name of a mark or register. */
export function unquotedWord<T = string>(
  parse: (text: string) => T = (value) => value as T,
  complete?: Completer,
): Arg<T> {
  return { read: (reader) => parse(unprotectText(reader.take(/[^ \t]+/y)?.[0] ?? '')), swallows: 'quotes', complete };
}

/** The rest of the line as plain text, bars and quotes included: an address, a search. */
export function restOfLine(complete?: Completer): Arg<string> {
  return { read: (reader) => unprotectText(reader.rest().trim()), swallows: 'all', complete };
}

/** The rest of the line as Ex commands. Page text in it stays protected. */
export const exLine: Arg<ExWord> = {
  read: (reader) => ({ start: reader.index, text: reader.rest(), end: reader.index }),
  swallows: 'all',
  nested: 'line',
};

/** One Ex command, as after `:silent`. The argument ends at the bar that ends that command. */
export const exCommand: Arg<ExWord> = { ...exLine, nested: 'command' };

export function optional<T>(arg: Arg<T>): Arg<T | undefined> {
  return { ...arg, optional: true };
}

/** Zero or more of the same argument. */
export function many<T>(arg: Arg<T>): Arg<T[]> {
  return { ...(arg as Arg<unknown>), repeats: true, optional: true } as Arg<T[]>;
}

/** `-name`, true when given. */
export function flag(...aliases: string[]): Arg<boolean | undefined> {
  return { read: () => true, flag: { aliases, valued: false } };
}

/** `-name=value` or `-name value`. */
export function valueFlag<T>(arg: Arg<T>, ...aliases: string[]): Arg<T | undefined> {
  return { ...arg, flag: { aliases, valued: true } };
}
