import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

export const SWITCHES = ['toggle', 'play', 'pause', 'mute', 'loop', 'controls'] as const;
export const LEVELS = ['volume', 'speed', 'seek'] as const;

/** A number as it was typed: `+10`, `50%` or `1:30`. */
export interface Amount {
  value: number;
  relative: boolean;
  percent: boolean;
}

export interface Request {
  action: (typeof SWITCHES)[number] | (typeof LEVELS)[number];
  amount?: Amount;
  count?: number;
}

export function parseAmount(text: string): Amount {
  const [, sign, digits = '', percent] =
    /^([+-])?((?:\d+:){0,2}(?:\d+(?:\.\d+)?|\.\d+))(%)?$/.exec(text) ?? fail('media.badAmount', { text: clip(text) });
  const size = digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  if (!Number.isFinite(size)) fail('media.badAmount', { text: clip(text) });
  return { value: sign === '-' ? -size : size, relative: !!sign, percent: !!percent };
}

/** The level that an amount asks for, where `whole` is what 100% stands for. A count repeats a step. */
export function adjust(now: number, { value, relative, percent }: Amount, whole: number, count = 1): number {
  const size = percent ? (value * whole) / 100 : value;
  return relative ? now + size * count : size;
}

export function clock(seconds: number): string {
  const whole = Math.floor(seconds);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60].slice(whole < 3600 ? 1 : 0);
  return parts.map((part, index) => String(part).padStart(index ? 2 : 1, '0')).join(':');
}
