import { parseKeys } from '@/lib/core/keys/notation';
import type { Key, MapMode } from '@/lib/core/keys/types';
import { isChangedByShift } from '../../keys';
import { refuseTranslation } from '../../session';

export const MODES = new Map<string, MapMode>([
  ['normal', 'n'],
  ['insert', 'i'],
  ['caret', 'v'],
  ['command', 'c'],
  ['hint', 'h'],
  ['passthrough', 'g'],
]);

const MODIFIER_LETTERS = new Map(
  Object.entries({
    ...{ ctrl: 'C', control: 'C', shift: 'S', alt: 'A', mod1: 'A' },
    ...{ meta: 'M', windows: 'M', mod4: 'M', command: 'M', cmd: 'M', super: 'M' },
  }),
);
const KEY_NAMES = new Map(
  Object.entries({
    ...{ pgup: 'PageUp', pgdown: 'PageDown', back: 'BrowserBack', forward: 'BrowserForward', menu: 'ContextMenu' },
    ...{ less: '<', greater: '>', print: 'PrintScreen' },
  }),
);

function readSpecialKey(token: string): Key {
  const parts = token
    .slice(1, -1)
    .toLowerCase()
    .split(/[-+](?!$)/);
  const written = parts.pop() ?? '';
  const name = KEY_NAMES.get(written) ?? written;
  const letters = parts.map((part) => MODIFIER_LETTERS.get(part) ?? refuseTranslation('key', { key: token }));
  const isCharacter = [...name].length === 1;
  if (isCharacter && letters.length === 0) return name;
  if (letters.includes('S') && isChangedByShift(name)) refuseTranslation('shiftedKey', { key: token });
  const prefix = letters.map((letter) => `${letter}-`).join('');
  const [key, ...others] = parseKeys(`<${prefix}${{ '<': 'lt', '>': 'gt' }[name] ?? name}>`);
  const isKey = typeof key === 'string' && others.length === 0 && !/^(leader|any|count)$/.test(name);
  return isKey ? key : refuseTranslation('key', { key: token });
}

/** Reads keys such as `<Ctrl+Shift+T>x`. Inside the brackets, case does not matter. */
export function readKeys(text: string): Key[] {
  return (text.match(/<[^<>]+>|[^]/gu) ?? []).map((token) => ([...token].length > 1 ? readSpecialKey(token) : token));
}
