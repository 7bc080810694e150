import { composeKey, VIM_NAMES } from './names';
import type { Key, Stroke } from './types';

type KeyEvent = Pick<
  KeyboardEvent,
  'key' | 'code' | 'keyCode' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey' | 'isComposing' | 'getModifierState'
>;

const US_SYMBOLS: Record<string, string> = {
  Semicolon: ';:',
  Equal: '=+',
  Minus: '-_',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Backquote: '`~',
  BracketLeft: '[{',
  Backslash: '\\|',
  BracketRight: ']}',
  Quote: `'"`,
};

/** The `code` that a key has on a US keyboard, by its `keyCode`, which follows the user's layout and ignores Option. */
function usCodeOf(keyCode: number): string | undefined {
  if (keyCode > 64 && keyCode < 91) return `Key${String.fromCharCode(keyCode)}`;
  // These are in the order of the 11 symbols above. Firefox has other numbers for the first three, which come last.
  const index = [186, 187, 189, 188, 190, 191, 192, 219, 220, 221, 222, 59, 61, 173].indexOf(keyCode);
  return Object.keys(US_SYMBOLS)[index % 11];
}

/** What the same physical key types on a US keyboard. */
function onUsKeyboard(code: string, shift: boolean): string | undefined {
  const last = code.slice(-1);
  if (code.startsWith('Key')) return shift ? last : last.toLowerCase();
  if (code.startsWith('Digit')) return shift ? ')!@#$%^&*('[+last] : last;
  return US_SYMBOLS[code]?.[+shift];
}

function isNonLatinLetter(character: string): boolean {
  // As a literal, this expression would cost every page a millisecond: see `lib/core/text/letters.ts`.
  return character > '~' && new RegExp('^(?!\\p{Script=Latin})[\\p{L}\\p{M}]+$', 'u').test(character);
}

/** Whether a key is a chord that a text field handles on every system, such as Ctrl+V. These can be replayed. */
export function isEditingChord(key: Key): boolean {
  return /^<([CM]-([acvxz]|S-[vz])|C-(y|BS|Del|Insert|(S-)?(Left|Right|Home|End)))>$/.test(key);
}

/** Whether an event has the name of a key event but no key. Chromium fires such events when it autofills a field. */
export const isKeylessKeyEvent = (event: Event): boolean => event.type.startsWith('key') && !('key' in event);

/** The stroke for a keydown. Undefined for lone modifiers, dead keys and keys that an input method handles. */
export function strokeOf(event: KeyEvent, mac: boolean): Stroke | undefined {
  const { key, code, keyCode, shiftKey: shift, metaKey: meta } = event;
  // The `keydown` of Chromium's autofill has none of a key's properties. 229 marks the key that starts a composition,
  // which `isComposing` misses.
  if (!key || event.isComposing || keyCode === 229) return undefined;
  let { ctrlKey: ctrl, altKey: alt } = event;
  const usCharacter = onUsKeyboard(code, shift);
  // Many layouts need Option or AltGr for ASCII symbols. Windows reports AltGr as Ctrl+Alt.
  const altTypesSymbol = alt && /^[!-/:-@[-`{-~]$/.test(key) && key !== usCharacter;
  if (mac) alt &&= !altTypesSymbol;
  else if (event.getModifierState('AltGraph') || (ctrl && altTypesSymbol)) ctrl = alt = false;

  const withModifiers = (name: string): Key => composeKey(name, { ctrl, alt, meta, shift });
  let base = VIM_NAMES[key] ?? key;
  let exact: Key | undefined;
  if (mac && alt && usCharacter && !/^[a-z\d]$/i.test(key)) {
    // Option has changed the character, or has made it a dead key. A text field gets that character, such as Polish ą.
    base = onUsKeyboard(usCodeOf(keyCode) ?? code, shift)!;
    if (!ctrl && !meta && !key[1]) exact = key;
  } else if (
    /^(Shift|Control|Alt(Graph)?|Meta|OS|Super|Hyper|Fn|ScrollLock|Dead|Compose|Process|Unidentified)$/.test(key)
  ) {
    return undefined;
  } else if (usCharacter && isNonLatinLetter(key)) {
    base = usCharacter;
    exact = ctrl || alt || meta ? withModifiers(key) : key;
  } else if (code.startsWith('Numpad') && /^\d$/.test(key)) exact = withModifiers(`k${key}`);
  return { key: withModifiers(base), exact, from: 'user' };
}

/** The stroke for a keydown that an input method handles. Such an event tells only the key's place on the keyboard. */
export function strokeOfPhysicalKey({ code, shiftKey }: KeyEvent): Stroke | undefined {
  const key = onUsKeyboard(code, shiftKey);
  return key ? { key: composeKey(key, {}), from: 'user' } : undefined;
}

/** Whether a key may be a shortcut of the browser's own, which cannot be replayed. */
export const isBrowserShortcut = (key: Key): boolean => /^<([CAM]-|F\d)/.test(key) && !isEditingChord(key);
