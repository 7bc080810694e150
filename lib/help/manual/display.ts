import { t } from '@/lib/core/i18n/text';
import { ANY, MAP_MODES, type MapMode } from '@/lib/core/keys/types';
import type { KeyEntry, OptionEntry } from './entries';
import { bySubject } from './subjects';

export const MODES = Object.keys(MAP_MODES) as MapMode[];

export const modeName = (mode: MapMode): string => t(`map.mode.${MAP_MODES[mode]}`);

/** Simplifies key notation for display: `<lt>` becomes `<`, `<Bar>` becomes `|`, and `<Any>` becomes `{x}`. */
export const displayKeys = (keys: string): string =>
  keys.replaceAll('<lt>', '<').replaceAll('<Bar>', '|').replaceAll(ANY, '{x}');

/** Whether every word of the search occurs in at least one of the texts, ignoring case. */
export function containsAllWords(search: string, ...texts: (string | undefined)[]): boolean {
  const combined = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => combined.includes(word));
}

/**
 * Whether a key matches a search. A one-letter search is compared only with the keys, because a single letter occurs in
 * nearly every title.
 */
export function keyMatches(search: string, { keys, title, synonyms, action }: KeyEntry): boolean {
  const isKey = [keys, displayKeys(keys)].some((spelling) => spelling.startsWith(search));
  return (
    isKey || (search.length > 1 && containsAllWords(search, keys, title, synonyms, action.replace(/<Cmd>|<CR>/g, '')))
  );
}

interface KeyGroup {
  title: string;
  /** Each row holds the keys that are mapped to the same action. */
  rows: [KeyEntry, ...KeyEntry[]][];
}

/** Groups normal mode's keys by subject, followed by one group for each other mode. */
export function keyGroups(keys: readonly KeyEntry[]): KeyGroup[] {
  const inMode = (wanted: MapMode): KeyEntry[] => keys.filter(({ mode }) => mode === wanted);
  const groups = [
    ...bySubject(inMode('n')).map(([subject, members]) => ({ title: t(`subject.${subject}`), members })),
    ...MODES.slice(1).map((mode) => ({ title: t('help.inMode', { mode: modeName(mode) }), members: inMode(mode) })),
  ];
  return groups.flatMap(({ title, members }) => {
    const rows = new Map<string, KeyGroup['rows'][number]>();
    for (const key of members) rows.set(key.action, [...(rows.get(key.action) ?? []), key] as KeyGroup['rows'][number]);
    return rows.size > 0 ? { title, rows: [...rows.values()] } : [];
  });
}

/** Describes an option's type and limits. */
export function optionTraits({ type, min, max, global }: OptionEntry): string {
  const traits = [
    t(`help.type.${type}`),
    min !== undefined && t('help.atLeast', { min }),
    max !== undefined && t('help.atMost', { max }),
    global && t('help.global'),
  ];
  return traits.filter(Boolean).join(', ');
}
