import { parseKeys } from '@/lib/core/keys/notation';
import type { Key, MapMode } from '@/lib/core/keys/types';
import type { BoundKeys } from '../../bindings';
import { refuseTranslation } from '../../session';

const KEY_TOKEN = /<((?:(?:Ctrl|Alt|Meta|Shift)-)+)([^>]+|>)>|<([A-Z]\w+)>|[^]/gu;

/** Whether the keys have a name that Surfingkeys does not know, such as `<ctrl-y>` or `<C-y>`. No press matches it. */
export const hasMisspeltKey = (text: string): boolean =>
  /<(?!(?:Ctrl|Alt|Meta|Shift)-|[A-Z]\w+>)[a-zA-Z][^<>]+>/.test(text);

/** Reads keys such as `<Ctrl-D>x`. A capital letter after a modifier implies Shift. */
export function readKeys(mode: MapMode, text: string): BoundKeys {
  if (hasMisspeltKey(text)) refuseTranslation('misspeltKey', { key: text });
  const keys = [...text.matchAll(KEY_TOKEN)].map(([token, prefix = '', base, name = base]): Key => {
    if (!name) return token;
    const modifiers = prefix.replace(/[a-z]/g, '') + (/^\p{Lu}$/u.test(name) ? 'S-' : '');
    const [key, ...others] = parseKeys(`<${modifiers}${{ '<': 'lt', '>': 'gt' }[name] ?? name}>`);
    const isKey = typeof key === 'string' && others.length === 0 && !/^(leader|any|count)$/i.test(name);
    return isKey ? key : refuseTranslation('key', { key: token });
  });
  return { mode, keys };
}
