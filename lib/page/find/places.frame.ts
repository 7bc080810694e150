import { lineage, shadowRootOf } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { boxOf, isPane, page } from '@/lib/page/scroll/choice.frame';
import type { Point } from './page-text.frame';
import { firstWhere } from './spelling';

/** Sticky headers and the command line lie within this distance of a pane's edge. */
const MARGIN = 80;
const scratch = new Range();

export function rectsOf({ startContainer, startOffset, endContainer, endOffset }: StaticRangeInit): DOMRect[] {
  const within = (node: Node, offset: number): number =>
    node instanceof Text ? Math.min(offset, node.length) : offset;
  scratch.setStart(startContainer, within(startContainer, startOffset));
  scratch.setEnd(endContainer, within(endContainer, endOffset));
  return [...scratch.getClientRects()];
}

/** Where a range begins. At the start of a line, its first rectangle is an empty one on the line before. */
export function rectOf(range: StaticRangeInit): DOMRect | undefined {
  const rects = rectsOf(range);
  return rects.find(({ width }) => width > 0) ?? rects[0];
}

const textRange = (node: Node, startOffset: number, endOffset: number): StaticRangeInit => ({
  startContainer: node,
  endContainer: node,
  startOffset,
  endOffset,
});

export const startOf = (range: StaticRangeInit): Point => ({ node: range.startContainer, offset: range.startOffset });
export const endOf = (range: StaticRangeInit): Point => ({ node: range.endContainer, offset: range.endOffset });

export function holderOf(node: Node): Element | undefined {
  if (node instanceof Element) return node;
  return (node as Text).assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}

export const paneInUse = (frame: Frame): Element => frame.chunks.call('scroll', 'pane', undefined) as Element;

/** The panes whose scrolling moves a node, innermost first. */
export function panesAround(node: Node): Element[] {
  const around = lineage(holderOf(node));
  const fixed = around.findIndex((each) => getComputedStyle(each).position === 'fixed');
  const inside = fixed < 0 ? around : around.slice(0, fixed + 1);
  return [...inside.filter((each) => isPane(each, 'top') || isPane(each, 'left')), ...(fixed < 0 ? [page()] : [])];
}

export function isInView(range: StaticRangeInit): boolean {
  const rects = rectsOf(range);
  return [...panesAround(range.startContainer), page()].every((pane) => {
    const box = boxOf(pane);
    return rects.some(({ top, bottom }) => bottom > box.top && top < box.bottom);
  });
}

/** Scrolls a range into view if it is not well inside it: to the middle, or else by as little as will do. */
export function reveal(range: StaticRangeInit, to: 'middle' | 'nearest'): void {
  const distance = (start: number, end: number, low: number, high: number, margin: number): number => {
    const past = start < low + margin ? start - low - margin : Math.max(0, end - high + margin);
    return past && to === 'middle' ? (start + end - low - high) / 2 : past;
  };
  for (const pane of panesAround(range.startContainer)) {
    const rect = rectOf(range);
    if (!rect) return;
    const box = pane === page() ? boxOf(pane) : pane.getBoundingClientRect();
    pane.scrollBy({
      top: distance(rect.top, rect.bottom, box.top, box.bottom, Math.min(MARGIN, box.height / 8)),
      left: distance(rect.left, Math.min(rect.right, rect.left + box.width / 2), box.left, box.right, 0),
      behavior: 'instant',
    });
  }
}

/** The first text in `parent` that lies below a height in the viewport, leaving out what floats over the page. */
function pointBelow(parent: Node, y: number): Point | undefined {
  const slotted = parent instanceof HTMLSlotElement ? parent.assignedNodes() : [];
  const children =
    slotted.length > 0 ? slotted : ((parent instanceof Element && shadowRootOf(parent)) || parent).childNodes;
  for (const node of children) {
    if (node instanceof Element) {
      const { bottom, height } = node.getBoundingClientRect();
      if (height > 0 && bottom <= y && node !== document.body) continue;
      const { display, position } = getComputedStyle(node);
      const found = display !== 'none' && !/fixed|sticky/.test(position) && pointBelow(node, y);
      if (found) return found;
    } else if (node instanceof Text && node.data.trim()) {
      const reaches = (end: number): boolean =>
        (rectsOf(textRange(node, Math.max(0, end - 80), end)).at(-1)?.top ?? -Infinity) >= y - 2;
      const length = node.data.trimEnd().length;
      if (reaches(length)) return { node, offset: firstWhere(1, length, reaches) - 1 };
    }
  }
  return undefined;
}

/** The first text on screen in a pane, or the first that comes after the screen. */
export function edgeOf(pane: Element, edge: 'top' | 'bottom'): Point {
  const root = pane === page() ? (document.body ?? pane) : pane;
  return pointBelow(root, boxOf(pane)[edge]) ?? { node: root, offset: edge === 'top' ? 0 : root.childNodes.length };
}

/** The page's selection or caret, if it is on screen. */
export function visibleSelection(roots: ShadowRoot[] = []): StaticRangeInit | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount) return undefined;
  const composed = roots.length > 0 ? selection.getComposedRanges?.({ shadowRoots: roots })[0] : undefined;
  const { startContainer, startOffset, endContainer, endOffset } = composed ?? selection.getRangeAt(0);
  const range = { startContainer, startOffset, endContainer, endOffset };
  return isInView(range) ? range : undefined;
}

export function focusThisFrame(): void {
  if (!document.hasFocus() || document.activeElement?.matches('iframe,frame')) window.focus();
}

/** Gives the focus to the link or dialog that holds a node, so that Enter follows a link. Any other element loses it. */
export function focusLinkAround(node: Node): void {
  // A dialog hears of Escape and Tab only while the focus is in it.
  const around = lineage(holderOf(node)).find((each) =>
    each.matches('a[href],button,summary,[role$=dialog][tabindex]'),
  );
  if (around) (around as HTMLElement).focus({ preventScroll: true });
  else (document.activeElement as Partial<HTMLElement> | null)?.blur?.();
}
