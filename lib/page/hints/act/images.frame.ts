import { element } from '@/lib/core/frame/surface.frame';
import { send } from '@/lib/core/messaging/send';
import type { yankImage } from './images.background';

/**
 * The image that the page has already loaded, as a data URL. Undefined for a cross-origin image, which may not be read.
 */
function dataUrlOf(image: Element): string | undefined {
  if (!(image instanceof HTMLImageElement) || !image.naturalWidth) return undefined;
  const canvas = Object.assign(element('canvas'), { width: image.naturalWidth, height: image.naturalHeight });
  try {
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL();
  } catch {
    return undefined;
  }
}

export function copyImage(image: Element, url: string): Promise<string> {
  return send<typeof yankImage>('hints.yankImage', dataUrlOf(image) ?? url);
}
