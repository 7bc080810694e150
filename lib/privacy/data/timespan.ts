import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { shortenForMessage } from '@/lib/core/text/shorten';

const MINUTE_MS = 60_000;
const UNITS = {
  m: { unit: 'minute', lengthMs: MINUTE_MS },
  h: { unit: 'hour', lengthMs: 60 * MINUTE_MS },
  d: { unit: 'day', lengthMs: 24 * 60 * MINUTE_MS },
  w: { unit: 'week', lengthMs: 7 * 24 * 60 * MINUTE_MS },
};
/** Vimperator's numbered timespans. `parseTimespan` handles the other two: 0 is all time, and 4 is today. */
const NUMBERED_TIMESPANS = new Map([
  ['1', '1h'],
  ['2', '2h'],
  ['3', '4h'],
]);

export interface Timespan {
  /** The start in milliseconds since the epoch, or 0 for all time. */
  since: number;
  description: string;
}

export function parseTimespan(text: string, now = Date.now()): Timespan {
  if (text === '0') return { since: 0, description: t('sanitize.always') };
  if (text === '4') return { since: new Date(now).setHours(0, 0, 0, 0), description: t('sanitize.today') };
  const [, count, letter] =
    /^([1-9]\d{0,4})([mhdw])$/.exec(NUMBERED_TIMESPANS.get(text) ?? text) ??
    fail('sanitize.badTimespan', { text: shortenForMessage(text) });
  const { unit, lengthMs } = UNITS[letter as keyof typeof UNITS];
  const duration = new Intl.NumberFormat(undefined, { style: 'unit', unit, unitDisplay: 'long' }).format(Number(count));
  return { since: Math.max(0, now - Number(count) * lengthMs), description: t('sanitize.last', { duration }) };
}
