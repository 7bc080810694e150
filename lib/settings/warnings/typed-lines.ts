import type { Config } from '@/lib/core/config/config';
import { abbreviations, type Mapping, mappingKey, mappings } from '@/lib/core/config/mappings';
import { COUNT, ENTER, ESCAPE, isCharacter, type Key, type MapMode, type MappingStep } from '@/lib/core/keys/types';
import { parseSingleStatement } from '@/lib/core/rc/make-snapshot';

/** The modes in which `:` opens the command line. */
const MODES_WITH_COLON: MapMode[] = ['n', 'v', 't', 'p'];
const MAX_SEQUENCE_KEYS = 3;

/** Whether the keys after this line are surely commands again. After `:find` or `:hint`, for example, they are not. */
function staysInNormalMode(line: string, config: Config): boolean {
  const command = parseSingleStatement(line, config)?.command;
  return !!command && (!!command.holdable || /^(set\w*|echo|yank|nohlsearch|reload|stopinsert)$/.test(command.name));
}

/** The length of the key sequence at the start of `steps`, if the preset maps it to such a line. Otherwise 0. */
function lengthOfSimpleCommand(steps: MappingStep[], config: Config): number {
  for (let length = 1; length <= MAX_SEQUENCE_KEYS; length++) {
    const key = mappingKey('n', steps.slice(0, length) as Key[]);
    if (config.get(mappings, key) !== undefined) return 0;
    const [step, next] = config.preset?.get(mappings, key)?.steps ?? [];
    if (step) return typeof step === 'object' && !next && staysInNormalMode(step.ex, config) ? length : 0;
  }
  return 0;
}

/** The text that keys type into the command line. Undefined if a key edits the line or an abbreviation changes it. */
function textTypedBy(keys: MappingStep[], config: Config): string | undefined {
  const typed = keys[0] === '<C-u>' ? keys.slice(1) : keys;
  if (!typed.every((key): key is Key => typeof key === 'string' && (isCharacter(key) || /^<(Any|count)>$/.test(key))))
    return undefined;
  const text = typed.join('');
  const isAbbreviation = (word: string): boolean =>
    config.scopes(abbreviations).some((scope) => config.get(abbreviations, `c${word}`, scope));
  return text.split(/[ |]/).some(isAbbreviation) ? undefined : text;
}

/**
 * The Ex lines that a mapping types after `:` and submits. The search ends at the first key whose effect is not
 * certain, because a later `:` may be text, as in `ohttp://a.test:80<CR>`.
 */
export function linesTypedBy({ steps, remap }: Mapping, mode: MapMode, config: Config): string[] {
  if (remap && config.scopes(mappings).some((scope) => config.get(mappings, 'n:', scope) !== undefined)) return [];
  const lines: string[] = [];
  let isColonCommand = MODES_WITH_COLON.includes(mode);
  for (let index = 0, step; (step = steps[index]) !== undefined; index++) {
    if (step === ESCAPE) isColonCommand = true;
    else if (!isColonCommand) continue;
    else if (typeof step === 'object') isColonCommand = staysInNormalMode(step.ex, config);
    else if (step === ':') {
      const end = steps.indexOf(ENTER, index);
      const line = end < 0 ? undefined : textTypedBy(steps.slice(index + 1, end), config);
      if (line === undefined) break;
      lines.push(line);
      isColonCommand = staysInNormalMode(line, config);
      index = end;
    } else if (step !== COUNT && !/^\d$/.test(step)) {
      const length = mode === 'n' ? lengthOfSimpleCommand(steps.slice(index, index + MAX_SEQUENCE_KEYS), config) : 0;
      isColonCommand = length > 0;
      index += Math.max(length - 1, 0);
    }
  }
  return lines;
}
