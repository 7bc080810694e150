import { deepElements, pageScroller, selfAndAncestors, shadowRootOf } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point } from '@/lib/core/frame/geometry';
import { scrollInstantly } from '@/lib/page/scroll/axis.frame';
import { isScrollablePane } from '@/lib/page/scroll/choose-pane.frame';

/** The layer that Vimana draws on, if this element holds one. */
export function findVimanaLayer(element: Element): HTMLElement | undefined {
  return shadowRootOf(element)?.querySelector<HTMLElement>('dialog > .layer[popover]') ?? undefined;
}

/** Where a pane shows its content: inside its borders and scrollbars. */
function clientBoxOf(pane: Element): Box {
  const { left, top } = pane === pageScroller() ? { left: 0, top: 0 } : pane.getBoundingClientRect();
  const [x, y] = pane === pageScroller() ? [0, 0] : [left + pane.clientLeft, top + pane.clientTop];
  return { left: x, top: y, right: x + pane.clientWidth, bottom: y + pane.clientHeight };
}

/** Scrolls a page and hides what would cover the subject during a screenshot, and then restores the page. */
export class ScreenshotSetup {
  private readonly undo: (() => void)[] = [];
  private readonly hidden = new Map<HTMLElement, () => void>();
  /** The panes that scroll the subject (the page or element being captured), innermost first. */
  private panes: Element[] = [];
  private fixedElements: { element: HTMLElement; atTop: boolean }[] = [];
  /** The current box of the whole subject, including parts that are off screen. */
  private subjectBox = (): Box => ({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });

  prepareForElement(element: Element): void {
    this.subjectBox = () => element.getBoundingClientRect();
    this.prepare(element, selfAndAncestors(element).slice(1));
  }

  prepareForPane(pane: Element): void {
    this.prepare(pane, selfAndAncestors(pane));
    // In right-to-left and bottom-up panes, the scroll position of the start is negative.
    pane.scrollTo({ left: -1e9, top: -1e9, behavior: 'instant' });
    const [startX, startY, width, height] = [pane.scrollLeft, pane.scrollTop, pane.scrollWidth, pane.scrollHeight];
    this.subjectBox = () => {
      const shown = clientBoxOf(pane);
      const [left, top] = [shown.left - pane.scrollLeft + startX, shown.top - pane.scrollTop + startY];
      return { left, top, right: left + width, bottom: top + height };
    };
  }

  /** Scrolls until the subject is visible from `point` on, as far as the panes and the box `within` allow. */
  scrollToPoint(point: Point, within: Box): { whole: Box; shown: Box } {
    for (const pane of this.panes) {
      const [whole, view] = [
        this.subjectBox(),
        intersection(clientBoxOf(pane), pane === pageScroller() ? within : clientBoxOf(pane)),
      ];
      const [x, y] = [whole.left + point.x, whole.top + point.y];
      const inner = this.panes.slice(0, this.panes.indexOf(pane)).map(clientBoxOf).reduce(intersection, whole);
      if (x < view.left || inner.right > view.right) scrollInstantly(pane, 'left', Math.floor(x - view.left));
      if (y < view.top || inner.bottom > view.bottom) scrollInstantly(pane, 'top', Math.floor(y - view.top));
    }
    const { left, top, right, bottom } = this.subjectBox();
    const whole = { left, top, right, bottom };
    const shown = [within, ...this.panes.map(clientBoxOf)].reduce(intersection, whole);
    // In a screenshot of the whole page, a fixed bar appears only once: at the top or at the bottom.
    for (const { element, atTop } of this.fixedElements)
      this.setHidden(element, atTop ? shown.top > top + 1 || shown.left > left + 1 : shown.bottom < bottom - 1);
    return { whole, shown };
  }

  hideOwnLayers(): void {
    for (const child of document.documentElement.children) {
      const layer = findVimanaLayer(child instanceof SVGElement ? (child.firstElementChild ?? child) : child);
      if (layer) this.setHidden(layer, true);
    }
  }

  restore(): void {
    for (const step of [...this.hidden.values(), ...this.undo]) step();
  }

  private prepare(subject: Element, around: Element[]): void {
    const fixedIndex = around.findIndex((each) => getComputedStyle(each).position === 'fixed');
    const scrolling = (fixedIndex < 0 ? around : around.slice(0, fixedIndex + 1)).filter(
      (each) => isScrollablePane(each, 'top') || isScrollablePane(each, 'left'),
    );
    this.panes = [...new Set([...scrolling, pageScroller()])];
    const scrollPositions = this.panes.map((pane) => ({ pane, left: pane.scrollLeft, top: pane.scrollTop }));
    for (const pane of this.panes)
      this.undo.push(
        overrideStyle(pane === pageScroller() ? document.documentElement : pane, 'scroll-snap-type', 'none'),
      );
    const subjectAndAncestors = selfAndAncestors(subject);
    const isWhole = around[0] === subject;
    for (const element of deepElements(document)) {
      if (
        !(element instanceof HTMLElement) ||
        subjectAndAncestors.includes(element) ||
        element.matches('.layer[popover]')
      )
        continue;
      const { position, zIndex } = getComputedStyle(element);
      if (position === 'sticky')
        for (const side of ['top', 'bottom', 'left', 'right']) this.undo.push(overrideStyle(element, side, 'auto'));
      if (position !== 'fixed' || Number(zIndex) < 0) continue;
      if (isWhole) this.fixedElements.push({ element, atTop: element.getBoundingClientRect().top < innerHeight / 2 });
      else if (!subject.contains(element)) this.setHidden(element, true);
    }
    for (const { pane, ...place } of scrollPositions)
      this.undo.push(() => pane.scrollTo({ ...place, behavior: 'instant' }));
  }

  private setHidden(element: HTMLElement, hidden: boolean): void {
    if (hidden === this.hidden.has(element)) return;
    // Hides by clipping: unlike `visibility` and `opacity`, a child cannot undo it and pages rarely animate it.
    if (hidden) return void this.hidden.set(element, overrideStyle(element, 'clip-path', 'inset(50%)'));
    this.hidden.get(element)?.();
    this.hidden.delete(element);
  }
}

/** Sets an inline style, and returns a function that restores the previous value. */
function overrideStyle(element: Element, property: string, value: string): () => void {
  const { style } = element as Partial<HTMLElement>;
  if (!style) return () => undefined;
  const [before, priority] = [style.getPropertyValue(property), style.getPropertyPriority(property)];
  style.setProperty(property, value, 'important');
  return () => {
    style.setProperty(property, before, priority);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
