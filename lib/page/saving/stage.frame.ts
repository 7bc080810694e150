import { deepElements, lineage, shadowRootOf } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, type Point } from '@/lib/core/frame/geometry';
import { shift } from '@/lib/page/scroll/axis.frame';
import { isPane, page } from '@/lib/page/scroll/choice.frame';

/** The layer that Vimana draws on, if this element holds one. */
export function ownLayer(element: Element): HTMLElement | undefined {
  return shadowRootOf(element)?.querySelector<HTMLElement>('dialog > .layer[popover]') ?? undefined;
}

/** Where a pane shows its content: inside its borders and scrollbars. */
function windowOf(pane: Element): Box {
  const { left, top } = pane === page() ? { left: 0, top: 0 } : pane.getBoundingClientRect();
  const [x, y] = pane === page() ? [0, 0] : [left + pane.clientLeft, top + pane.clientTop];
  return { left: x, top: y, right: x + pane.clientWidth, bottom: y + pane.clientHeight };
}

/** Keeps a page still and bare while pictures are taken of it, and then puts everything back. */
export class Stage {
  private readonly undo: (() => void)[] = [];
  private readonly hidden = new Map<HTMLElement, () => void>();
  /** The panes that move the subject, innermost first. */
  private panes: Element[] = [];
  private fixed: { element: HTMLElement; atTop: boolean }[] = [];
  /** Where all of the subject is now, on screen or off. */
  private subject = (): Box => ({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });

  showElement(element: Element): void {
    this.subject = () => element.getBoundingClientRect();
    this.prepare(element, lineage(element).slice(1));
  }

  showContent(pane: Element): void {
    this.prepare(pane, lineage(pane));
    // In right-to-left and bottom-up panes, the start is below zero.
    pane.scrollTo({ left: -1e9, top: -1e9, behavior: 'instant' });
    const [startX, startY, width, height] = [pane.scrollLeft, pane.scrollTop, pane.scrollWidth, pane.scrollHeight];
    this.subject = () => {
      const shown = windowOf(pane);
      const [left, top] = [shown.left - pane.scrollLeft + startX, shown.top - pane.scrollTop + startY];
      return { left, top, right: left + width, bottom: top + height };
    };
  }

  /** Scrolls until the subject shows from this point of it on, as far as the panes and `within` allow. */
  bring(point: Point, within: Box): { whole: Box; shown: Box } {
    for (const pane of this.panes) {
      const [whole, view] = [this.subject(), intersection(windowOf(pane), pane === page() ? within : windowOf(pane))];
      const [x, y] = [whole.left + point.x, whole.top + point.y];
      const inner = this.panes.slice(0, this.panes.indexOf(pane)).map(windowOf).reduce(intersection, whole);
      if (x < view.left || inner.right > view.right) shift(pane, 'left', Math.floor(x - view.left));
      if (y < view.top || inner.bottom > view.bottom) shift(pane, 'top', Math.floor(y - view.top));
    }
    const { left, top, right, bottom } = this.subject();
    const whole = { left, top, right, bottom };
    const shown = [within, ...this.panes.map(windowOf)].reduce(intersection, whole);
    // Of a whole page, a bar belongs at the top or at the bottom, once.
    for (const { element, atTop } of this.fixed)
      this.setHidden(element, atTop ? shown.top > top + 1 || shown.left > left + 1 : shown.bottom < bottom - 1);
    return { whole, shown };
  }

  hideOwnLayers(): void {
    for (const child of document.documentElement.children) {
      const layer = ownLayer(child instanceof SVGElement ? (child.firstElementChild ?? child) : child);
      if (layer) this.setHidden(layer, true);
    }
  }

  restore(): void {
    for (const step of [...this.hidden.values(), ...this.undo]) step();
  }

  private prepare(subject: Element, around: Element[]): void {
    const pinned = around.findIndex((each) => getComputedStyle(each).position === 'fixed');
    const scrolling = (pinned < 0 ? around : around.slice(0, pinned + 1)).filter(
      (each) => isPane(each, 'top') || isPane(each, 'left'),
    );
    this.panes = [...new Set([...scrolling, page()])];
    const places = this.panes.map((pane) => ({ pane, left: pane.scrollLeft, top: pane.scrollTop }));
    for (const pane of this.panes)
      this.undo.push(override(pane === page() ? document.documentElement : pane, 'scroll-snap-type', 'none'));
    const own = lineage(subject);
    const isWhole = around[0] === subject;
    for (const element of deepElements(document)) {
      if (!(element instanceof HTMLElement) || own.includes(element) || element.matches('.layer[popover]')) continue;
      const { position, zIndex } = getComputedStyle(element);
      if (position === 'sticky')
        for (const side of ['top', 'bottom', 'left', 'right']) this.undo.push(override(element, side, 'auto'));
      if (position !== 'fixed' || Number(zIndex) < 0) continue;
      if (isWhole) this.fixed.push({ element, atTop: element.getBoundingClientRect().top < innerHeight / 2 });
      else if (!subject.contains(element)) this.setHidden(element, true);
    }
    for (const { pane, ...place } of places) this.undo.push(() => pane.scrollTo({ ...place, behavior: 'instant' }));
  }

  private setHidden(element: HTMLElement, hidden: boolean): void {
    if (hidden === this.hidden.has(element)) return;
    // Unlike visibility and opacity, a clip is neither undone by a child nor, as a rule, faded in.
    if (hidden) return void this.hidden.set(element, override(element, 'clip-path', 'inset(50%)'));
    this.hidden.get(element)?.();
    this.hidden.delete(element);
  }
}

/** Returns the function that puts the element's own style back. */
function override(element: Element, property: string, value: string): () => void {
  const { style } = element as Partial<HTMLElement>;
  if (!style) return () => undefined;
  const [before, priority] = [style.getPropertyValue(property), style.getPropertyPriority(property)];
  style.setProperty(property, value, 'important');
  return () => {
    style.setProperty(property, before, priority);
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
