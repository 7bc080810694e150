import type { Box } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

/** `width,height,x,y`, in the CSS pixels of the viewport. */
export function parseRegion(text: string): Box {
  const [width = 0, height = 0, left = 0, top = 0] = text.split(',').map(Number);
  if (!/^\d{1,6}(,\d{1,6}){3}$/.test(text) || !width || !height) fail('screenshot.badRegion', { text: clip(text) });
  return { left, top, right: left + width, bottom: top + height };
}
