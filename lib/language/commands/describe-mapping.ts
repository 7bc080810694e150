import type { Config } from '@/lib/core/config/config';
import { commandLineOf, type Mapping } from '@/lib/core/config/mappings';
import { describeCommand } from '@/lib/core/ex/user-command';
import { textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ANY } from '@/lib/core/keys/types';
import { parseSingleStatement } from '@/lib/core/rc/make-snapshot';

/** Describes what a mapping does. Falls back to the mapping's right side if no description applies. */
export function describeMapping(mapping: Mapping, config: Config): string {
  if (mapping.description) return mapping.description;
  const line = commandLineOf(mapping) ?? '';
  const statement = parseSingleStatement(line, config, 'a');
  if (statement) {
    const { command, args } = statement;
    const words = Object.values(args).filter(
      (value) => typeof value === 'string' || (Array.isArray(value) && value.length > 0),
    );
    const [first] = words;
    const valueDescription =
      typeof first === 'string' &&
      /^[\w-]+$/.test(first) &&
      textOf(`command.${command.name}.${first.replaceAll('-', '_')}`);
    if (valueDescription) return valueDescription;
    if (words.every((word) => word === 'a' && line.includes(ANY))) return describeCommand(command);
  }
  return unprotectText(printKeys(mapping.steps, true)) || '<Nop>';
}
