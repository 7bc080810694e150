import { lineage } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';

export type Offsets = [pane: Element, left: number, top: number][];

/** How far an element, and all that it lies in, are scrolled. */
export function offsetsAround(element: Element | null | undefined): Offsets {
  return lineage(element ?? document.scrollingElement).map((pane) => [pane, pane.scrollLeft, pane.scrollTop]);
}

/** Call this before scrolling far, with the pane to be scrolled or the element to be shown. `''` then leads back. */
export function beforeJump(frame: Frame, element: Element | null | undefined): void {
  frame.settle?.();
  frame.quietly('marks', 'jumped', offsetsAround(element));
}
