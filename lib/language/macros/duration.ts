import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

const MAX_SECONDS = 3600;

/** Reads a time as Vim's `:sleep` does, and returns milliseconds: `2` is seconds, `200m` milliseconds, and `m` is `{count}m`. */
export function parseDuration(text: string, count = 1): number {
  const [, digits, unit] = /^(\d*)(m?)$/.exec(text) ?? fail('wait.badTime', { text: shortenForMessage(text) });
  const milliseconds = (digits ? Number(digits) : count) * (unit ? 1 : 1000);
  return milliseconds > MAX_SECONDS * 1000 ? fail('wait.longTime', { limit: MAX_SECONDS }) : milliseconds;
}
