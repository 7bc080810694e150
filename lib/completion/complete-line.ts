import type { Config } from '@/lib/config/config';
import { activeMappings } from '@/lib/config/mappings';
import type { Arg } from '@/lib/ex/args';
import type { Command } from '@/lib/ex/command';
import { completer, type Completion, type CompletionRequest, type Completions } from '@/lib/ex/completer';
import { readStatement } from '@/lib/ex/parse';
import { Reader } from '@/lib/ex/reader';
import { findBuiltin } from '@/lib/ex/registry';
import { allCommands, describeCommand, resolveCommand } from '@/lib/ex/user-command';
import { textOf } from '@/lib/i18n/text';
import { printKeys } from '@/lib/keys/notation';
import { commandLineOf } from '@/lib/language/describe-mapping';

/** What may replace the line from `start` up to the cursor. */
export interface LineCompletions {
  start: number;
  items: Completion[];
}

/** The part of a line in which it ends: a command's name, or one of its arguments. */
interface Spot {
  start: number;
  of?: { arg: Arg<unknown>; command: Command; values: Record<string, unknown> };
}

function keysByCommand(config: Config, url: string): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { mode, lhs, mapping } of activeMappings(config, url)) {
    const name = mode === 'n' ? /^\s*(\p{L}+)\s*$/u.exec(commandLineOf(mapping) ?? '')?.[1] : undefined;
    const full = name && (findBuiltin(name)?.name ?? name);
    if (full) keys.set(full, [...(keys.get(full) ?? []), printKeys(lhs)]);
  }
  return keys;
}

const completeCommand = completer('command', ({ text, config, tab }) => {
  const keys = keysByCommand(config, tab.url ?? '');
  const meant = findBuiltin(text)?.name;
  const commands = allCommands(config).filter(
    ({ name }) => name === meant || name.toLowerCase().startsWith(text.toLowerCase()),
  );
  const items = commands.map((known) => ({
    value: known.name,
    description: describeCommand(known),
    keys: keys.get(known.name),
  }));
  return { matched: true, items: items.sort((a, b) => Number(b.value === meant) - Number(a.value === meant)) };
});

function findSpot(line: string, config: Config): Spot | undefined {
  const reader = new Reader(line);
  let spot: Spot | undefined;
  const reach = (found: Spot): void => {
    // An argument that has not begun is the spot only after a space, and only if no earlier one is.
    const begun = found.start < line.length;
    if (
      begun ||
      (spot?.start !== line.length &&
        (!found.of || /[ \t]$/.test(line) || found.of.arg.flag) &&
        spot?.of?.arg.swallows !== 'all')
    )
      spot = found;
  };
  try {
    do {
      readStatement(reader, (name) => resolveCommand(name, config), {
        name: (start) => (spot = { start }),
        arg: (arg, start, command, values) => reach({ start, of: { arg, command, values } }),
      });
    } while (reader.next !== undefined);
  } catch {
    // A line being typed is seldom complete. The spot is where the parser got to.
  }
  return spot;
}

function completeArgument(
  { arg, command }: NonNullable<Spot['of']>,
  request: CompletionRequest,
): Completions | Promise<Completions> {
  const flags = Object.keys(command.args).filter((name) => command.args[name]?.flag);
  if (!arg.flag && flags.length > 0 && /^-[a-z]*$/.test(request.text)) {
    return {
      items: flags.map((name) => ({
        value: `-${name}`,
        description: textOf(`flag.${command.name}.${name}`) || textOf(`flag.${name}`),
      })),
    };
  }
  const describe = (value: string): Completion => ({
    value,
    description: textOf(`command.${command.name}.${value.replaceAll('-', '_')}`),
  });
  return arg.complete?.(request) ?? { items: (arg.values ?? []).map(describe) };
}

/** Completes the end of an Ex line, from the declarations of the commands in it. */
export async function completeLine(
  line: string,
  config: Config,
  tab: CompletionRequest['tab'],
): Promise<LineCompletions> {
  const spot = findSpot(line, config);
  if (!spot) return { start: line.length, items: [] };
  const text = line.slice(spot.start);
  if (spot.of?.arg.nested) {
    const inner = await completeLine(text, config, tab);
    return { ...inner, start: spot.start + inner.start };
  }
  const request = { text, args: spot.of?.values ?? {}, config, tab };
  const {
    items,
    offset = 0,
    matched,
  } = await (spot.of ? completeArgument(spot.of, request) : completeCommand(request));
  const typed = text.slice(offset).toLowerCase();
  return {
    start: spot.start + offset,
    items: matched ? items : items.filter(({ value }) => value.toLowerCase().startsWith(typed)),
  };
}
