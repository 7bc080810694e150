import type { Config } from '@/lib/config/config';
import { soleStatement } from '@/lib/config/make-snapshot';
import type { Mapping } from '@/lib/config/mappings';
import { describeCommand } from '@/lib/ex/user-command';
import { textOf } from '@/lib/i18n/text';
import { reveal } from '@/lib/keys/literal';
import { printKeys } from '@/lib/keys/notation';
import { ANY, ENTER, isCharacter } from '@/lib/keys/types';

/** The Ex line that a mapping runs or starts to type, if it does no more than that. */
export function commandLineOf({ steps }: Mapping): string | undefined {
  const [first, ...rest] = steps;
  if (typeof first === 'object') return rest.length === 0 ? first.ex : undefined;
  const typed = rest.at(-1) === ENTER ? rest.slice(0, -1) : rest;
  const plain = typed.every((step): step is string => typeof step === 'string' && isCharacter(step));
  return first === ':' && plain ? typed.join('') : undefined;
}

/** What a mapping does, in words where there are any. */
export function describeMapping(mapping: Mapping, config: Config): string {
  if (mapping.description) return mapping.description;
  const line = commandLineOf(mapping) ?? '';
  const statement = soleStatement(line, config, 'a');
  if (statement) {
    const { command, args } = statement;
    const words = Object.values(args).filter(
      (value) => typeof value === 'string' || (Array.isArray(value) && value.length > 0),
    );
    const [first] = words;
    const specific =
      typeof first === 'string' &&
      /^[\w-]+$/.test(first) &&
      textOf(`command.${command.name}.${first.replaceAll('-', '_')}`);
    if (specific) return specific;
    if (words.every((word) => word === 'a' && line.includes(ANY))) return describeCommand(command);
  }
  return reveal(printKeys(mapping.steps, true)) || '<Nop>';
}
