import type { Config } from '@/lib/core/config/config';
import { activeMappings, commandLineOf } from '@/lib/core/config/mappings';
import type { Command } from '@/lib/core/ex/command';
import {
  completer,
  type Completer,
  type Completion,
  type CompletionRequest,
  type Completions,
} from '@/lib/core/ex/completer';
import { type Range, rangeAsCount } from '@/lib/core/ex/range';
import { findBuiltin } from '@/lib/core/ex/registry';
import { allCommands, describeCommand } from '@/lib/core/ex/user-command';
import { textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { type Word, wordsOf } from '@/lib/core/text/words';
import { byPrefix, byWords } from './filter';
import { findSpot, type Spot } from './spot';

/** What may replace the line from `start` up to the cursor. */
export interface LineCompletions {
  start: number;
  items: Completion[];
  words: Word[];
  hint?: string;
  /** The tabs that the command being typed is for. */
  range?: Range;
  more?(): Promise<LineCompletions>;
}

export type LineContext = Omit<CompletionRequest, 'text' | 'args'>;

/** The normal-mode keys for each `command` and `command value`. */
function keysByCommand(config: Config, url = ''): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const { mode, lhs, mapping } of activeMappings(config, url)) {
    const [name, ...rest] = (mode === 'n' && commandLineOf(mapping)?.trim().split(/\s+/)) || [];
    const line = name && [findBuiltin(name)?.name ?? name, ...rest].join(' ');
    if (line) keys.set(line, [...(keys.get(line) ?? []), printKeys(lhs)]);
  }
  return keys;
}

function completeName({ text, config, tab, caseRule }: CompletionRequest, range?: Range): Completions {
  const keys = keysByCommand(config, tab.url);
  const fits = (known: Command): boolean => !range || !!known.range || (!!known.count && !!rangeAsCount(range));
  const all = allCommands(config)
    .filter(fits)
    .map((known): Completion => ({
      value: known.name,
      description: describeCommand(known),
      keys: keys.get(known.name),
      icon: 'command',
    }));
  const meant = all.filter(({ value }) => value === findBuiltin(text)?.name);
  const items = new Set([...meant, ...byPrefix(all, text, caseRule), ...byWords(all, text, caseRule)]);
  return { matched: true, items: [...items] };
}

completer('command', completeName);

function completeArgument(command: Command, { arg }: Spot, request: CompletionRequest): ReturnType<Completer> {
  const flags = Object.keys(command.args).filter((name) => command.args[name]?.flag);
  const items = flags.map((name) => ({
    value: `-${name}`,
    description: textOf(`flag.${command.name}.${name}`) || textOf(`flag.${name}`),
  }));
  if (!arg?.flag && request.text && byPrefix(items, request.text, 'match').length > 0) return { items };
  if (arg?.complete) return arg.complete(request);
  const keys = keysByCommand(request.config, request.tab.url);
  return {
    items: (arg?.values ?? []).map((value) => ({
      value,
      description: textOf(`command.${command.name}.${value.replaceAll('-', '_')}`),
      keys: keys.get(`${command.name} ${value}`),
    })),
  };
}

/** The range of tabs at the spot. One that is still being typed may lack the end of its pattern. */
function rangeAt(spot: Spot | undefined, line: string, config: Config): Range | undefined {
  const closed = spot?.command ? undefined : findSpot(`${line}/`, config);
  if (closed?.range && closed.start > line.length) return closed.range;
  const command = spot && (spot.command ?? findBuiltin(line.slice(spot.start)));
  return !command || command.range ? spot?.range : undefined;
}

/** Completes the end of an Ex line, from the declarations of the commands in it. `from` is where it begins. */
export async function completeLine(line: string, given: LineContext, from = 0): Promise<LineCompletions> {
  const spot = findSpot(line, given.config);
  const range = rangeAt(spot, line, given.config);
  if (!spot || (range && !spot.range)) return { start: from + line.length, items: [], words: [], range };
  const { command } = spot;
  const text = line.slice(spot.start);
  if (spot.arg?.nested) {
    const inner = await completeLine(text, given, from + spot.start);
    return { ...inner, range: inner.range ?? range };
  }

  const finish = (found: Completions): LineCompletions => {
    const { offset = 0, matched, hint = command && describeCommand(command) } = found;
    const typed = text.slice(offset);
    const starting = matched ? found.items : byPrefix(found.items, typed, given.caseRule);
    return {
      start: from + spot.start + offset,
      items: matched || starting.length > 0 ? starting : byWords(found.items, typed, given.caseRule),
      words: found.words ?? wordsOf(typed, given.caseRule),
      hint,
      range,
      more: found.more && (async () => finish((await found.more?.()) ?? found)),
    };
  };
  const request = { ...given, text, args: spot.values ?? {} };
  return finish(await (command ? completeArgument(command, spot, request) : completeName(request, spot.range)));
}
