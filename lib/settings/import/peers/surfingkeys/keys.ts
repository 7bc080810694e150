import { parseKeys } from '@/lib/core/keys/notation';
import type { Key, MapMode } from '@/lib/core/keys/types';
import type { BoundKeys } from '../../bindings';
import { refuseTranslation } from '../../session';

const KEY_TOKEN = /<((?:(?:Ctrl|Alt|Meta|Shift)-)+)([^>]+|>)>|<([A-Z]\w+)>|[^]/gu;

/** Reads keys such as `<Ctrl-D>x`. A capital letter after a modifier implies Shift. */
export function readKeys(mode: MapMode, text: string): BoundKeys {
  const keys = [...text.matchAll(KEY_TOKEN)].map(([token, prefix = '', base, name = base]): Key => {
    if (!name) return token;
    const modifiers = prefix.replace(/[a-z]/g, '') + (/^\p{Lu}$/u.test(name) ? 'S-' : '');
    const [key, ...others] = parseKeys(`<${modifiers}${{ '<': 'lt', '>': 'gt' }[name] ?? name}>`);
    const isKey = typeof key === 'string' && others.length === 0 && !/^(leader|any|count)$/i.test(name);
    return isKey ? key : refuseTranslation('key', { key: token });
  });
  return { mode, keys };
}
