import { elementAt, lineage, shadowRootOf } from '@/lib/core/frame/dom.frame';
import { type Axis, extent } from './axis.frame';

export const page = (): Element => document.scrollingElement ?? document.documentElement;

/** The part of the viewport that an element takes. */
export function boxOf(element: Element): DOMRect {
  if (element === page()) return new DOMRect(0, 0, element.clientWidth, element.clientHeight);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
  return new DOMRect(
    x,
    y,
    Math.max(0, Math.min(right, innerWidth) - x),
    Math.max(0, Math.min(bottom, innerHeight) - y),
  );
}

/** The share of the viewport that an element takes. */
export function share(element: Element): number {
  const { width, height } = boxOf(element);
  return (width * height) / innerWidth / innerHeight;
}

function atCentre(element: Element): Element[] {
  const { x, y, width, height } = boxOf(element);
  return lineage(elementAt(x + width / 2, y + height / 2));
}

const uncovered = (element: Element): boolean => atCentre(element).includes(element);

export function isPane(element: Element, axis: Axis): boolean {
  const root = document.documentElement;
  // The body's overflow is the viewport's, unless the root has one of its own.
  if (element === root || (element === document.body && getComputedStyle(root).overflow === 'visible')) return false;
  return (
    extent(element, axis) > 1 && /auto|scroll/.test(getComputedStyle(element)[`overflow${axis === 'top' ? 'Y' : 'X'}`])
  );
}

/** The elements on screen that `wanted` accepts and that nothing covers, in the document's order. */
export function onScreen(wanted: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const central = atCentre(page());
  const visit = (parent: ParentNode | null): void => {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      // A dialog may stand anywhere in the markup, and its wrapper may have no size.
      if (child.clientHeight && !share(child) && !central.includes(child)) continue;
      if (wanted(child) && uncovered(child)) found.push(child);
      visit(shadowRootOf(child));
      visit(child);
    }
  };
  visit(document);
  return found;
}

export const largest = (elements: Element[]): Element | undefined => elements.sort((a, b) => share(b) - share(a))[0];

/** The pane that the user means, followed by those that it hands over to at its edge. */
export function panesFor(axis: Axis, used: Element | undefined): [Element, ...Element[]] {
  const root = page();
  const around = (element?: Element): Element[] => lineage(element).filter((each) => isPane(each, axis));
  // Whatever is fixed over the middle of the page is a modal, however it is marked up.
  const modal = atCentre(root).some((each) => getComputedStyle(each).position === 'fixed');
  let panes = around(used).filter((pane) => share(pane) && (!modal || uncovered(pane)));
  const room = modal ? 0 : extent(root, axis);
  // An app's layout often overflows the viewport by a margin or a toolbar.
  if (panes.length === 0 && (used === root ? !room : room < innerHeight / 4)) {
    const main = largest(onScreen((each) => isPane(each, axis)));
    if (main && (!room || share(main) > 0.25)) panes = around(main);
  }
  return (modal && panes.length > 0 ? panes : [...panes, root]) as [Element];
}

/** The height of the bars that stay at the top and the bottom of a pane while its content moves. */
export function barsOf(pane: Element): number {
  const { x, width, top, bottom, height } = boxOf(pane);
  const depth = (edge: number, inwards: number): number => {
    let reached = 0;
    // Bars may be stacked, and may float a little off the edge.
    for (let before = -1; reached > before;) {
      before = reached;
      for (const each of lineage(elementAt(x + width / 2, edge + inwards * (reached + 12)))) {
        const box = boxOf(each);
        if (box.height < height / 3 && /fixed|sticky/.test(getComputedStyle(each).position))
          reached = Math.max(reached, inwards > 0 ? box.bottom - top : bottom - box.top);
      }
    }
    return reached;
  };
  return Math.min(height / 2, depth(top, 1) + depth(bottom, -1));
}
