import type { Box } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** `width,height,x,y`, in the CSS pixels of the viewport. */
export function parseRegion(text: string): Box {
  const [width = 0, height = 0, left = 0, top = 0] = text.split(',').map(Number);
  if (!/^\d{1,6}(,\d{1,6}){3}$/.test(text) || !width || !height)
    fail('screenshot.badRegion', { text: shortenForMessage(text) });
  return { left, top, right: left + width, bottom: top + height };
}
