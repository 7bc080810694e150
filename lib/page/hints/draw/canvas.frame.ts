import type { Box } from '@/lib/core/frame/geometry';
import { element } from '@/lib/core/frame/surface.frame';

/** How far above a label's lower edge its text stands, in label heights. */
const BASELINE_RATIO = 3 / 14;

/**
 * Paints labels in the colours and font of `sampleLabel`, a label element that is in the page. For a thousand labels, a
 * canvas takes a fraction of the time that elements do, so it is shown until the full scan has finished.
 */
export function paintLabelsOnCanvas(
  labels: readonly { text: string; box: Box }[],
  sampleLabel: HTMLElement,
): HTMLElement {
  const { backgroundColor, borderTopColor, color, font } = getComputedStyle(sampleLabel);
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
  for (const { text, box } of labels)
    context.fillText(
      text,
      (box.left + box.right) / 2,
      box.bottom - Math.round((box.bottom - box.top) * BASELINE_RATIO),
    );
  return canvas;
}
