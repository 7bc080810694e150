import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { area, intersection } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { compileSelector, evaluateXPath } from '@/lib/page/hints/scan/match-selector.frame';
import { AUTO_SELECTOR, isXPath } from '@/lib/page/hints/scan/selectors';
import { compareInDocument, queryWithShadowRoots } from './document-order.frame';
import { isBuiltinKind, kindsWith, parseJumpTags } from './jumptags';
import { KINDS } from './kinds.frame';
import type { jumptags } from './structure.commands';

/** The elements of one kind. Testing one takes time, so a jump tests only those that it passes. */
export interface KindMatches {
  /** In the order of the document. */
  candidates: Element[];
  accepts: (element: Element) => boolean;
}

/** Whether an ancestor cuts the element off and cannot be scrolled to it, as a collapsed section or a carousel does. */
function isCutOff(element: Element, path: Element[]): boolean {
  let box = element.getBoundingClientRect();
  for (const outer of path.slice(1)) {
    if (outer === document.body) break;
    const { overflow, display, position } = getComputedStyle(outer);
    if (overflow !== 'visible' && !/^(inline|contents)$/.test(display)) {
      const outerBox = outer.getBoundingClientRect();
      if (/auto|scroll/.test(overflow)) box = outerBox;
      if (area(intersection(box, outerBox)) <= 1) return true;
    }
    if (position === 'fixed') break;
  }
  return false;
}

/** Whether the user could see the element by scrolling. A transparent one counts: pages fade content in on scroll. */
function isShown(element: Element): boolean {
  if (!element.checkVisibility({ visibilityProperty: true })) return false;
  const { width, height, right } = element.getBoundingClientRect();
  // Text for screen readers is one pixel large, or far to the left of the page.
  if (width <= 1 || height <= 1 || (right + scrollX < 0 && getComputedStyle(element).direction === 'ltr')) return false;
  const path = selfAndAncestors(element);
  return !path.some((each) => each.hasAttribute('inert')) && !isCutOff(element, path);
}

export function findKind(frame: Frame, kind: string): KindMatches {
  const items = frame.option<typeof jumptags>('jumptags');
  const listed = parseJumpTags(items).get(kind);
  if (!listed && !isBuiltinKind(kind)) {
    const kinds = kindsWith(items);
    fail('jumpto.unknown', { kind: shortenForMessage(kind), kinds: kinds.join(', '), near: didYouMean(kind, kinds) });
  }
  const builtin = isBuiltinKind(kind) && (!listed || listed.includes(AUTO_SELECTOR)) ? KINDS[kind] : undefined;
  const own = (listed ?? []).filter((selector) => selector !== AUTO_SELECTOR);
  const tests = own.map((selector) => compileSelector(selector, 'jumptags'));
  const css = [...(builtin ? [builtin.selector] : []), ...own.filter((selector) => !isXPath(selector))];
  const byCss = css.length > 0 ? queryWithShadowRoots(css.join(', ')) : [];
  const byXPath = own.filter(isXPath).flatMap(evaluateXPath);
  return {
    candidates: byXPath.length > 0 ? [...new Set([...byCss, ...byXPath])].sort(compareInDocument) : byCss,
    accepts: (element) => (tests.some((test) => test(element)) || !!builtin?.accepts(element)) && isShown(element),
  };
}
