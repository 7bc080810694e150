import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { type ImportSession, refuseTranslation } from './session';

const KEY_TOKEN = /<(?:[a-z]+-)+[<>]>|<:(?:[^<>]|<use\w+>)+>|<[^<>\s]{2,}>|[^]/giu;
const KEY_NAMES: Record<string, string> = {
  ' ': '<Space>',
  '\t': '<Tab>',
  '<': '<lt>',
  '|': '<Bar>',
  '\\': '<Bslash>',
};

/** Whether Shift turns this character into another one, which depends on the keyboard layout. */
export const isChangedByShift = (key: string): boolean => /^[^\p{L}~!@#$%^&*()_+{}|:"<>?]$/u.test(key);

/**
 * Translates one key from the peer's notation into ours. A key name that we lack is refused, because it would otherwise
 * be read as its separate letters.
 */
export function translateKey(token: string, { peer }: ImportSession): string {
  if ([...token].length === 1) return KEY_NAMES[token] ?? token;
  const [, prefix = '', base = ''] = /^<((?:[camsd]+-)*)(.+)>$/i.exec(token) ?? [];
  const modifiers = [...prefix.replaceAll('-', '')];
  if (/s/i.test(prefix) && isChangedByShift(base)) refuseTranslation('shiftedKey', { key: token });
  if (peer.uppercaseImpliesShift && /^\p{Lu}$/u.test(base)) modifiers.push('S');
  const name =
    { '<': 'lt', '>': 'gt', '|': 'Bar', nl: 'CR', kenter: 'CR', prtscr: 'PrintScreen' }[base.toLowerCase()] ?? base;
  const key = `<${modifiers.map((letter) => `${letter}-`).join('')}${name}>`;
  if (/^<(leader|nop|count)>$/i.test(key)) return key;
  const steps = parseKeys(key);
  if (steps.length !== 1 || typeof steps[0] !== 'string') refuseTranslation('key', { key: token });
  return printKeys(steps).replace('|', 'Bar').replace(/^\\$/, '<Bslash>');
}

/** Splits a text in a peer's notation into keys and names of actions. */
export const splitKeyTokens = (text: string): string[] => text.match(KEY_TOKEN) ?? [];

export function translateKeyNotation(text: string, session: ImportSession): string {
  return splitKeyTokens(text)
    .map((token) => translateKey(token, session))
    .join('');
}

/** Returns the keys that type `text`. */
export function keysForText(text: string): string {
  return text.replace(/<(?!(count|C-r|C-v|Left|Right|Home|End|Tab|BS)>)|\|| $/gi, (sign) => KEY_NAMES[sign] ?? sign);
}

/** Returns the right side of a mapping that runs these Ex lines. */
export function keysForLines(lines: string[]): string {
  return lines.map((ex) => /^normal! (.*)$/.exec(ex)?.[1] ?? printKeys([{ ex }])).join('');
}
