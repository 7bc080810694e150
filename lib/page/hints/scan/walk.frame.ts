import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { overlaps, type Box } from '@/lib/core/frame/geometry';
import { real } from '@/lib/core/frame/real.frame';

/** An element, with the way to it through the tree as it is rendered: shadow roots entered, slots filled. */
export interface Place {
  element: Element;
  /** Its tag, kept because each question to the DOM has its price. */
  name: string;
  parent: Place | undefined;
  rect: DOMRect;
  style?: CSSStyleDeclaration;
}

/** A glance covers a document of fewer elements entirely. */
const SMALL_DOCUMENT = 600;
/** A run of more siblings than this is bisected at a glance. */
const SHORT_RUN = 12;
/** Children often stick out of a box a little, so a glance looks this far beyond the edges. */
const MARGIN = 60;
const PROBES_PER_SIDE = 7;
/** Asking for a closed shadow root is slow, and only these and custom elements can have one. */
const SHADOW_HOSTS = new Set(
  'article aside blockquote body div footer h1 h2 h3 h4 h5 h6 header main nav p section span'.split(' '),
);

export function styleOf(place: Place): CSSStyleDeclaration {
  return (place.style ??= getComputedStyle(place.element));
}

export function viewportBox(): Box {
  return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
}

const nameOf = (element: Element): string => real(element, 'localName');

export function rootOf(element: Element, name = nameOf(element)): ShadowRoot | null {
  return SHADOW_HOSTS.has(name) || name.includes('-') ? shadowRootOf(element) : null;
}

function renderedChildren({ element, name }: Place, root: ShadowRoot | null): ArrayLike<Element> {
  if (root) return root.children;
  if (name === 'slot' && element instanceof HTMLSlotElement && element.assignedNodes().length)
    return element.assignedElements();
  if (name === 'form') return real(element, 'children');
  return element.firstElementChild ? element.children : [];
}

/** For each parent, the children that a glance enters wherever their own boxes are. */
type Leads = Map<Element, Set<Element>>;

/** The ways to `known` places, and to what is under a grid of points: a fixed bar in a header that has scrolled away. */
function leadsTo(known: readonly Place[], { right, bottom }: Box): Leads {
  const leads: Leads = new Map();
  const add = (parent: Element, child: Element): boolean => {
    const children = leads.get(parent) ?? new Set();
    leads.set(parent, children);
    return children.size < children.add(child).size;
  };
  for (let place of known) while (place.parent && add(place.parent.element, place.element)) place = place.parent;

  const step = (size: number, index: number) => 12 + ((size - 40) * index) / (PROBES_PER_SIDE - 1);
  for (let row = 0; row < PROBES_PER_SIDE; row++) {
    for (let column = 0; column < PROBES_PER_SIDE; column++) {
      let element = document.elementFromPoint(step(right, column), step(bottom, row));
      while (element?.parentElement && add(element.parentElement, element)) element = element.parentElement;
    }
  }
  return leads;
}

/**
 * Visits the elements that may show in the viewport, parents first.
 *
 * A glance takes time in proportion to the screen: it passes over boxes that are off screen. CSS can put a
 * descendant of such a box anywhere, so a glance that is not `complete` must be followed by a thorough walk.
 */
export class Walk {
  complete = true;
  /** The shadow roots on screen. Their scroll events do not reach the window. */
  readonly roots: ShadowRoot[] = [];
  private readonly near: Box;
  private readonly leads: Leads | undefined;
  private readonly pending: Place[] = [placeOf(document.documentElement, undefined)];

  /** Without a `screen`, it visits the whole document. With `known` places, even none, it is a glance. */
  constructor(
    private readonly visit: (place: Place) => void,
    private readonly screen: Box | undefined,
    known?: readonly Place[],
  ) {
    const { left, top, right, bottom } = screen ?? viewportBox();
    this.near = { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN };
    const large = known && document.getElementsByTagName('*')[SMALL_DOCUMENT];
    this.leads = large && leadsTo(known, viewportBox());
  }

  /** Walks on until `deadline`, a time on the clock of `performance.now()`. Tells whether it has finished. */
  advance(deadline = Infinity): boolean {
    for (let steps = 1; this.pending.length; steps++) {
      if (steps % 256 === 0 && performance.now() > deadline) return false;
      this.enter(this.pending.pop()!);
    }
    return true;
  }

  private enter(place: Place): void {
    const { element, parent, rect } = place;
    const flat = !rect.width || !rect.height;
    if (flat && styleOf(place).display === 'none') return;
    const near = overlaps(rect, this.near);
    if (this.leads && parent && !flat && !near && !this.leads.get(parent.element)?.has(element)) {
      this.complete = false;
      return;
    }
    // A box without a size may stand for text or pseudo-elements that overflow it.
    const wanted = !this.screen || !parent || (flat ? near : overlaps(rect, this.screen));
    if (wanted) this.visit(place);

    const root = rootOf(element, place.name);
    if (root && near) this.roots.push(root);
    const children = renderedChildren(place, root);
    if (!children.length || (!wanted && isSkipped(children[0]!, place))) return;
    const places =
      this.leads && children.length > 2 * SHORT_RUN ? this.nearScreen(children, place) : allOf(children, place);
    for (let index = places.length - 1; index >= 0; index--) this.pending.push(places[index]!);
  }

  /** Siblings mostly run down the page, so those between two that are beyond the same edge are beyond it too. */
  private nearScreen(children: ArrayLike<Element>, parent: Place): Place[] {
    const { columnCount, columnWidth } = styleOf(parent);
    if (columnCount !== 'auto' || columnWidth !== 'auto') return allOf(children, parent);
    const at = (index: number) => placeOf(children[index]!, parent);
    const places: Place[] = [];
    const between = (from: number, first: DOMRect, to: number, last: DOMRect): void => {
      if (to - from < 2) return;
      const beyond = first.top > this.near.bottom || last.bottom < this.near.top;
      const inner = from >= SHORT_RUN / 2 && to < children.length - SHORT_RUN / 2;
      if (beyond && inner && first.top <= last.top) {
        this.complete = false;
        return;
      }
      const middle = (from + to) >> 1;
      const place = at(middle);
      between(from, first, middle, place.rect);
      places.push(place);
      between(middle, place.rect, to, last);
    };
    const [first, last] = [at(0), at(children.length - 1)];
    between(0, first.rect, children.length - 1, last.rect);
    const near = [first, ...places, last];
    const leads = new Set(this.leads?.get(parent.element));
    for (const { element } of near) leads.delete(element);
    return [...near, ...allOf([...leads], parent)];
  }
}

function placeOf(element: Element, parent: Place | undefined): Place {
  return { element, name: nameOf(element), parent, rect: element.getBoundingClientRect(), style: undefined };
}

function allOf(children: ArrayLike<Element>, parent: Place): Place[] {
  const places = [];
  for (let index = 0, { length } = children; index < length; index++) places.push(placeOf(children[index]!, parent));
  return places;
}

/** Measuring what `content-visibility` skips would make the browser lay it out. */
function isSkipped(child: Element, parent: Place): boolean {
  return !child.checkVisibility({ contentVisibilityAuto: true }) && styleOf(parent).contentVisibility !== 'visible';
}
