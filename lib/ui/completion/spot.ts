import type { Config } from '@/lib/core/config/config';
import type { Arg } from '@/lib/core/ex/args';
import type { Command } from '@/lib/core/ex/command';
import { readStatement } from '@/lib/core/ex/parse';
import type { Range } from '@/lib/core/ex/range';
import { Reader } from '@/lib/core/ex/reader';
import { resolveCommand } from '@/lib/core/ex/user-command';

/** The part of a line in which it ends: a command's name, or one of its arguments. */
export interface Spot {
  start: number;
  range?: Range;
  /** The command whose name is complete. */
  command?: Command;
  arg?: Arg<unknown>;
  /** The arguments before this one. */
  values?: Record<string, unknown>;
}

export function findSpot(line: string, config: Config): Spot | undefined {
  const reader = new Reader(line);
  let spot: Spot | undefined;
  const resolve = (name: string): Command => {
    const command = resolveCommand(name, config);
    if (spot && !spot.command && reader.index < line.length) spot = { start: line.length, range: spot.range, command };
    return command;
  };
  const reach = (arg: Arg<unknown>, start: number, command: Command, values: Record<string, unknown>): void => {
    const taken = spot?.arg && (spot.start === line.length || spot.arg.swallows === 'all');
    // An argument that has not begun is the spot only after a space, and only if no earlier one is.
    if (start < line.length || (!taken && (/[ \t]$/.test(line) || arg.flag)))
      spot = { start, range: spot?.range, command, arg, values };
  };
  try {
    do readStatement(reader, resolve, { name: (start, range) => (spot = { start, range }), arg: reach });
    while (reader.next !== undefined);
  } catch {
    // A line being typed is seldom complete. The spot is where the parser got to.
  }
  return spot;
}
