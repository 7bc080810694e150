import type { Config } from '@/lib/core/config/config';
import { type Mapping, mappings, readMappingKey } from '@/lib/core/config/mappings';
import { t } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ENTER, isCharacter, type Key, type MapMode, type MappingStep } from '@/lib/core/keys/types';
import type { CompiledRc } from '@/lib/core/rc/compile';
import { parseSingleStatement } from '@/lib/core/rc/make-snapshot';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { rcSources } from '@/lib/integrations/scripting/world.background';
import { type LaterDefinitions, LineChecker } from './check-line';
import { linesTypedBy } from './typed-lines';
import { MAX_WARNINGS, type RcWarning } from './warning';

interface CheckEnvironment {
  /** The keys that the browser never shows to a page. */
  reservedKeys: Key[];
  /** The rc and the scripts that are at hand, whether the rc sources them or not. */
  texts: string[];
  /** Whether a script or a plugin will run that is not among `texts` and has not declared its commands. */
  hasUnreadScripts: boolean;
}

/** Shorter names, such as `tab` and `back`, are also plausible as keys. */
const MIN_NAME_WITHOUT_COLON = 5;

function findLaterDefinitions(config: Config, { texts, hasUnreadScripts }: CheckEnvironment): LaterDefinitions {
  const definitions = /\bcom(?:m|ma|man|mand)?!?[ \t]+(.*)|(['"`])(\w+)\2/g;
  const names = texts.flatMap((text) =>
    // The name follows the flags of `:command`, whose values may be words too. In JavaScript it is a string.
    [...text.matchAll(definitions)].flatMap(([, rest, , quoted]) => rest?.match(/[\p{L}\p{N}_]+/gu) ?? quoted ?? []),
  );
  return { names: new Set(names), isIncomplete: hasUnreadScripts || config.entries(rcSources).length > 0 };
}

/** The characters among the steps. Each other step becomes a line break. */
const charactersOf = (steps: MappingStep[]): string =>
  steps.map((step) => (typeof step === 'string' && isCharacter(step) ? step : '\n')).join('');

/** A name in angle brackets that is no key, such as `<Ctrl-x>`, is read as its separate characters. */
function warnOfUnknownKeyName(mode: MapMode, lhs: Key[]): string | undefined {
  // Where keys type text, a tag such as `<br>` may be meant.
  const name = (/[ic]/.test(mode) ? /<[a-z]+[-+][^\s<>]+>/i : /<[a-z][^\s<>]+>/i).exec(charactersOf(lhs))?.[0];
  return name && t('warning.unknownKey', { name: shortenForMessage(name) });
}

function warnOfMissingColon(mode: MapMode, { steps }: Mapping, config: Config): string | undefined {
  const line = charactersOf(steps.at(-1) === ENTER ? steps.slice(0, -1) : steps).trim();
  const name = /^[a-z]+(?=[ !]|$)/.exec(line)?.[0] ?? '';
  if (mode !== 'n' || name.length < MIN_NAME_WITHOUT_COLON || line.includes('\n')) return undefined;
  if (parseSingleStatement(line, config)?.command.name !== name) return undefined;
  return t('warning.missingColon', { name, keys: shortenForMessage(printKeys([{ ex: unprotectText(line) }])) });
}

/** Finds the mappings of a compiled rc that cannot do what was meant. Keys that later lines unmap are left out. */
export function findMappingWarnings({ config, changes }: CompiledRc, environment: CheckEnvironment): RcWarning[] {
  const checker = new LineChecker(config, findLaterDefinitions(config, environment));

  function warningsFor(mappingKey: string, mapping: Mapping): (string | false | undefined)[] {
    const { mode, lhs } = readMappingKey(mappingKey);
    const commands = mapping.steps.flatMap((step) => (typeof step === 'object' ? step.ex : []));
    const errors = [...commands, ...linesTypedBy(mapping, mode, config)].flatMap((line) => checker.errorIn(line) ?? []);
    // The presets map <C-n> and <C-w> on purpose, for systems on which the browser does not keep them.
    const repeatsPreset = isSameJson(config.preset?.get(mappings, mappingKey), mapping);
    const reserved = lhs.filter((key) => !repeatsPreset && environment.reservedKeys.includes(key));
    return [
      ...errors.map((error) => t('warning.fails', { keys: shortenForMessage(printKeys(lhs)), error })),
      ...reserved.map((key) => t('warning.reservedKey', { key })),
      /<cmd>/i.test(charactersOf(mapping.steps)) && t('warning.unclosedCmd'),
      warnOfUnknownKeyName(mode, lhs),
      warnOfMissingColon(mode, mapping, config),
    ];
  }

  // `:map` makes a mapping for each of two modes, and a script may be sourced twice.
  const unique = new Map<string, RcWarning>();
  for (const { change, madeIn } of changes) {
    for (const { table, key, scope, value } of change.writes) {
      if (!madeIn || table !== mappings.name || !value || !config.get(mappings, key, scope)) continue;
      for (const message of warningsFor(key, value as Mapping))
        if (message) unique.set([madeIn.script, madeIn.line, message].join('\n'), { ...madeIn, message });
    }
    if (unique.size >= MAX_WARNINGS) break;
  }
  return [...unique.values()];
}
