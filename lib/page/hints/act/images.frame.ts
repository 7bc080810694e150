import { element } from '@/lib/core/frame/surface.frame';
import { send } from '@/lib/core/messaging/send';
import type { yankImage } from './images.background';

/** The picture as the page already has it, unless it is from another origin and so may not be read. */
function pixelsOf(image: Element): string | undefined {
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
  return send<typeof yankImage>('hints.yankImage', pixelsOf(image) ?? url);
}
