import { type Config, patternOf } from '@/lib/core/config/config';
import { type ActiveMapping, activeMappings, commandLineOf, type Mapping } from '@/lib/core/config/mappings';
import type { AnyOption } from '@/lib/core/config/option';
import type { Arg } from '@/lib/core/ex/args';
import type { Command } from '@/lib/core/ex/command';
import { valueText } from '@/lib/core/ex/option-value';
import { allOptions } from '@/lib/core/ex/registry';
import { allCommands, describeCommand, resolveCommand, userCommands } from '@/lib/core/ex/user-command';
import { t, textOf } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { printKeys } from '@/lib/core/keys/notation';
import { ANY, type MapMode } from '@/lib/core/keys/types';
import { describeMapping } from '@/lib/language/commands/describe-mapping';
import { type Subject, subjectOf } from './subjects';

/** A flag, or one of the words that an argument or an option takes. */
export interface Term {
  name: string;
  description: string;
}

interface Entry {
  description: string;
  subject: Subject;
}

export interface CommandEntry extends Entry, Pick<Command, 'name' | 'spellings' | 'permission'> {
  usage: string;
  flags: Term[];
  values: Term[];
  /** What a user's own command stands for. */
  definition?: string;
}

export interface OptionEntry extends Entry, Pick<AnyOption, 'name' | 'short' | 'type' | 'global' | 'min' | 'max'> {
  default: string;
  value: string;
  values: Term[];
}

export interface KeyEntry extends Entry {
  mode: MapMode;
  keys: string;
  /** The right side of its mapping. */
  action: string;
  remap?: boolean;
  /** The command that it runs, or starts to type. */
  command?: string;
  /** It is the user's, not the preset's. */
  own: boolean;
  site?: string;
}

/** All that can be looked up, as plain data. The help, the options page and docs/reference/ show it. */
export interface Index {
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
    definition: reveal(config.get(userCommands, name)?.replacement ?? '') || undefined,
  };
}

function valueDescription(kind: 'command' | 'option', name: string, value: string): string {
  const key = `${name}.${value.replaceAll('-', '_')}`;
  // A command may be the short way to set the option of its name.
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

/** The command in a line, behind any count, range, `:tab` or `:silent`. */
function commandIn(line: string, config: Config): Command | undefined {
  const name = /^(?:<count>|[^\p{L}!@]|(?:tab|silent!?) )*(\p{L}[\p{L}\p{N}_]*|[!@])/u.exec(line)?.[1];
  try {
    return name ? resolveCommand(name, config) : undefined;
  } catch {
    // A key may be mapped to a command that does not exist.
    return undefined;
  }
}

/** What a mapping does, in words. Where they would fit other arguments too, the line follows them. */
function describeKey(mapping: Mapping, command: Command | undefined, config: Config): string {
  if (mapping.description || !command) return describeMapping(mapping, config);
  const line = reveal(commandLineOf(mapping) ?? '')
    .replaceAll(ANY, '')
    .trim();
  const [, tab, bang, value = '', more] = /^(tab )?\p{L}+(!)?(?: ([\w-]+))?(.*)$/u.exec(line) ?? [];
  const specific = value && valueDescription('command', command.name, value);
  // A key's row has room for one sentence, without the clause on a bang that the key does not give.
  const [sentence = ''] = (specific || describeCommand(command)).split(/\.(?: |$)/);
  const text = bang ? sentence : sentence.replace(/; [^;]*!.*$/, '');
  if (bang || more !== '' || (value && !specific)) return `${text} (:${line})`;
  return tab ? t('help.inNewTab', { text }) : text;
}

export function keyEntry({ mode, lhs, mapping, scope }: ActiveMapping, config: Config): KeyEntry {
  const command = commandIn(commandLineOf(mapping) ?? '', config);
  return {
    mode,
    keys: printKeys(lhs),
    action: reveal(printKeys(mapping.steps, true)) || '<Nop>',
    remap: mapping.remap,
    command: command?.name,
    description: describeKey(mapping, command, config),
    subject: command ? subjectOf(command) : scope ? 'own' : 'other',
    own: !!scope,
    site: scope && patternOf(scope),
  };
}

/** With a URL, the site rules for it apply. */
export function indexOf(config: Config, url = ''): Index {
  return {
    commands: allCommands(config).map((command) => commandEntry(command, config)),
    options: allOptions().map((option) => optionEntry(option, config, url)),
    keys: activeMappings(config, url).map((mapping) => keyEntry(mapping, config)),
  };
}
