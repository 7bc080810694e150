import type { Browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';

export type DownloadItem = Browser.downloads.DownloadItem;
export type DownloadState = 'running' | 'paused' | 'done' | 'cancelled' | 'failed';

const PROGRESS_BAR_CELLS = 10;
const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** Firefox reports a paused download as cancelled by the user, with `canResume` set. */
export function downloadStateOf({ state, paused, canResume, error }: DownloadItem): DownloadState {
  if (state === 'complete') return 'done';
  if (paused && (state === 'in_progress' || canResume)) return 'paused';
  if (state === 'in_progress') return 'running';
  return error === 'USER_CANCELED' ? 'cancelled' : 'failed';
}

export function sizeText(bytes: number): string {
  let [amount, unit] = [bytes, 0];
  for (; amount >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(unit > 0 && amount < 9.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}

function formatDuration(milliseconds: number): string {
  const seconds = Math.max(1, Math.round(milliseconds / 1000));
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export function progressText(item: DownloadItem, now: number): string {
  const { bytesReceived: received, totalBytes: total, estimatedEndTime: end, fileSize } = item;
  const state = downloadStateOf(item);
  if (state === 'done') return sizeText(Math.max(received, fileSize));
  if (state === 'failed') return item.error ?? '';
  if (state === 'cancelled') return '';
  if (!(total > 0)) return sizeText(received);
  const fraction = Math.min(1, received / total);
  const bar = '█'.repeat(Math.floor(fraction * PROGRESS_BAR_CELLS)).padEnd(PROGRESS_BAR_CELLS, '░');
  const text = `${bar} ${t('downloads.share', { percent: Math.floor(fraction * 100), size: sizeText(total) })}`;
  return state === 'running' && end ? t('downloads.left', { text, time: formatDuration(Date.parse(end) - now) }) : text;
}

/** The file name, or the start of the URL while the browser has not chosen a name yet. */
export const downloadNameOf = ({ filename, url }: DownloadItem): string =>
  filename.split(/[\\/]/).at(-1) || url.slice(0, 100);
