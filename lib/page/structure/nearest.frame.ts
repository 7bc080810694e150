import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { ElementWalk, viewportBox, type WalkedElement } from '@/lib/core/frame/walk.frame';
import { classifyClickable, isDisabled, isRootOrBody } from '@/lib/page/hints/scan/classify.frame';
import { findHitArea, isShown, OverflowClips } from '@/lib/page/hints/scan/hit-area.frame';
import { scrollInstantly } from '@/lib/page/scroll/axis.frame';
import { isScrollablePane, viewportBoxOf } from '@/lib/page/scroll/choose-pane.frame';
import { type Direction, distanceTowards, edgeBehind, isVertical, signOf } from './direction';
import { freeViewOf, isPinned, panesMoving } from './view.frame';

/** Enough to find fixed bars and dialogs. On a huge page, the hit tests take most of a move's time. */
const PROBES_PER_SIDE = 3;
const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, audio[controls], video[controls], [contenteditable], [tabindex]';

/** Whether the element is a link or a control that the user can see, and that can take the focus. */
function isUsable(walked: WalkedElement, clips: OverflowClips): boolean {
  const kind = classifyClickable(walked, false);
  if (!kind || kind === 'pane' || isDisabled(walked.element, kind)) return false;
  // Pages give wrappers a negative tabindex so that a script can focus them. In a menu, it marks the other items.
  if ((kind === 'script' || kind === 'pointer') && (walked.element as HTMLElement).tabIndex < 0) return false;
  return isShown(walked, kind) && !!findHitArea(walked, clips, false);
}

/** One box for each line of a link that wraps. */
function boxesOf(element: Element): Box[] {
  const lines = [...element.getClientRects()].filter(area);
  return lines.length > 0 ? lines : [element.getBoundingClientRect()];
}

/** The usable elements on screen that lie in a direction, nearest first. Each is tested only when it is asked for. */
function* controlsTowards(direction: Direction, origin: Box, from: Element | undefined): Generator<Element> {
  const found: { walked: WalkedElement; distance: number }[] = [];
  const visit = (walked: WalkedElement): void => {
    const { element } = walked;
    if (element === from || !element.matches(FOCUSABLE) || isRootOrBody(element)) return;
    const distance = Math.min(...boxesOf(element).map((box) => distanceTowards(direction, origin, box) ?? Infinity));
    if (distance < Infinity) found.push({ walked, distance });
  };
  new ElementWalk(visit, viewportBox(), [], PROBES_PER_SIDE).advance();
  const clips = new OverflowClips(viewportBox());
  for (const { walked } of found.sort((a, b) => a.distance - b.distance))
    if (isUsable(walked, clips)) yield walked.element;
}

/** Whether scrolling the pane moves the element. */
function scrollsWith(pane: Element, element: Element): boolean {
  const path = selfAndAncestors(element);
  return path.includes(pane) && !path.slice(0, path.indexOf(pane)).some(isPinned);
}

/** Scrolls by half of the pane's size, and returns whether it moved. With `isTrial`, it is scrolled back at once. */
function scrollTowards(direction: Direction, pane: Element, isTrial = false): boolean {
  const { width, height } = viewportBoxOf(pane);
  const [axis, size] = isVertical(direction) ? (['top', height] as const) : (['left', width] as const);
  const moved = scrollInstantly(pane, axis, Math.round((signOf(direction) * size) / 2));
  if (isTrial) scrollInstantly(pane, axis, -moved);
  return Math.abs(moved) >= 1;
}

/**
 * Finds the nearest link or control in a direction from `from`, or else from the edge of `activePane`. If none is in
 * view, scrolls once and looks again.
 */
export function findNearest(
  direction: Direction,
  from: Element | undefined,
  activePane: Element,
): { target?: Element; hasScrolled?: boolean } {
  const panes = from ? panesMoving(from) : [activePane, ...panesMoving(activePane)];
  const search = (accepts: (element: Element) => boolean): Element | undefined => {
    const origin = from
      ? boxesOf(from).at(signOf(direction) > 0 ? -1 : 0)!
      : edgeBehind(direction, intersection(freeViewOf(activePane), viewportBox()));
    for (const element of controlsTowards(direction, origin, from)) if (accepts(element)) return element;
    return undefined;
  };
  const pane = panes.find((each) => scrollTowards(direction, each, true));
  // While the content goes on in this direction, a header or a sidebar must not draw the focus out of it.
  // A sidebar often overflows sideways a little, which must not keep the focus in it.
  const isInContent =
    pane && (!from || scrollsWith(pane, from)) && (isVertical(direction) || !isScrollablePane(pane, 'top'));
  const accepts = (element: Element): boolean => !isInContent || scrollsWith(pane, element);
  const target = search(accepts);
  if (target || !pane) return { target };
  scrollTowards(direction, pane);
  return { target: search(accepts), hasScrolled: true };
}
