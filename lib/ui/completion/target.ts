import type { Config } from '@/lib/core/config/config';
import type { Arg } from '@/lib/core/ex/args';
import type { Command } from '@/lib/core/ex/command';
import { readStatement } from '@/lib/core/ex/parse';
import type { Range } from '@/lib/core/ex/range';
import { ExReader } from '@/lib/core/ex/reader';
import { resolveCommand } from '@/lib/core/ex/user-command';

/** The last part of an Ex line, which is the part to complete: a command's name, or one of its arguments. */
export interface CompletionTarget {
  start: number;
  range?: Range;
  /** The command, once its whole name has been typed. */
  command?: Command;
  arg?: Arg<unknown>;
  /** The values of the arguments that precede `arg`. */
  values?: Record<string, unknown>;
}

export function findCompletionTarget(line: string, config: Config): CompletionTarget | undefined {
  const reader = new ExReader(line);
  let target: CompletionTarget | undefined;
  const resolve = (name: string): Command => {
    const command = resolveCommand(name, config);
    if (target && !target.command && reader.index < line.length)
      target = { start: line.length, range: target.range, command };
    return command;
  };
  const visitArgument = (arg: Arg<unknown>, start: number, command: Command, values: Record<string, unknown>): void => {
    const earlierArgIsTarget = target?.arg && (target.start === line.length || target.arg.swallows === 'all');
    // An argument that is still empty becomes the target only after a space, and only if no earlier argument is the
    // target.
    if (start < line.length || (!earlierArgIsTarget && (/[ \t]$/.test(line) || arg.flag)))
      target = { start, range: target?.range, command, arg, values };
  };
  try {
    do readStatement(reader, resolve, { name: (start, range) => (target = { start, range }), arg: visitArgument });
    while (reader.next !== undefined);
  } catch {
    // A line that is being typed often fails to parse. The target is then the last part that the parser reached.
  }
  return target;
}
