import { VIM_NAMES } from '@/lib/core/keys/names';
import { parseKeys } from '@/lib/core/keys/notation';
import { ANY, type Key } from '@/lib/core/keys/types';

const LONG_NAMES = new Map(Object.entries(VIM_NAMES).map(([long, short]) => [short, long.trim() || short]));

function spellKey(key: Key, mac: boolean): string {
  if (key === ' ') return 'Space';
  if (key === ANY) return '{x}';
  const [, prefix = '', name] = /^<((?:[CAMS]-)*)(.+)>$/su.exec(key) ?? [];
  if (!name) return key === key.toLowerCase() ? key : `Shift+${key}`;
  const modifiers: Record<string, string> = {
    C: 'Ctrl',
    A: mac ? 'Option' : 'Alt',
    M: mac ? 'Cmd' : 'Meta',
    S: 'Shift',
  };
  const base = name === 'lt' ? '<' : (LONG_NAMES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1));
  return [...[...prefix].flatMap((letter) => modifiers[letter] ?? []), base].join('+');
}

/** Spells keys in Vim's notation as a keyboard labels them: `g<C-d>` gives `g` and `Ctrl+D`. */
export function spellKeys(keys: string, mac: boolean): string[] {
  return parseKeys(keys).flatMap((step) => (typeof step === 'string' ? spellKey(step, mac) : []));
}
