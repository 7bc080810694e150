import { printKeys } from '@/lib/core/keys/notation';
import { MODES } from '@/lib/help/manual/display';
import type { CommandEntry, HelpIndex, KeyEntry, Titled } from '@/lib/help/manual/entries';
import { everydayGroups } from '@/lib/help/manual/everyday-keys';
import type { Subject } from '@/lib/help/manual/subjects';
import { readAction } from './key-action';

/** A row of the keys table: one action, with the keys that are mapped to it. */
export interface KeyRow extends Pick<KeyEntry, 'action' | 'remap' | 'title' | 'synonyms' | 'command'> {
  subject: Subject;
  keys: KeyEntry[];
  /** The preset's keys for this action that the user has unmapped or mapped to something else. */
  removedPresetKeys: KeyEntry[];
}

const sortByMode = (keys: KeyEntry[]): KeyEntry[] =>
  keys.toSorted((a, b) => MODES.indexOf(a.mode) - MODES.indexOf(b.mode));

function rowsOfCommand(entry: CommandEntry): KeyRow[] {
  const { name, subject, usage, values } = entry;
  const createRow = (action: string, { title, synonyms }: Titled): KeyRow => ({
    action,
    title,
    synonyms,
    subject,
    command: name,
    keys: [],
    removedPresetKeys: [],
  });
  // If a command needs an argument, its key opens the command line, where the user types the rest.
  const plain = createRow(usage.includes('{') ? `:${name}<Space>` : printKeys([{ ex: name }]), entry);
  const choices = (/\} \{/.test(usage) ? [] : values).flatMap((value) =>
    value.action ? createRow(printKeys([{ ex: `${name} ${value.name}` }]), value.action) : [],
  );
  return [plain, ...choices];
}

/** Returns a row for every command, for each of a command's titled values, and for every other mapped action. */
export function buildKeyRows({ commands, keys }: HelpIndex, presetKeys: KeyEntry[]): KeyRow[] {
  const rows = new Map<string, KeyRow>();
  const rowFor = ({ action, remap, title, synonyms, command, subject }: KeyEntry): KeyRow => {
    const row = rows.get(action) ?? {
      action,
      remap,
      title,
      synonyms,
      command,
      subject,
      keys: [],
      removedPresetKeys: [],
    };
    rows.set(action, row);
    return row;
  };
  const actions = new Map(keys.map((key) => [key.mode + key.keys, key.action]));
  for (const key of sortByMode(presetKeys)) {
    const row = rowFor(key);
    if (actions.get(key.mode + key.keys) !== key.action) row.removedPresetKeys.push(key);
  }
  for (const row of commands.flatMap(rowsOfCommand)) if (!rows.has(row.action)) rows.set(row.action, row);
  for (const key of sortByMode(keys)) rowFor(key).keys.push(key);
  return [...rows.values()];
}

/** The keys in which a row differs from the preset. */
export function changedKeysOf({ keys, removedPresetKeys }: KeyRow): KeyEntry[] {
  return [...keys.filter(({ own }) => own), ...removedPresetKeys];
}

/** The `id` of a row's element, which is also a part of the row's address. */
export function idOfRow({ action }: KeyRow): string {
  const { kind, text } = readAction(action);
  const encode = (sign: string): string => (sign === ' ' ? '-' : `_${sign.charCodeAt(0).toString(16)}_`);
  return `${kind}-${text.replace(/[^a-z\d]/gi, encode)}`;
}

export interface KeyRowGroup {
  title: string;
  rows: KeyRow[];
}

/** The rows of the everyday actions. They depend on the preset alone, so that a row stays while its keys are changed. */
export function everydayRowGroups(rows: KeyRow[], presetKeys: KeyEntry[]): KeyRowGroup[] {
  const rowsByAction = new Map(rows.map((row) => [row.action, row]));
  return everydayGroups(presetKeys).map(({ title, actions }) => ({
    title,
    rows: actions.flatMap(({ line, keys: [key] }) => {
      const candidates = key ? [key.action] : [`:${line}<Space>`, printKeys([{ ex: line }])];
      return candidates.flatMap((action) => rowsByAction.get(action) ?? []).slice(0, 1);
    }),
  }));
}
