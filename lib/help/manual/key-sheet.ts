import type { Config } from '@/lib/core/config/config';
import { passkeys } from '@/lib/core/config/core.commands';
import { mappingsWithAliasesResolved } from '@/lib/core/config/key-aliases';
import { titleOfLine } from '@/lib/core/ex/titles';
import { parseKeys } from '@/lib/core/keys/notation';
import { displayKeys, keyGroups, keyMatches } from './display';
import { type KeyEntry, keyEntry } from './entries';
import { type EverydayAction, everydayGroups } from './everyday-keys';

export interface KeySheetRow {
  /** `own` is true for a key that the user has mapped. */
  keys: { text: string; own: boolean }[];
  title: string;
}

/** What the key sheet shows: the everyday keys, all keys, or the keys that a search has found. */
export interface KeySheetContent {
  view: 'everyday' | 'all' | 'found';
  groups: { title: string; rows: KeySheetRow[] }[];
}

/** The keys that work on a page. Those that 'passkeys' gives to the page are left out. */
export function keysOnPage(config: Config, url: string): KeyEntry[] {
  const passedKeys = parseKeys(config.option(passkeys, url));
  return mappingsWithAliasesResolved(config, url)
    .filter(({ mode, lhs }) => !/[ni]/.test(mode) || !passedKeys.includes(lhs[0] ?? ''))
    .map((mapping) => keyEntry(mapping, config, url));
}

function rowOfKeys(entries: [KeyEntry, ...KeyEntry[]]): KeySheetRow {
  return { keys: entries.map(({ keys, own }) => ({ text: displayKeys(keys), own })), title: entries[0].title };
}

/** An action has one key here, which is enough to learn. Without any, it has its Ex line. */
function everydayRow({ line, keys: [key] }: EverydayAction, config: Config): KeySheetRow {
  if (key) return rowOfKeys([key]);
  return { keys: [{ text: `:${line}`, own: false }], title: titleOfLine(line, config)?.title ?? line };
}

/** The sheet for the text of its search line. No text gives the everyday keys, and a space gives all keys. */
export function keySheetContent(config: Config, url: string, typed: string): KeySheetContent {
  const keys = keysOnPage(config, url);
  if (typed === '') {
    const groups = everydayGroups(keys).map(({ title, actions }) => ({
      title,
      rows: actions.map((action) => everydayRow(action, config)),
    }));
    return { view: 'everyday', groups };
  }
  const search = typed.trim();
  const groups = keyGroups(keys.filter((key) => keyMatches(search, key)));
  return {
    view: search ? 'found' : 'all',
    groups: groups.map(({ title, rows }) => ({ title, rows: rows.map(rowOfKeys) })),
  };
}
