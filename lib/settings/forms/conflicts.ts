import { t } from '@/lib/core/i18n/text';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY, isCharacter, type Key } from '@/lib/core/keys/types';
import { displayKeys } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { isSameKey } from './key-lines';

interface BrowserPlatform {
  firefox: boolean;
  mac: boolean;
}

type KeysToCheck = Pick<KeyEntry, 'mode' | 'keys'>;

/** `replaced` is a mapping that is about to be removed, and so cannot conflict. */
export type ConflictFinder = (keys: KeysToCheck, replaced?: KeysToCheck) => string[];

/** The shortcuts that a browser never shows to a page. `X-` stands for Ctrl or, on a Mac, Cmd. */
export function reservedKeys({ firefox, mac }: BrowserPlatform): Key[] {
  const shared = '<X-n><X-t><X-w><X-S-w><C-Tab><C-S-Tab><C-PageUp><C-PageDown>';
  const browserSpecific = firefox ? '<X-S-p><X-q>' : `<X-S-n><X-S-t>${mac ? '<X-q>' : '<C-F4>'}`;
  return parseKeys((shared + browserSpecific).replaceAll('X-', mac ? 'M-' : 'C-')) as Key[];
}

const startsWith = (keys: Key[], start: Key[]): boolean =>
  start.length <= keys.length && start.every((key, index) => key === keys[index] || key === ANY || keys[index] === ANY);

/**
 * Returns a function that gives a warning for each conflict of a key sequence: with the mappings in `all`, with the
 * browser's shortcuts, with counts and with typing.
 */
export function createConflictFinder(all: readonly KeyEntry[], platform: BrowserPlatform): ConflictFinder {
  const reserved = reservedKeys(platform);
  const parsed = all.map((entry) => ({ entry, lhs: parseKeys(entry.keys) as Key[] }));
  return ({ mode, keys }, replaced) => {
    const lhs = parseKeys(keys) as Key[];
    const [first = ''] = lhs;
    const others = parsed.filter(
      ({ entry, lhs: other }) =>
        entry.mode === mode && other.length !== lhs.length && !(replaced && isSameKey(entry, replaced)),
    );
    const listKeys = (found: typeof parsed): string =>
      found
        .slice(0, 6)
        .map(({ entry }) => displayKeys(entry.keys))
        .join(' ');
    const longer = listKeys(others.filter((other) => startsWith(other.lhs, lhs)));
    const shorter = listKeys(others.filter((other) => startsWith(lhs, other.lhs)));
    return [
      ...lhs
        .filter((key) => reserved.includes(key))
        .map((key) => t('keys.conflict.reserved', { keys: printKeys([key]) })),
      longer && t('keys.conflict.longer', { keys: displayKeys(keys), others: longer }),
      shorter && t('keys.conflict.shorter', { keys: displayKeys(keys), others: shorter }),
      mode === 'n' && /^[1-9]$/.test(first) && t('keys.conflict.count', { keys: first }),
      /[ic]/.test(mode) &&
        lhs.length === 1 &&
        isCharacter(first) &&
        t('keys.conflict.typing', { keys: displayKeys(keys) }),
    ].filter((text): text is string => !!text);
  };
}
