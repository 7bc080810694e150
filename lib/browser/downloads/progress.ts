import type { Browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';

export type Item = Browser.downloads.DownloadItem;
export type State = 'running' | 'paused' | 'done' | 'cancelled' | 'failed';

const BAR = 10;
const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** Firefox reports a paused download as one that the user has cancelled, but can resume. */
export function stateOf({ state, paused, canResume, error }: Item): State {
  if (state === 'complete') return 'done';
  if (paused && (state === 'in_progress' || canResume)) return 'paused';
  if (state === 'in_progress') return 'running';
  return error === 'USER_CANCELED' ? 'cancelled' : 'failed';
}

export function sizeText(bytes: number): string {
  let [amount, unit] = [bytes, 0];
  for (; amount >= 999.5 && unit < UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(unit > 0 && amount < 9.95 ? 1 : 0)} ${UNITS[unit]}`;
}

function durationText(milliseconds: number): string {
  const seconds = Math.max(1, Math.round(milliseconds / 1000));
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export function progressText(item: Item, now: number): string {
  const { bytesReceived: got, totalBytes: total, estimatedEndTime: end, fileSize } = item;
  const state = stateOf(item);
  if (state === 'done') return sizeText(Math.max(got, fileSize));
  if (state === 'failed') return item.error ?? '';
  if (state === 'cancelled') return '';
  if (!(total > 0)) return sizeText(got);
  const share = Math.min(1, got / total);
  const bar = '█'.repeat(Math.floor(share * BAR)).padEnd(BAR, '░');
  const text = `${bar} ${t('downloads.share', { percent: Math.floor(share * 100), size: sizeText(total) })}`;
  return state === 'running' && end ? t('downloads.left', { text, time: durationText(Date.parse(end) - now) }) : text;
}

/** Until the browser has settled on a name, there is only the address. */
export const nameOf = ({ filename, url }: Item): string => filename.split(/[\\/]/).at(-1) || url.slice(0, 100);
