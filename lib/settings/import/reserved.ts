import type { Key } from '@/lib/core/keys/types';
import { reservedKeys } from '@/lib/settings/forms/conflicts';

/** An rc is synced between browsers and systems, so a key counts as reserved if any of them keeps it. */
const RESERVED_KEYS = new Set(
  [true, false].flatMap((firefox) => [true, false].flatMap((mac) => reservedKeys({ firefox, mac }))),
);

export const isReservedKey = (key: Key): boolean => RESERVED_KEYS.has(key);

/** Returns the Alt chord that stands in for a reserved letter chord. Alt with Tab or F4 belongs to the desktop. */
export const standInFor = (key: Key): Key => (isReservedKey(key) ? key.replace(/^<[CM](?=-(S-)?.>)/, '<A') : key);
