import { BUILTIN_ENGINES, searchEngines, type SearchEngine } from '@/lib/browser/open/engines';
import { type ConfigWrite, entryIdOf } from '@/lib/core/config/change';
import { type Config, optionValues, patternOf } from '@/lib/core/config/config';
import { type Mapping, mappings } from '@/lib/core/config/mappings';
import type { OptionValue } from '@/lib/core/config/option';
import { valueText } from '@/lib/core/ex/option-value';
import { titleOfMapping } from '@/lib/core/ex/titles';
import { t, textOf } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { MapMode } from '@/lib/core/keys/types';
import { type CompiledRc, presetChoice } from '@/lib/core/rc/compile';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { displayKeys } from '@/lib/help/manual/display';

const MAX_PHRASES = 3;

/** An entry of the configuration, with the Ex line that gave it its value. */
type WrittenEntry = ConfigWrite & { line: string };

/** One entry's values. A value is undefined if the rc does not set the entry. */
interface SettingChange<T> {
  key: string;
  before: T | undefined;
  after: T | undefined;
}

const shorten = (text: string): string => shortenForMessage(unprotectText(text).split('\n')[0] ?? '');

function describeOption({ key, after }: SettingChange<OptionValue>): string {
  const title = textOf(`title.option.${key}`) || `'${key}'`;
  if (after === undefined) return t('rcChange.optionReset', { title });
  if (typeof after === 'boolean') return t(after ? 'rcChange.optionOn' : 'rcChange.optionOff', { title });
  const value = shorten(valueText(after));
  return t(value ? 'rcChange.option' : 'rcChange.optionEmptied', { title, value });
}

function describeMapping({ key, before, after }: SettingChange<Mapping | null>, config: Config): string {
  const keys = displayKeys(key.slice(1));
  if (after) {
    const { title } = titleOfMapping({ mode: key[0] as MapMode, mapping: after }, config);
    return t('rcChange.mapped', { keys, title: shorten(title) });
  }
  const isBackToPreset = after === undefined && (before === null || !!config.preset?.get(mappings, key));
  return t(isBackToPreset ? 'rcChange.keyReset' : 'rcChange.keyRemoved', { keys });
}

function describeEngine({ key, before, after }: SettingChange<SearchEngine | null>): string {
  const name = shorten((after ?? before ?? BUILTIN_ENGINES.get(key))?.description ?? key);
  if (before && after) return t('rcChange.engineChanged', { name });
  return t(after || before === null ? 'rcChange.engineAdded' : 'rcChange.engineRemoved', { name });
}

const describePreset = ({ after = 'vimium' }: SettingChange<string>): string =>
  t('rcChange.preset', { title: textOf(`command.preset.${after}`) });

const DESCRIBERS_BY_TABLE: Record<string, (change: SettingChange<never>, config: Config) => string> = {
  [optionValues.name]: describeOption,
  [mappings.name]: describeMapping,
  [searchEngines.name]: describeEngine,
  [presetChoice.name]: describePreset,
};

function describeSetting(setting: WrittenEntry, before: unknown, after: unknown, config: Config): string {
  const { table, key, scope, line } = setting;
  const change = DESCRIBERS_BY_TABLE[table]?.({ key, before, after } as SettingChange<never>, config);
  if (!change) return t(after === undefined ? 'rcChange.lineRemoved' : 'rcChange.lineAdded', { line: shorten(line) });
  const site = patternOf(scope);
  return site ? t('rcChange.onSite', { change, site }) : change;
}

function settingsOf({ changes }: CompiledRc): Map<string, WrittenEntry> {
  return new Map(
    changes.flatMap(({ change: { writes, line } }) => writes.map((write) => [entryIdOf(write), { ...write, line }])),
  );
}

function describeSettings(before: CompiledRc, after: CompiledRc): string[] {
  const [old, fresh] = [settingsOf(before), settingsOf(after)];
  return [...new Set([...fresh.keys(), ...old.keys()])].flatMap((id) => {
    const [was, is] = [old.get(id), fresh.get(id)];
    const setting = is?.value === undefined ? was : is;
    if (!setting || isSameJson(was?.value, is?.value)) return [];
    return describeSetting(setting, was?.value, is?.value, after.config);
  });
}

/** Describes the lines that act rather than configure, such as `tabopen`. */
function describeActions(before: CompiledRc, after: CompiledRc): string[] {
  const linesOnlyIn = (rc: CompiledRc, other: CompiledRc): string[] => {
    const others = new Set(other.actions.map(({ text }) => text));
    return rc.actions.filter(({ text }) => !others.has(text)).map(({ text }) => shorten(text));
  };
  return [
    ...linesOnlyIn(after, before).map((line) => t('rcChange.lineAdded', { line })),
    ...linesOnlyIn(before, after).map((line) => t('rcChange.lineRemoved', { line })),
  ];
}

/** Says in one sentence how an rc has changed, as in "Mapped s to “Scroll down”, changed the scrolling step to 80". */
export function describeRcChange(before: CompiledRc, after: CompiledRc): string {
  const hasNewError = after.problems.length > before.problems.length;
  // One line may map a key in several modes, which is described once.
  const phrases = [
    ...new Set([...describeSettings(before, after), ...describeActions(before, after)]),
    ...(hasNewError ? [t('rcChange.error')] : []),
  ];
  const shown = phrases.slice(0, MAX_PHRASES).join(', ') || t('rcChange.textOnly');
  const count = phrases.length - MAX_PHRASES;
  const sentence = count > 0 ? t('rcChange.andMore', { changes: shown, count }) : shown;
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
