import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

export const SWITCH_ACTIONS = ['toggle', 'play', 'pause', 'mute', 'loop', 'controls'] as const;
export const LEVEL_ACTIONS = ['volume', 'speed', 'seek'] as const;
export const DISPLAY_ACTIONS = ['fullscreen', 'pip'] as const;
export type DisplayAction = (typeof DISPLAY_ACTIONS)[number];

/** A number as it was typed: `+10`, `50%` or `1:30`. */
export interface MediaAmount {
  value: number;
  relative: boolean;
  percent: boolean;
}

export interface MediaRequest {
  action: (typeof SWITCH_ACTIONS)[number] | (typeof LEVEL_ACTIONS)[number] | DisplayAction;
  amount?: MediaAmount;
  count?: number;
}

export const isDisplayAction = (action: MediaRequest['action']): action is DisplayAction =>
  DISPLAY_ACTIONS.some((each) => each === action);

export function parseAmount(text: string): MediaAmount {
  const [, sign, digits = '', percent] =
    /^([+-])?((?:\d+:){0,2}(?:\d+(?:\.\d+)?|\.\d+))(%)?$/.exec(text) ??
    fail('media.badAmount', { text: shortenForMessage(text) });
  const size = digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  if (!Number.isFinite(size)) fail('media.badAmount', { text: shortenForMessage(text) });
  return { value: sign === '-' ? -size : size, relative: !!sign, percent: !!percent };
}

/**
 * Returns the level that results from `amount`. `whole` is the level for 100%. `count` multiplies a relative amount.
 */
export function applyAmount(
  current: number,
  { value, relative, percent }: MediaAmount,
  whole: number,
  count = 1,
): number {
  const size = percent ? (value * whole) / 100 : value;
  return relative ? current + size * count : size;
}

export function formatMediaTime(seconds: number): string {
  const whole = Math.floor(seconds);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60].slice(whole < 3600 ? 1 : 0);
  return parts.map((part, index) => String(part).padStart(index ? 2 : 1, '0')).join(':');
}
