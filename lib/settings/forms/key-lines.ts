import type { Mapping } from '@/lib/core/config/mappings';
import { quoteWord } from '@/lib/core/ex/reader';
import type { KeyEntry } from '@/lib/help/manual/entries';

type MappedKeys = Pick<KeyEntry, 'mode' | 'keys'>;
export type MappingFlags = Pick<Mapping, 'silent' | 'nowait' | 'description'>;
type NewMapping = MappedKeys & Pick<KeyEntry, 'action' | 'remap'> & MappingFlags;

export const isSameKey = (a: MappedKeys, b: MappedKeys): boolean => a.mode === b.mode && a.keys === b.keys;

/**
 * Escapes keys for the left side of a mapping. Unescaped, a backslash could escape the space after it, and a leading
 * dash could start a flag.
 */
function escapeLeftSide(keys: string): string {
  return (keys.startsWith('-') ? '-- ' : '') + keys.replace(/(?<!<(?:[CAMS]-)+)\\/g, '<Bslash>').replaceAll('|', '\\|');
}

export function buildMapLine({ mode, keys, action, remap, silent, nowait, description }: NewMapping): string {
  const flags = [silent && '<silent>', nowait && '<nowait>', description && `-description=${quoteWord(description)}`];
  const name = `${mode}${remap ? '' : 'nore'}map`;
  return [name, ...flags.filter(Boolean), escapeLeftSide(keys), action.replace(/\\?\|/g, '\\|')].join(' ');
}

export const buildUnmapLine = ({ mode, keys }: MappedKeys): string => `${mode}unmap ${escapeLeftSide(keys)}`;

/**
 * Returns the Ex line that restores the keys' mapping from the configuration layer below, such as the preset. `mode`
 * may be several letters.
 */
export function buildResetLine({ mode, keys }: { mode: string; keys: string }): string {
  return `${mode.length === 1 ? `${mode}mapclear` : `mapclear -modes=${[...mode].join(',')}`} ${escapeLeftSide(keys)}`;
}

/** Returns the Ex lines after which the keys no longer have their action. */
export function buildRemovalLines(key: KeyEntry, presetKeys: KeyEntry[]): string[] {
  // Unmapping the user's own mapping uncovers the preset's, which may have the same action.
  const coversSameAction = key.own && presetKeys.some((other) => isSameKey(other, key) && other.action === key.action);
  return coversSameAction ? [buildUnmapLine(key), buildUnmapLine(key)] : [buildUnmapLine(key)];
}

/** Returns the Ex lines that make a mapping, in the place of `old` if that is given. */
export function buildChangeLines(old: KeyEntry | undefined, next: NewMapping, presetKeys: KeyEntry[]): string[] {
  // A key that gets back the preset's action needs no line in the rc.
  const isAsInPreset =
    !(next.silent ?? next.nowait ?? next.description) &&
    presetKeys.some((key) => isSameKey(key, next) && key.action === next.action && !key.remap === !next.remap);
  return [
    ...(old && !isSameKey(old, next) ? buildRemovalLines(old, presetKeys) : []),
    isAsInPreset ? buildResetLine(next) : buildMapLine(next),
  ];
}
