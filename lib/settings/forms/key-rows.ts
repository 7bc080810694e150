import { printKeys } from '@/lib/core/keys/notation';
import type { CommandEntry, Index, KeyEntry } from '@/lib/help/manual/entries';
import type { Subject } from '@/lib/help/manual/subjects';
import { MODES } from '@/lib/help/manual/words';

/** One thing that a key can do, with the keys that do it. */
export interface KeyRow extends Pick<KeyEntry, 'action' | 'remap' | 'description' | 'command'> {
  subject: Subject;
  keys: KeyEntry[];
  /** The preset's keys for it that the user has unmapped or given another meaning. */
  lost: KeyEntry[];
}

const byMode = (keys: KeyEntry[]): KeyEntry[] => keys.toSorted((a, b) => MODES.indexOf(a.mode) - MODES.indexOf(b.mode));

function rowsOfCommand({ name, description, subject, usage, values }: CommandEntry): KeyRow[] {
  const row = (action: string, about: string): KeyRow => ({
    action,
    description: about,
    subject,
    command: name,
    keys: [],
    lost: [],
  });
  // A command that needs an argument starts a line, where the user types the rest.
  const plain = row(usage.includes('{') ? `:${name}<Space>` : printKeys([{ ex: name }]), description);
  const choices = values.filter((value) => value.description && !/\} \{/.test(usage));
  return [plain, ...choices.map((value) => row(printKeys([{ ex: `${name} ${value.name}` }]), value.description))];
}

/** A row for every command, for each of its described values, and for whatever else a key is mapped to. */
export function keyRows({ commands, keys }: Index, presetKeys: KeyEntry[]): KeyRow[] {
  const rows = new Map<string, KeyRow>();
  const rowFor = ({ action, remap, description, command, subject }: KeyEntry): KeyRow => {
    const row = rows.get(action) ?? { action, remap, description, command, subject, keys: [], lost: [] };
    rows.set(action, row);
    return row;
  };
  const actions = new Map(keys.map((key) => [key.mode + key.keys, key.action]));
  for (const key of byMode(presetKeys)) {
    const row = rowFor(key);
    if (actions.get(key.mode + key.keys) !== key.action) row.lost.push(key);
  }
  for (const row of commands.flatMap(rowsOfCommand)) if (!rows.has(row.action)) rows.set(row.action, row);
  for (const key of byMode(keys)) rowFor(key).keys.push(key);
  return [...rows.values()];
}
