import type { Box } from '@/lib/core/frame/geometry';
import { element } from '@/lib/core/frame/surface.frame';

/**
 * Paints labels in the colours of `model`, a label that is in the page. For a thousand of them, this takes a fraction
 * of the time that elements do, so it stands in until the page has been looked at thoroughly.
 */
export function sketchLabels(labels: readonly { text: string; box: Box }[], model: HTMLElement): HTMLElement {
  const { backgroundColor, borderTopColor, color, font } = getComputedStyle(model);
  const canvas = element('canvas');
  [canvas.width, canvas.height] = [innerWidth * devicePixelRatio, innerHeight * devicePixelRatio];
  canvas.style.cssText = `position:fixed;left:0;top:0;width:${innerWidth}px;height:${innerHeight}px`;
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const [inset, fill] of [borderTopColor, backgroundColor].entries()) {
    context.fillStyle = fill;
    for (const { box } of labels) {
      context.fillRect(
        box.left + inset,
        box.top + inset,
        box.right - box.left - 2 * inset,
        box.bottom - box.top - 2 * inset,
      );
    }
  }
  Object.assign(context, { font, fillStyle: color, textAlign: 'center' });
  for (const { text, box } of labels) context.fillText(text, (box.left + box.right) / 2, box.bottom - 3);
  return canvas;
}
