import { t } from '@/lib/core/i18n/text';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY, isCharacter, type Key } from '@/lib/core/keys/types';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { readable } from '@/lib/help/manual/words';

export interface Platform {
  firefox: boolean;
  mac: boolean;
}

type Keys = Pick<KeyEntry, 'mode' | 'keys'>;

/** The shortcuts that a browser never shows to a page. `X-` stands for Ctrl or, on a Mac, Cmd. */
function reservedKeys({ firefox, mac }: Platform): Key[] {
  const shared = '<X-n><X-t><X-w><X-S-w><C-Tab><C-S-Tab><C-PageUp><C-PageDown>';
  const own = firefox ? '<X-S-p><X-q>' : `<X-S-n><X-S-t>${mac ? '<X-q>' : '<C-F4>'}`;
  return parseKeys((shared + own).replaceAll('X-', mac ? 'M-' : 'C-')) as Key[];
}

const startsWith = (keys: Key[], start: Key[]): boolean =>
  start.length <= keys.length && start.every((key, index) => key === keys[index] || key === ANY || keys[index] === ANY);

/** Returns the function that says what stands in the way of some keys, among these mappings. */
export function conflictFinder(all: readonly KeyEntry[], platform: Platform): (keys: Keys) => string[] {
  const reserved = reservedKeys(platform);
  const parsed = all.map((entry) => ({ entry, lhs: parseKeys(entry.keys) as Key[] }));
  return ({ mode, keys }) => {
    const lhs = parseKeys(keys) as Key[];
    const [first = ''] = lhs;
    const others = parsed.filter((other) => other.entry.mode === mode && other.lhs.length !== lhs.length);
    const names = (found: typeof parsed): string =>
      found
        .slice(0, 6)
        .map(({ entry }) => readable(entry.keys))
        .join(' ');
    const longer = names(others.filter((other) => startsWith(other.lhs, lhs)));
    const shorter = names(others.filter((other) => startsWith(lhs, other.lhs)));
    return [
      ...lhs
        .filter((key) => reserved.includes(key))
        .map((key) => t('keys.conflict.reserved', { keys: printKeys([key]) })),
      longer && t('keys.conflict.longer', { keys: readable(keys), others: longer }),
      shorter && t('keys.conflict.shorter', { keys: readable(keys), others: shorter }),
      mode === 'n' && /^[1-9]$/.test(first) && t('keys.conflict.count', { keys: first }),
      /[ic]/.test(mode) &&
        lhs.length === 1 &&
        isCharacter(first) &&
        t('keys.conflict.typing', { keys: readable(keys) }),
    ].filter((text): text is string => !!text);
  };
}
