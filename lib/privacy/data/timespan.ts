import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { clip } from '@/lib/core/text/clip';

const MINUTE = 60_000;
const UNITS = {
  m: { unit: 'minute', length: MINUTE },
  h: { unit: 'hour', length: 60 * MINUTE },
  d: { unit: 'day', length: 24 * 60 * MINUTE },
  w: { unit: 'week', length: 7 * 24 * 60 * MINUTE },
};
/** Vimperator's numbers. 0 is all time, and 4 today. */
const NUMBERED = new Map([
  ['1', '1h'],
  ['2', '2h'],
  ['3', '4h'],
]);

export interface Timespan {
  /** 0 for all time. */
  since: number;
  description: string;
}

export function parseTimespan(text: string, now = Date.now()): Timespan {
  if (text === '0') return { since: 0, description: t('sanitize.always') };
  if (text === '4') return { since: new Date(now).setHours(0, 0, 0, 0), description: t('sanitize.today') };
  const [, count, letter] =
    /^([1-9]\d{0,4})([mhdw])$/.exec(NUMBERED.get(text) ?? text) ?? fail('sanitize.badTimespan', { text: clip(text) });
  const { unit, length } = UNITS[letter as keyof typeof UNITS];
  const duration = new Intl.NumberFormat(undefined, { style: 'unit', unit, unitDisplay: 'long' }).format(Number(count));
  return { since: Math.max(0, now - Number(count) * length), description: t('sanitize.last', { duration }) };
}
