import { additions } from '@/lib/core/config/additions';
import { type Config, GLOBAL, optionValues, pageTables, patternOf, TAB } from '@/lib/core/config/config';
import {
  activeMappings,
  type Mapping,
  mappings,
  readMappingKey,
  recording,
  yieldedKeys,
} from '@/lib/core/config/mappings';
import type { OptionValue } from '@/lib/core/config/option';
import { compareSpecificity, sitePattern } from '@/lib/core/config/site-pattern';
import type { SnapshotLayer } from '@/lib/core/config/snapshot';
import { readStatement, type Statement } from '@/lib/core/ex/parse';
import { ExReader } from '@/lib/core/ex/reader';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { resolveCommand } from '@/lib/core/ex/user-command';
import { insertBinding } from '@/lib/core/keys/trie';
import { type Action, ANY, ANY_ARGUMENT, COUNT, type KeyBinding, type MappingStep } from '@/lib/core/keys/types';
import { isHoldable } from './holdable';

/** Parses a line that is exactly one statement. Returns undefined for several statements or an error. */
export function parseSingleStatement(line: string, config: Config, any = ANY_ARGUMENT): Statement | undefined {
  try {
    const reader = new ExReader(line.replaceAll(ANY, any).replaceAll(COUNT, ''));
    const statement = readStatement(reader, (name) => resolveCommand(name, config));
    return reader.next === undefined ? statement : undefined;
  } catch {
    // The error is shown when the key is pressed. The command may have been defined by then.
    return undefined;
  }
}

function precompile(ex: string, config: Config): Action {
  const statement = parseSingleStatement(ex, config);
  if (!statement) return { ex };
  const { command, args, bang, count } = statement;
  const action: Action = { ex, unrepeatable: command.unrepeatable };
  const needsRuntimeParsing =
    ex.includes(COUNT) ||
    ex.split(ANY).length - 1 !== Object.values(args).filter((value) => value === ANY_ARGUMENT).length;
  if (command.page && !command.permission && !needsRuntimeParsing) {
    action.page = { chunk: command.page, command: command.name, args, bang: bang || undefined, count };
  }
  return action;
}

function pageOptions(values: [string, OptionValue][]): SnapshotLayer['options'] {
  return Object.fromEntries(values.map(([name, value]) => [name, findOption(name)?.forPage?.(value) ?? value]));
}

/** A layer for use while a macro is recorded: the key that began the recording ends it, without a register name. */
function stopRecordingLayer(config: Config): SnapshotLayer {
  const maps: SnapshotLayer['maps'] = {};
  for (const { mode, lhs, mapping } of activeMappings(config, '')) {
    const [step] = mapping.steps;
    if (
      lhs.at(-1) === ANY &&
      typeof step === 'object' &&
      parseSingleStatement(step.ex, config, 'a')?.command.name === 'record'
    ) {
      insertBinding((maps[mode] ??= {}), lhs.slice(0, -1), {
        steps: [{ ex: 'record', unrepeatable: true }],
        nowait: true,
      });
    }
  }
  return { maps };
}

function makeLayer(
  source: Config,
  scope: string,
  compileMapping: (mapping: Mapping, isOneNormalKey: boolean) => KeyBinding,
  omitted: string[] = [],
): SnapshotLayer {
  const pattern = patternOf(scope);
  const site = pattern === undefined ? undefined : sitePattern(pattern);
  const maps: SnapshotLayer['maps'] = {};
  for (const [key, mapping] of source.entries(mappings, scope)) {
    if (omitted.includes(key)) continue;
    const { mode, lhs } = readMappingKey(key);
    const binding = mapping && compileMapping(mapping, mode === 'n' && lhs.length === 1);
    insertBinding((maps[mode] ??= {}), lhs, binding);
  }
  for (const key of yieldedKeys(source, scope)) insertBinding((maps.n ??= {}), readMappingKey(key).lhs, null);
  const tables = pageTables.map((table) => [table.name, Object.fromEntries(source.entries(table, scope))] as const);
  return {
    site: site && [site.source, site.flags],
    options: pageOptions(source.entries(optionValues, scope)),
    maps,
    tables: Object.fromEntries(tables),
  };
}

/** The configuration as frames need it, highest priority first. The last layer has a value for every option. */
export function makeLayers(config: Config): SnapshotLayer[] {
  const actions = new Map<string, Action>();
  const compileStep = (step: MappingStep): MappingStep => {
    if (typeof step === 'string') return step;
    const action = actions.get(step.ex) ?? precompile(step.ex, config);
    actions.set(step.ex, action);
    return action;
  };
  const isLineHoldable = (line: string): boolean => !!parseSingleStatement(line, config)?.command.holdable;
  const compileMapping = ({ description: _, ...mapping }: Mapping, isOneNormalKey: boolean): KeyBinding => ({
    ...mapping,
    steps: mapping.steps.map(compileStep),
    holdable: (isOneNormalKey && isHoldable(mapping, config, isLineHoldable)) || undefined,
  });
  const used = new Set([optionValues, mappings, ...pageTables].flatMap((table) => config.scopes(table)));
  const sites = [...used].filter(patternOf).sort(compareSpecificity);
  const dormant = additions().flatMap((addition) => addition.dormant ?? []);
  const builtin = makeLayer(config.preset ?? config, GLOBAL, compileMapping, dormant);
  builtin.options = { ...pageOptions(allOptions().map((option) => [option.name, option.default])), ...builtin.options };
  const layers = [TAB, ...sites, GLOBAL].map((scope) => makeLayer(config, scope, compileMapping));
  return [...(config.get(recording, 'name') ? [stopRecordingLayer(config)] : []), ...layers, builtin];
}
