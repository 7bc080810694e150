import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '@/lib/core/i18n/errors';
import { textOf } from '@/lib/core/i18n/text';

/** A subcommand fails by throwing, or by printing the reason and setting `process.exitCode`. */
export type Subcommand = (args: string[]) => void | Promise<void>;

export const EXIT_STATUS = { usage: 2, noBrowser: 3 };

/** A failure with an exit status other than 1. */
export class ExitError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function throwUsageError(message: string): never {
  throw new ExitError(message, EXIT_STATUS.usage);
}

export function failWithUsage(subcommand: string, cause?: string): never {
  throwUsageError([cause, textOf(`cli.usage.${subcommand}`)].filter(Boolean).join('\n\n'));
}

type FlagDefinitions = NonNullable<ParseArgsConfig['options']>;
type ParsedArguments<O extends FlagDefinitions> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

/** Parses a subcommand's options, and requires between `min` and `max` positional arguments. */
export function readArguments<const O extends FlagDefinitions>(
  subcommand: string,
  args: string[],
  options: O,
  [min, max]: [number, number],
): ParsedArguments<O> {
  let parsed: ParsedArguments<O>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    failWithUsage(subcommand, messageOf(error));
  }
  const { length } = parsed.positionals;
  return length < min || length > max ? failWithUsage(subcommand) : parsed;
}

/**
 * Replaces control characters in one field of a line of output. Without this, page text could start a new line or
 * field, or send escape sequences to the terminal.
 */
export function sanitizeField(value: string | number): string {
  return String(value).replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}
