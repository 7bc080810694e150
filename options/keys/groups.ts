import { t } from '@/lib/core/i18n/text';
import type { MapMode } from '@/lib/core/keys/types';
import { containsAllWords, displayKeys, keyMatches } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { bySubject, type Subject } from '@/lib/help/manual/subjects';
import { changedKeysOf, everydayRowGroups, type KeyRow, type KeyRowGroup } from '@/lib/settings/forms/key-rows';

export const KEY_VIEWS = ['basics', 'all', 'changed'] as const;

export interface KeyFilter {
  view: (typeof KEY_VIEWS)[number];
  /** A search looks through all rows, whatever the view. */
  search: string;
  /** Narrows the view `all` to the rows with a key in this mode. */
  mode?: MapMode;
}

export type ShownGroup = KeyRowGroup & { subject?: Subject };

const isChanged = (row: KeyRow): boolean => changedKeysOf(row).length > 0;

export const groupBySubject = (rows: KeyRow[]): ShownGroup[] =>
  bySubject(rows).map(([subject, members]) => ({ subject, title: t(`subject.${subject}`), rows: members }));

function searchGroups(rows: KeyRow[], words: string): ShownGroup[] {
  const hasExactKey = (row: KeyRow): boolean => row.keys.some(({ keys }) => [keys, displayKeys(keys)].includes(words));
  const matches = (row: KeyRow): boolean =>
    row.keys.some((key) => keyMatches(words, key)) ||
    (words.length > 1 && containsAllWords(words, row.title, row.synonyms, row.action));
  return [
    { title: t('keys.form.exactKey', { keys: words }), rows: rows.filter(hasExactKey) },
    ...groupBySubject(rows.filter((row) => !hasExactKey(row) && matches(row))),
  ];
}

function basicGroups(rows: KeyRow[], presetKeys: KeyEntry[]): ShownGroup[] {
  const everyday = everydayRowGroups(rows, presetKeys);
  const listed = new Set(everyday.flatMap((group) => group.rows));
  const others = rows.filter((row) => isChanged(row) && !listed.has(row));
  return [...everyday, { title: t('keys.form.otherChanges'), rows: others }];
}

function viewGroups(rows: KeyRow[], presetKeys: KeyEntry[], { view, mode }: KeyFilter): ShownGroup[] {
  if (view === 'basics') return basicGroups(rows, presetKeys);
  const isInMode = (row: KeyRow): boolean =>
    !mode || [...row.keys, ...row.removedPresetKeys].some((key) => key.mode === mode);
  return groupBySubject(rows.filter(view === 'changed' ? isChanged : isInMode));
}

/** The rows that a filter leaves, under their headings. */
export function groupsToShow(rows: KeyRow[], presetKeys: KeyEntry[], filter: KeyFilter): ShownGroup[] {
  const words = filter.search.trim();
  const groups = words ? searchGroups(rows, words) : viewGroups(rows, presetKeys, filter);
  return groups.filter((group) => group.rows.length > 0);
}
