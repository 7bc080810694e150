import type { KeyEntry } from '@/lib/help/manual/entries';

type Keys = Pick<KeyEntry, 'mode' | 'keys'>;

/** Keys as a left side, where a backslash could escape the space after it and a dash could start a flag. */
function leftSide(keys: string): string {
  return (keys.startsWith('-') ? '-- ' : '') + keys.replace(/(?<!<(?:[CAMS]-)+)\\/g, '<Bslash>').replaceAll('|', '\\|');
}

export function mapLine({ mode, keys, action, remap }: Keys & Pick<KeyEntry, 'action' | 'remap'>): string {
  return `${mode}${remap ? '' : 'nore'}map ${leftSide(keys)} ${action.replace(/\\?\|/g, '\\|')}`;
}

export const unmapLine = ({ mode, keys }: Keys): string => `${mode}unmap ${leftSide(keys)}`;

/** Gives keys the meaning that they have in the layer below. `mode` may be several letters. */
export function resetLine({ mode, keys }: { mode: string; keys: string }): string {
  return `${mode.length === 1 ? `${mode}mapclear` : `mapclear -modes=${[...mode].join(',')}`} ${leftSide(keys)}`;
}
