import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';

export type PaneOffsets = [pane: Element, left: number, top: number][];

/** The scroll offsets of an element and of all its ancestors. */
export function readPaneOffsets(element: Element | null | undefined): PaneOffsets {
  return selfAndAncestors(element ?? document.scrollingElement).map((pane) => [pane, pane.scrollLeft, pane.scrollTop]);
}

/**
 * Records the scroll position in the jump list, so that `''` returns to it. Call this before scrolling far, with the
 * pane to be scrolled or the element to be shown.
 */
export function beforeJump(frame: Frame, element: Element | null | undefined): void {
  frame.settle?.();
  frame.quietly('marks', 'jumped', readPaneOffsets(element));
}
