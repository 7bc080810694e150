import { composeKey, VIM_NAMES } from './names';
import type { Stroke } from './types';

export type KeyEvent = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey' | 'isComposing' | 'getModifierState'
>;

const NO_KEY = /^(Shift|Control|Alt|AltGraph|Meta|OS|Super|Hyper|Fn|ScrollLock|Dead|Compose|Process|Unidentified|)$/;

const US_SIGNS: Record<string, string> = {
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

/** What the same physical key types on a US keyboard. */
function onUsKeyboard(code: string, shift: boolean): string | undefined {
  const last = code.slice(-1);
  if (code.startsWith('Key')) return shift ? last : last.toLowerCase();
  if (code.startsWith('Digit')) return shift ? ')!@#$%^&*('[Number(last)] : last;
  return US_SIGNS[code]?.[Number(shift)];
}

function isForeignLetter(character: string): boolean {
  return /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(character);
}

/** The stroke for a keydown. Lone modifiers, dead keys and keys that belong to an input method are none. */
export function strokeOf(event: KeyEvent, mac: boolean): Stroke | undefined {
  const { key, code, shiftKey: shift, metaKey: meta } = event;
  // 229 marks the key that starts a composition, which `isComposing` misses.
  if (event.isComposing || event.keyCode === 229) return undefined;
  let { ctrlKey: ctrl, altKey: alt } = event;
  const sign = /^[!-/:-@[-`{-~]$/.test(key);
  const us = onUsKeyboard(code, shift);

  // Option turns letters into symbols. Some layouts need it for ASCII signs; otherwise it is meant as Alt.
  if (mac && alt && us && !/^[a-z\d]$/i.test(key)) {
    if (!sign || key === us) return { key: composeKey(us, { ctrl, alt, meta, shift }), from: 'user' };
    alt = false;
  }
  if (NO_KEY.test(key)) return undefined;
  // Windows reports AltGr as Ctrl+Alt.
  if (!mac && (event.getModifierState('AltGraph') || (ctrl && alt && sign && key !== us))) ctrl = alt = false;

  const modifiers = { ctrl, alt, meta, shift };
  if (us && isForeignLetter(key)) {
    const exact = ctrl || alt || meta ? composeKey(key, modifiers) : key;
    return { key: composeKey(us, modifiers), exact, from: 'user' };
  }
  const stroke: Stroke = { key: composeKey(VIM_NAMES[key] ?? key, modifiers), from: 'user' };
  if (code.startsWith('Numpad') && /^\d$/.test(key)) stroke.exact = composeKey(`k${key}`, modifiers);
  return stroke;
}
