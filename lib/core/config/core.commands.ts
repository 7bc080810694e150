import { fail } from '@/lib/core/i18n/errors';
import { parseKeys } from '@/lib/core/keys/notation';
import { booleanOption, listOption, numberOption, stringOption } from './option';

export const autosave = booleanOption({ name: 'autosave', default: true, global: true });
export const enabled = booleanOption({ name: 'enabled', default: true });
export const focuscontent = booleanOption({ name: 'focuscontent', short: 'fc', default: true });
export const timeout = booleanOption({ name: 'timeout', short: 'to', default: true });
export const timeoutlen = numberOption({ name: 'timeoutlen', short: 'tm', default: 1000, min: 0, max: 60_000 });
export const maxmapdepth = numberOption({ name: 'maxmapdepth', short: 'mmd', default: 1000, min: 1, max: 10_000 });
export const countlimit = numberOption({ name: 'countlimit', default: 1000, min: 1, max: 1_000_000 });
export const verbose = numberOption({ name: 'verbose', short: 'vbs', default: 1, min: 0, max: 15 });
export const messages = numberOption({
  name: 'messages',
  short: 'msgs',
  default: 100,
  min: 0,
  max: 1000,
  global: true,
});

export const passkeys = stringOption({
  name: 'passkeys',
  short: 'pk',
  default: '',
  forPage: (keys) => parseKeys(keys).filter((step) => typeof step === 'string'),
});

/** Parses one item of 'langmap', written as `aAbB` or `ab;AB`, into the pairs `aA` and `bB`. */
function langmapPairs(part: string): string[] {
  const characters = (text: string): string[] => [...text.replace(/\\(.)/gu, '$1')];
  const [left = '', right] = part.split(/(?<!\\);/, 2);
  const alternating = characters(left);
  const from = right === undefined ? alternating.filter((_, index) => index % 2 === 0) : alternating;
  const to = right === undefined ? alternating.filter((_, index) => index % 2 === 1) : characters(right);
  if (from.length !== to.length) fail('set.langmapUneven', { part });
  return from.map((character, index) => character + to[index]);
}

export const langmap = listOption({
  name: 'langmap',
  short: 'lmap',
  default: [],
  check: (parts) => void parts.map(langmapPairs),
  forPage: (parts) => parts.flatMap(langmapPairs),
});
