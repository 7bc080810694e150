import type { Key } from './types';

export interface KeyModifiers {
  ctrl?: boolean;
  alt?: boolean;
  meta?: boolean;
  shift?: boolean;
}

/** Vim's names for the values of `KeyboardEvent.key` that it spells differently. */
export const VIM_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  Backspace: 'BS',
  Delete: 'Del',
  Enter: 'CR',
  Escape: 'Esc',
};

/** The canonical key for a character or a key name, pressed with some modifiers. */
export function composeKey(base: string, { ctrl, alt, meta, shift }: KeyModifiers): Key {
  const chord = `${ctrl ? 'C-' : ''}${alt ? 'A-' : ''}${meta ? 'M-' : ''}`;
  if (base === 'Space' && !chord && !shift) return ' ';
  if ([...base].length > 1) return `<${chord}${shift ? 'S-' : ''}${base}>`;
  if (!chord) return base;
  // A digit or a symbol already reflects Shift: <C-@>, never <C-S-2>.
  const cased = base.toLowerCase() !== base.toUpperCase();
  return `<${chord}${shift && cased ? 'S-' : ''}${base === '<' ? 'lt' : base.toLowerCase()}>`;
}
