import { elementAt, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { area, type Box, intersection, type Point, pointIn } from '@/lib/core/frame/geometry';
import type { TargetKind } from './target';
import { styleOf, type WalkedElement } from '@/lib/core/frame/walk.frame';

/** Where a mouse can click an element. */
export interface HitArea {
  point: Point;
  /** The visible part of the element around `point`. */
  box: Box;
}

/** An element thinner than this is hidden on purpose, and meant only for screen readers. */
const MIN_VISIBLE_PX = 2;
const CONTROL_KINDS = new Set<TargetKind>(['toggle', 'select', 'button', 'field']);
/**
 * The points to try in a box, as fractions of its width and height. The middle is first, then points near the edges and
 * corners.
 */
const HIT_TEST_POINTS = [0.5, 0.04, 0.96, 0.27, 0.73].flatMap((down) =>
  [0.5, 0.04, 0.96, 0.27, 0.73].map((across) => ({ across, down })),
);

const LINE_TAGS = new Set(['path', 'line', 'polyline']);

const boxAround = ({ x, y }: Point): Box => ({ left: x - 8, top: y - 8, right: x + 8, bottom: y + 8 });

function isHit(element: Element, point: Point): boolean {
  if (element.getRootNode() === document) return element.contains(document.elementFromPoint(point.x, point.y));
  // In Firefox, a shadow root's `elementFromPoint()` ignores elements outside the root that cover it, so the hit test
  // starts at the document.
  const hit = elementAt(point.x, point.y);
  if (selfAndAncestors(hit).includes(element)) return true;
  // A hit on text that is slotted into the element is reported as a hit on the shadow host.
  const root = element.getRootNode() as ShadowRoot;
  return hit === root.host && root.elementsFromPoint(point.x, point.y).includes(element);
}

export function isShown(walked: WalkedElement, kind?: TargetKind): boolean {
  const { element, parent } = walked;
  // `visibility: hidden` is left to the hit test, because a child of a hidden element can be visible.
  if (element.checkVisibility({ opacityProperty: true })) return true;
  // Sites lay a transparent form control over a styled imitation of it, and a wide transparent line over a thin one.
  const overlaid = kind && (CONTROL_KINDS.has(kind) ? element.matches('input, select') : LINE_TAGS.has(walked.name));
  return Boolean((overlaid || styleOf(walked).display === 'contents') && parent && isShown(parent));
}

function isContainingBlock(style: CSSStyleDeclaration, position: string): boolean {
  return (position === 'absolute' && style.position !== 'static') || style.transform !== 'none';
}

/**
 * Computes the area that the `overflow` of an element's ancestors leaves visible. The area may be too large, which is
 * harmless because the hit test makes the final decision.
 */
export class OverflowClips {
  private readonly childClips = new Map<WalkedElement, Box>();

  constructor(private readonly viewport: Box) {}

  clipOf(walked: WalkedElement): Box {
    const { position } = styleOf(walked);
    let container = walked.parent;
    if (position === 'absolute' || position === 'fixed') {
      if (walked.element.matches(':modal, :popover-open')) return this.viewport;
      while (container && !isContainingBlock(styleOf(container), position)) container = container.parent;
    }
    return container ? this.clipForChildren(container) : this.viewport;
  }

  clipForChildren(walked: WalkedElement): Box {
    let clip = this.childClips.get(walked);
    if (!clip) {
      clip = this.applyOverflow(walked, this.clipOf(walked));
      this.childClips.set(walked, clip);
    }
    return clip;
  }

  private applyOverflow(walked: WalkedElement, outer: Box): Box {
    const style = styleOf(walked);
    if (style.overflow === 'visible' || !walked.parent?.parent || /^(inline|contents|table-row.*)$/.test(style.display))
      return outer;
    const { left, right } = style.overflowX === 'visible' ? outer : walked.rect;
    const { top, bottom } = style.overflowY === 'visible' ? outer : walked.rect;
    return intersection(outer, { left, top, right, bottom });
  }
}

/** The first point in the visible part of `boxes` that passes the test. */
export function findHitAreaInBoxes(
  boxes: Iterable<Box>,
  clip: Box,
  test: (point: Point) => boolean,
): HitArea | undefined {
  for (const whole of boxes) {
    const box = intersection(whole, clip);
    if (box.right - box.left < MIN_VISIBLE_PX || box.bottom - box.top < MIN_VISIBLE_PX) continue;
    for (const { across, down } of HIT_TEST_POINTS) {
      const point = pointIn(box, across, down);
      if (!test(point)) continue;
      if (across === 0.5 && down === 0.5) return { point, box };
      // The middle of the box is covered, so the label goes next to the part that is not covered.
      return { point, box: intersection(box, boxAround(point)) };
    }
  }
}

/** The boxes of an element's content. Floats, positioned children and text can lie outside the element's own box. */
function* overflowingBoxes({ element, rect }: WalkedElement): Iterable<Box> {
  const range = document.createRange();
  range.selectNodeContents(element);
  const outside = (box: Box) => area(intersection(box, rect)) < area(box) || !area(rect);
  yield* [...range.getClientRects()].filter(outside).slice(0, 8);
  if (area(rect)) return;
  for (const inner of [...element.querySelectorAll('*')].slice(0, 8)) yield inner.getBoundingClientRect();
  // A "stretched link" is a pseudo-element that fills a card.
  const stretched = ['::before', '::after'].some((pseudo) => getComputedStyle(element, pseudo).position === 'absolute');
  const card = stretched && (element as HTMLElement).offsetParent;
  if (card) yield card.getBoundingClientRect();
}

/**
 * Sites lay a transparent element or their own controls over images and videos. So the hit test uses the wrapper that
 * contains both the media and the overlay.
 */
function mediaWrapperOf(walked: WalkedElement): WalkedElement {
  let outer = walked;
  while (outer.parent?.parent?.parent && area(outer.parent.rect) <= 1.5 * area(walked.rect)) outer = outer.parent;
  while (outer.parent && styleOf(outer).pointerEvents === 'none') outer = outer.parent;
  return outer;
}

/** The box of a line in SVG says little: it is mostly empty, and has no height if the line is level. */
function findHitAreaOnLine(
  { element, name }: WalkedElement,
  clip: Box,
  test: (point: Point) => boolean,
): HitArea | undefined {
  const line = name === 'g' ? element.firstElementChild : LINE_TAGS.has(name) && element;
  const matrix = line instanceof SVGGeometryElement && line.getScreenCTM();
  if (!matrix) return undefined;
  const { width, height } = line.getBBox();
  if (width > 0 && height > 0 && line.localName !== 'line' && getComputedStyle(line).fill !== 'none') return undefined;
  for (const fraction of [0.5, 0.3, 0.7, 0.1, 0.9]) {
    const { x, y } = line.getPointAtLength(line.getTotalLength() * fraction).matrixTransform(matrix);
    const box = intersection(boxAround({ x, y }), clip);
    if (area(box) && test({ x, y })) return { point: { x, y }, box };
  }
  return undefined;
}

/** With `allowOverlay`, the element only has to be visible: the mouse may hit an overlay in its wrapper instead. */
export function findHitArea(walked: WalkedElement, clips: OverflowClips, allowOverlay: boolean): HitArea | undefined {
  const { element, parent, rect } = walked;
  const clip = clips.clipOf(walked);
  const hitTarget = allowOverlay && styleOf(walked).visibility === 'visible' ? mediaWrapperOf(walked).element : element;
  const test = (point: Point) => isHit(hitTarget, point);
  if (!parent) return findHitAreaInBoxes([clip], clip, test);
  return (
    findHitAreaOnLine(walked, clip, test) ??
    findHitAreaInBoxes(rect.height > 20 ? element.getClientRects() : [rect], clip, test) ??
    findHitAreaInBoxes(overflowingBoxes(walked), clip, test)
  );
}
