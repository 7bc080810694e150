import { pageScroller, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { binarySearch } from '@/lib/page/find/displayed-text';
import { compareInDocument } from './document-order.frame';
import type { KindMatches } from './matches.frame';
import { freeViewOf, isInView, MARGIN_PX, panesMoving, reveal } from './view.frame';

/** An element this near to where a jump would put it has been reached already. */
const TOLERANCE_PX = 4;

interface JumpRequest {
  matches: KindMatches;
  /** The pane that the scroll keys move. */
  pane: Element;
  /** Where the last motion ended, if the user is still there. */
  from: Element | undefined;
  /** Negative steps go backward. */
  steps: number;
}

function openDialog(): Element | undefined {
  const dialogs = [...document.querySelectorAll('dialog:modal, [aria-modal=true]')];
  return dialogs.findLast((dialog) => dialog.checkVisibility({ visibilityProperty: true }) && isInView(dialog));
}

/** Whether an element is part of what scrolls in the pane, and not of a fixed bar or a sticky sidebar. */
function isContentOf(pane: Element, element: Element): boolean {
  const path = selfAndAncestors(element);
  const depth = pane === pageScroller() ? path.length : path.indexOf(pane);
  const staysInPlace = (each: Element): boolean => {
    const { position } = getComputedStyle(each);
    return position === 'fixed' || (position === 'sticky' && each.clientHeight > pane.clientHeight / 3);
  };
  return depth > 0 && !path.slice(0, depth).some(staysInPlace);
}

/** Narrows the matches to an open dialog, and to the pane's content if it has any of them. */
function acceptsInScope({ candidates, accepts }: KindMatches, pane: Element): (element: Element) => boolean {
  const dialog = openDialog();
  const isUsable = (element: Element): boolean =>
    (!dialog || selfAndAncestors(element).includes(dialog)) && accepts(element);
  const isInPane = (element: Element): boolean => isUsable(element) && isContentOf(pane, element);
  return candidates.some(isInPane) ? isInPane : isUsable;
}

/** The index of the match that is nearest to the top of the view, below it or above it. -1 if there is none. */
function nearestToTop(candidates: Element[], accepts: (element: Element) => boolean, pane: Element, sign: number) {
  const { top } = freeViewOf(pane);
  // At the start of a pane, no element has been passed.
  const [above, below] = [top - TOLERANCE_PX, pane.scrollTop === 0 ? top - 1 : top + MARGIN_PX + TOLERANCE_PX];
  const ahead = candidates
    .map((element, index) => {
      const y = element.getBoundingClientRect().top;
      return { element, index, distance: sign > 0 ? y - below : above - y };
    })
    .filter(({ distance }) => distance > 0)
    .sort((a, b) => a.distance - b.distance || (a.index - b.index) * sign);
  // What is scrolled out of an inner pane has a position that says nothing about its place in this pane.
  const isPlaced = (element: Element): boolean => {
    const [inner] = panesMoving(element);
    if (!inner || inner === pane) return true;
    const [box, own] = [inner.getBoundingClientRect(), element.getBoundingClientRect()];
    return own.bottom > box.top && own.top < box.bottom;
  };
  const found = ahead.find(({ element }) => accepts(element) && isPlaced(element));
  return (found ?? ahead.find(({ element }) => accepts(element)))?.index ?? -1;
}

/** The index of the first candidate after an element, or before it. */
function nextTo(from: Element, candidates: Element[], sign: number): number {
  const index = candidates.indexOf(from);
  if (index >= 0) return index + sign;
  const after = binarySearch(0, candidates.length, (at) => compareInDocument(from, candidates[at]!) < 0);
  return sign > 0 ? after : after - 1;
}

/** The match that is `steps` away, or the last one on the way there. `isEmpty` says that there is none anywhere. */
export function findJumpTarget({ matches, pane, from, steps }: JumpRequest): { target?: Element; isEmpty?: boolean } {
  const { candidates } = matches;
  const accepts = acceptsInScope(matches, pane);
  const sign = Math.sign(steps);
  let target: Element | undefined;
  let index = from ? nextTo(from, candidates, sign) : nearestToTop(candidates, accepts, pane, sign);
  for (let left = Math.abs(steps), element; left > 0 && (element = candidates[index]); index += sign) {
    if (!accepts(element)) continue;
    target = element;
    left--;
  }
  return target ? { target } : { isEmpty: !candidates.some(accepts) };
}

/** Scrolls a jump's target to the top of the pane, and of each pane inside that one. */
export function scrollToTop(target: Element, pane: Element): void {
  // A sticky heading is not where its section starts, so it is put back into the flow for as long as this takes.
  const path = selfAndAncestors(target);
  const unstuck = path
    .slice(0, path.indexOf(panesMoving(target)[0] ?? target))
    .filter((each) => getComputedStyle(each).position === 'sticky')
    .map((each) => each.animate({ position: ['static', 'static'] }, 1000));
  reveal(target, (each) => pane === pageScroller() || selfAndAncestors(each).includes(pane));
  for (const animation of unstuck) animation.cancel();
}
