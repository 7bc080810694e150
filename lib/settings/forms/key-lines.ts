import type { KeyEntry } from '@/lib/help/manual/entries';

type MappedKeys = Pick<KeyEntry, 'mode' | 'keys'>;

/**
 * Escapes keys for the left side of a mapping. Unescaped, a backslash could escape the space after it, and a leading
 * dash could start a flag.
 */
function escapeLeftSide(keys: string): string {
  return (keys.startsWith('-') ? '-- ' : '') + keys.replace(/(?<!<(?:[CAMS]-)+)\\/g, '<Bslash>').replaceAll('|', '\\|');
}

export function buildMapLine({ mode, keys, action, remap }: MappedKeys & Pick<KeyEntry, 'action' | 'remap'>): string {
  return `${mode}${remap ? '' : 'nore'}map ${escapeLeftSide(keys)} ${action.replace(/\\?\|/g, '\\|')}`;
}

export const buildUnmapLine = ({ mode, keys }: MappedKeys): string => `${mode}unmap ${escapeLeftSide(keys)}`;

/**
 * Returns the Ex line that restores the keys' mapping from the configuration layer below, such as the preset. `mode`
 * may be several letters.
 */
export function buildResetLine({ mode, keys }: { mode: string; keys: string }): string {
  return `${mode.length === 1 ? `${mode}mapclear` : `mapclear -modes=${[...mode].join(',')}`} ${escapeLeftSide(keys)}`;
}
