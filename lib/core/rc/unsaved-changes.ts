import { type ConfigChange, type ConfigWrite, entryIdOf } from '@/lib/core/config/change';
import { type Config, GLOBAL } from '@/lib/core/config/config';
import { variables } from '@/lib/core/config/mappings';

/*
 * Changes that are not in the rc form a list, oldest first. `:mkrc` writes their lines into the rc in that order. So a
 * change stays whole in the list: its line makes all of its writes, also those that a later change overwrites.
 */

/** A change that is not in the rc. It applies everywhere, or only to its owner: one tab, or the private windows. */
export type UnsavedChange = ConfigChange & { owner?: number | 'private' };

const LEADER_ENTRY: ConfigWrite = { scope: GLOBAL, table: variables.name, key: 'mapleader' };

const idOf = ({ owner }: UnsavedChange, write: ConfigWrite): string => `${owner}\n${entryIdOf(write)}`;
const idsOf = (change: UnsavedChange): string[] => change.writes.map((write) => idOf(change, write));

/** Removes the changes that later ones overwrite completely. */
export function withoutOverwritten(changes: UnsavedChange[]): UnsavedChange[] {
  const overwritten = new Set<string>();
  // A change that can never be saved must not displace one that can.
  const overwrittenBySavable = new Set<string>();
  const kept: UnsavedChange[] = [];
  for (const change of changes.toReversed()) {
    const isSavable = change.lifetime !== 'session';
    const ids = idsOf(change);
    if (ids.every((id) => (isSavable ? overwrittenBySavable : overwritten).has(id))) continue;
    kept.push(change);
    for (const id of ids) overwritten.add(id);
    if (!isSavable) continue;
    for (const id of ids) overwrittenBySavable.add(id);
    // This line means what it does only after the `:let mapleader` that came before it.
    if (/<leader>/i.test(change.line)) overwrittenBySavable.delete(idOf(change, LEADER_ENTRY));
  }
  return kept.reverse();
}

/** The changes that must stay in the list, once those in `written` have gone into the rc that gives `rcConfig`. */
export function stillUnsaved(changes: UnsavedChange[], written: Set<ConfigChange>, rcConfig: Config): UnsavedChange[] {
  const keptIds = new Set<string>();
  const kept: UnsavedChange[] = [];
  for (const change of changes) {
    const ids = idsOf(change);
    const overridesKept = ids.some((id) => keptIds.has(id));
    const isInRc = written.has(change) || change.writes.every((write) => rcConfig.has(write));
    if (isInRc && !overridesKept && change.owner !== 'private') continue;
    // A written change stays only to override an earlier one, so it is written again only along with that one.
    kept.push(written.has(change) ? { ...change, lifetime: 'unsaved' } : change);
    for (const id of ids) keptIds.add(id);
  }
  return kept;
}

/** Removes the writes to entries that differ between two versions of the rc: an edit of the text is the newer wish. */
export function withoutEditedEntries(changes: UnsavedChange[], before: Config, after: Config): UnsavedChange[] {
  const isUnedited = ({ scope, table: name, key }: ConfigWrite): boolean =>
    after.has({ scope, table: name, key, value: before.get({ name }, key, scope) });
  return changes
    .map((change) => ({ ...change, writes: change.writes.filter(isUnedited) }))
    .filter(({ writes }) => writes.length > 0);
}
