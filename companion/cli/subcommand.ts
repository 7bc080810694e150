import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';

/** It fails by throwing, or by setting `process.exitCode` once it has said why. */
export type Subcommand = (args: string[]) => void | Promise<void>;

export const STATUS = { usage: 2, noBrowser: 3 };

/** A failure with an exit status other than 1. */
export class Exit extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function usageError(message: string): never {
  throw new Exit(message, STATUS.usage);
}

export function misuse(subcommand: string, cause?: string): never {
  usageError([cause, textOf(`cli.usage.${subcommand}`)].filter(Boolean).join('\n\n'));
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

/** Reads a subcommand's options, and between `least` and `most` other arguments. */
export function readArguments<const O extends Options>(
  subcommand: string,
  args: string[],
  options: O,
  [least, most]: [number, number],
): Parsed<O> {
  let parsed: Parsed<O>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    misuse(subcommand, messageOf(error));
  }
  const { length } = parsed.positionals;
  return length < least || length > most ? misuse(subcommand) : parsed;
}

/** One field of a line of output. Page text must not start a line or a field, nor speak to the terminal. */
export function field(value: string | number): string {
  return String(value).replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}
