import { type Config, patternOf } from '@/lib/core/config/config';
import { type ActiveMapping, activeMappings, commandLineOf, type Mapping } from '@/lib/core/config/mappings';
import type { AnyOption } from '@/lib/core/config/option';
import type { Arg } from '@/lib/core/ex/args';
import type { Command } from '@/lib/core/ex/command';
import { valueText } from '@/lib/core/ex/option-value';
import { allOptions } from '@/lib/core/ex/registry';
import { allCommands, describeCommand, resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { t, textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ANY, type MapMode } from '@/lib/core/keys/types';
import { describeMapping } from '@/lib/language/commands/describe-mapping';
import { type Subject, subjectOf } from './subjects';

/** A flag, or one of the words that an argument or an option takes. */
export interface HelpTerm {
  name: string;
  description: string;
}

interface HelpEntry {
  description: string;
  subject: Subject;
}

export interface CommandEntry extends HelpEntry, Pick<Command, 'name' | 'spellings' | 'permission'> {
  usage: string;
  flags: HelpTerm[];
  values: HelpTerm[];
  /** The replacement text of a user-defined command. */
  definition?: string;
}

export interface OptionEntry extends HelpEntry, Pick<AnyOption, 'name' | 'short' | 'type' | 'global' | 'min' | 'max'> {
  default: string;
  value: string;
  values: HelpTerm[];
}

export interface KeyEntry extends HelpEntry {
  mode: MapMode;
  keys: string;
  /** The right side of the key's mapping. */
  action: string;
  remap?: boolean;
  /** The command that the key runs, or starts to type in the command line. */
  command?: string;
  /** Whether the mapping comes from the user rather than from the preset. */
  own: boolean;
  site?: string;
}

/** Every command, option and key, as plain data. The help, the options page and docs/reference/ are made from it. */
export interface HelpIndex {
  commands: CommandEntry[];
  options: OptionEntry[];
  keys: KeyEntry[];
}

function argumentUsage([name, arg]: [string, Arg<unknown>]): string {
  if (arg.flag) return `[-${name}${arg.flag.valued ? '=…' : ''}]`;
  const word = name + (arg.repeats ? '…' : '');
  return arg.optional ? `[${word}]` : `{${word}}`;
}

function usageOf({ spellings, range, count, bang, args }: Command): string {
  const head = `:${range ? '[range]' : count ? '[count]' : ''}${spellings[0]}${bang ? '[!]' : ''}`;
  return [head, ...Object.entries(args).map(argumentUsage)].join(' ');
}

function commandEntry(command: Command, config: Config): CommandEntry {
  const { name, spellings, permission } = command;
  const args = Object.entries(command.args);
  const values = new Set(args.flatMap(([, arg]) => (arg.flag ? [] : (arg.values ?? []))));
  return {
    name,
    spellings,
    permission,
    usage: usageOf(command),
    description: describeCommand(command),
    subject: subjectOf(command),
    flags: args
      .filter(([, arg]) => arg.flag)
      .map(([flag, arg]) => ({
        name: [`-${flag}`, ...(arg.flag?.aliases ?? [])].join(', '),
        description: textOf(`flag.${name}.${flag}`) || textOf(`flag.${flag}`),
      })),
    values: [...values].map((value) => ({ name: value, description: valueDescription('command', name, value) })),
    definition: unprotectText(config.get(userCommands, name)?.replacement ?? '') || undefined,
  };
}

function valueDescription(kind: 'command' | 'option', name: string, value: string): string {
  const key = `${name}.${value.replaceAll('-', '_')}`;
  // A command may be a shorthand for setting the option of the same name, and then shares the option's texts.
  return textOf(`${kind}.${key}`) || textOf(`option.${key}`);
}

function optionEntry(option: AnyOption, config: Config, url: string): OptionEntry {
  const { name, short, type, global, min, max } = option;
  return {
    ...{ name, short, type, global, min, max },
    description: textOf(`option.${name}`),
    subject: subjectOf(option),
    default: valueText(option.default),
    value: valueText(config.option(option, url)),
    values: (option.values ?? []).map((value) => ({
      name: value,
      description: valueDescription('option', name, value),
    })),
  };
}

/** Finds the command in an Ex line, skipping any count, range, `:tab` or `:silent`. */
function findCommandInLine(line: string, config: Config): Command | undefined {
  const name = /^(?:<count>|[^\p{L}!@]|(?:tab|silent!?) )*(\p{L}[\p{L}\p{N}_]*|[!@])/u.exec(line)?.[1];
  try {
    return name ? resolveCommand(name, config) : undefined;
  } catch {
    // A key may be mapped to a command that does not exist.
    return undefined;
  }
}

/**
 * Describes what a mapping does. If the description does not cover the mapping's arguments, the Ex line is appended.
 */
function describeKey(mapping: Mapping, command: Command | undefined, config: Config): string {
  if (mapping.description || !command) return describeMapping(mapping, config);
  const line = unprotectText(commandLineOf(mapping) ?? '')
    .replaceAll(ANY, '')
    .trim();
  const [, tab, bang, value = '', rest] = /^(tab )?\p{L}+(!)?(?: ([\w-]+))?(.*)$/u.exec(line) ?? [];
  const valueSpecificText = value && valueDescription('command', command.name, value);
  // A key's row has room for only one sentence. The clause about `!` is dropped unless the mapping uses `!`.
  const [sentence = ''] = (valueSpecificText || describeCommand(command)).split(/\.(?: |$)/);
  const text = bang ? sentence : sentence.replace(/; [^;]*!.*$/, '');
  if (bang || rest !== '' || (value && !valueSpecificText)) return `${text} (:${line})`;
  return tab ? t('help.inNewTab', { text }) : text;
}

export function keyEntry({ mode, lhs, mapping, scope }: ActiveMapping, config: Config): KeyEntry {
  const command = findCommandInLine(commandLineOf(mapping) ?? '', config);
  return {
    mode,
    keys: printKeys(lhs),
    action: unprotectText(printKeys(mapping.steps, true)) || '<Nop>',
    remap: mapping.remap,
    command: command?.name,
    description: describeKey(mapping, command, config),
    subject: command ? subjectOf(command) : scope ? 'own' : 'other',
    own: !!scope,
    site: scope && patternOf(scope),
  };
}

/** Lists the commands, options and keys of a configuration. If a URL is given, its site rules apply. */
export function buildHelpIndex(config: Config, url = ''): HelpIndex {
  return {
    commands: allCommands(config).map((command) => commandEntry(command, config)),
    options: allOptions().map((option) => optionEntry(option, config, url)),
    keys: activeMappings(config, url).map((mapping) => keyEntry(mapping, config)),
  };
}
