import { elementAt, lineage } from '@/lib/core/frame/dom.frame';
import { area, intersection, pointIn, type Box, type Point } from '@/lib/core/frame/geometry';
import type { Kind } from './target';
import { styleOf, type Place } from './walk.frame';

/** Where a mouse can get at an element. */
export interface Reach {
  point: Point;
  /** The visible part of the element around that point. */
  box: Box;
}

/** Anything thinner is hidden from sight on purpose, for screen readers only. */
const THINNEST = 2;
const CONTROLS = new Set<Kind>(['toggle', 'select', 'button', 'field']);
/** The points to try in a box, as shares of its width and height: the middle, then inside the edges and corners. */
const SHARES = [0.5, 0.04, 0.96, 0.27, 0.73].flatMap((down) =>
  [0.5, 0.04, 0.96, 0.27, 0.73].map((across) => ({ across, down })),
);

function isHit(element: Element, point: Point): boolean {
  if (element.getRootNode() === document) return element.contains(document.elementFromPoint(point.x, point.y));
  // Asked directly, a shadow root in Firefox looks through whatever covers it from outside.
  const hit = elementAt(point.x, point.y);
  if (lineage(hit).includes(element)) return true;
  // Text that is slotted into the element counts as its host's.
  const root = element.getRootNode() as ShadowRoot;
  return hit === root.host && root.elementsFromPoint(point.x, point.y).includes(element);
}

export function isShown(place: Place, kind?: Kind): boolean {
  const { element, parent } = place;
  // Whether it is `visibility: hidden` is left to the hit test, because a child can be visible again.
  if (element.checkVisibility({ opacityProperty: true })) return true;
  // Sites lay a transparent control over a drawing of one.
  const overlaid = kind && CONTROLS.has(kind) && element.matches('input, select');
  return Boolean((overlaid || styleOf(place).display === 'contents') && parent && isShown(parent));
}

function holdsPositioned(style: CSSStyleDeclaration, position: string): boolean {
  return (position === 'absolute' && style.position !== 'static') || style.transform !== 'none';
}

/** Works out what ancestors' overflow leaves visible. It errs towards too much: the hit test has the last word. */
export class Clips {
  private readonly inner = new Map<Place, Box>();

  constructor(private readonly viewport: Box) {}

  around(place: Place): Box {
    const { position } = styleOf(place);
    let holder = place.parent;
    if (position === 'absolute' || position === 'fixed') {
      if (place.element.matches(':modal, :popover-open')) return this.viewport;
      while (holder && !holdsPositioned(styleOf(holder), position)) holder = holder.parent;
    }
    return holder ? this.inside(holder) : this.viewport;
  }

  private inside(place: Place): Box {
    let clip = this.inner.get(place);
    if (!clip) this.inner.set(place, (clip = this.cut(place, this.around(place))));
    return clip;
  }

  private cut(place: Place, outer: Box): Box {
    const style = styleOf(place);
    if (style.overflow === 'visible' || !place.parent?.parent || /^(inline|contents|table-row.*)$/.test(style.display))
      return outer;
    const { left, right } = style.overflowX === 'visible' ? outer : place.rect;
    const { top, bottom } = style.overflowY === 'visible' ? outer : place.rect;
    return intersection(outer, { left, top, right, bottom });
  }
}

/** The first point in the visible part of `boxes` that passes the test. */
export function reachIn(boxes: Iterable<Box>, clip: Box, test: (point: Point) => boolean): Reach | undefined {
  for (const whole of boxes) {
    const box = intersection(whole, clip);
    if (box.right - box.left < THINNEST || box.bottom - box.top < THINNEST) continue;
    for (const { across, down } of SHARES) {
      const point = pointIn(box, across, down);
      if (!test(point)) continue;
      if (across === 0.5 && down === 0.5) return { point, box };
      // The middle is covered, so the label belongs by the part that is not.
      return {
        point,
        box: intersection(box, { left: point.x - 8, top: point.y - 8, right: point.x + 8, bottom: point.y + 8 }),
      };
    }
  }
}

/** The boxes of what an element holds: floats, positioned children and text need not lie in its own. */
function* overflowOf({ element, rect }: Place): Iterable<Box> {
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

/** Sites lay a pane of glass or their own controls over pictures and films, so the box around both stands in for them. */
function frameAround(place: Place): Place {
  let outer = place;
  while (outer.parent?.parent?.parent && area(outer.parent.rect) <= 1.5 * area(place.rect)) outer = outer.parent;
  while (outer.parent && styleOf(outer).pointerEvents === 'none') outer = outer.parent;
  return outer;
}

/** What is `justSeen` need not take the mouse itself. */
export function reachOf(place: Place, clips: Clips, justSeen: boolean): Reach | undefined {
  const { element, parent, rect } = place;
  const clip = clips.around(place);
  const solid = justSeen && styleOf(place).visibility === 'visible' ? frameAround(place).element : element;
  const test = (point: Point) => isHit(solid, point);
  if (!parent) return reachIn([clip], clip, test);
  return (
    reachIn(rect.height > 20 ? element.getClientRects() : [rect], clip, test) ?? reachIn(overflowOf(place), clip, test)
  );
}
