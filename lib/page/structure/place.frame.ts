import { deepActiveElement, takesKeys } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { isRootOrBody } from '@/lib/page/hints/scan/classify.frame';
import { interceptNextKey } from './next-key.frame';
import { drawRing } from './ring.frame';
import { isInView, panesMoving } from './view.frame';

/** How long the ring stays around something that Enter does nothing with. */
const FLASH_MS = 1500;

/** Where a motion ends. */
interface Arrival {
  /** Gets the ring. */
  element: Element;
  /** The link or control that Enter acts on: the element, or one inside it. */
  control?: HTMLElement;
}

/** Where the last motion ended. */
export class MotionPlace {
  private last: { element: Element; top: number; pane?: Element; scrollTop?: number } | undefined;
  private control: HTMLElement | undefined;
  private shown: AbortController | undefined;
  private flashTimer: ReturnType<typeof setTimeout> | undefined;
  private enter: (() => void) | undefined;
  private stopIntercepting = (): void => undefined;

  constructor(private readonly frame: Frame) {
    frame.on('pointerdown', () => this.forget());
    frame.on('focusin', ({ target }) => {
      // Vimana's command line is outside the body.
      if (deepActiveElement() === this.control) this.hide();
      else if ((target as Element).matches('body *')) this.forget();
    });
    // Only the keys that no mapping has taken get here.
    frame.on('keydown', (event) => {
      if (event.key === 'Escape') this.hide();
      const action = event.key === 'Enter' && frame.engine.mode.name === 'normal' && this.enterAction();
      if (!action) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      action();
    });
  }

  /**
   * The element that a jump goes on from, unless the user has scrolled since. Near the end of a page the scroll position
   * cannot tell, because the last elements never reach the top.
   */
  get jumpOrigin(): Element | undefined {
    const { last } = this;
    if (!last?.element.isConnected || !isInView(last.element)) return undefined;
    const isUnmoved = Math.abs(last.element.getBoundingClientRect().top - last.top) < 2;
    return isUnmoved || last.pane?.scrollTop === last.scrollTop ? last.element : undefined;
  }

  /** The element on screen that the focus moves on from. */
  get focusOrigin(): Element | undefined {
    const active = deepActiveElement();
    // A wrapper that a script has focused, such as a dialog or the main part, is no place to start from.
    const isControl = active && !isRootOrBody(active) && active.clientHeight < innerHeight / 2;
    const candidates = [this.control, this.last?.element, isControl ? active : undefined];
    return candidates.find((each) => each?.isConnected && isInView(each)) ?? undefined;
  }

  arriveAt({ element, control }: Arrival, repeat?: () => void): void {
    const { frame } = this;
    this.hide();
    this.enter = this.moveFocusTo(control);
    this.control = control;
    this.noteScroll(element);
    frame.focus.used = this.last?.pane ?? frame.focus.used;
    this.shown = new AbortController();
    drawRing(frame, element, this.shown.signal);
    if (control) control.addEventListener('blur', () => this.hide(), this.shown);
    else this.flashTimer = setTimeout(() => this.hide(), FLASH_MS);
    this.stay(repeat);
  }

  /** Call this after a motion that only scrolled. */
  stay(repeat?: () => void): void {
    this.stopIntercepting();
    this.stopIntercepting = interceptNextKey(this.frame, { repeat, enter: () => this.enterAction() });
  }

  /** Call this after scrolling to the element again. */
  noteScroll(element: Element): void {
    const [pane] = panesMoving(element);
    this.last = { element, top: element.getBoundingClientRect().top, pane, scrollTop: pane?.scrollTop };
  }

  private enterAction(): (() => void) | undefined {
    return this.enter && this.control && isInView(this.control) ? this.enter : undefined;
  }

  private hide(): void {
    clearTimeout(this.flashTimer);
    this.shown?.abort();
    this.enter = undefined;
  }

  private forget(): void {
    this.hide();
    this.last = this.control = undefined;
  }

  /** Returns what Enter must do, if the browser would not do that by itself. */
  private moveFocusTo(control: HTMLElement | undefined): (() => void) | undefined {
    const { focus } = this.frame;
    const active = deepActiveElement() as HTMLElement | null;
    const isField: boolean = takesKeys(control);
    if (control && !isField) {
      control.focus({ preventScroll: true });
      // In a check box, the browser's Enter submits the form.
      return control.matches('input:is([type=checkbox], [type=radio])') ? () => control.click() : undefined;
    }
    // Otherwise Enter would follow a link that the user has left behind.
    if (active && (control || active === this.control)) active.blur();
    if (!control) return undefined;
    // A field gets the focus only with Enter. With the focus it would take the next keys, or open a list over the page.
    focus.lastFocused = control;
    return () => {
      this.hide();
      focus.intend();
      control.focus({ preventScroll: true });
      const { selectionEnd, value } = control as HTMLInputElement;
      if (selectionEnd === 0) (control as HTMLInputElement).setSelectionRange(value.length, value.length);
      if (!this.frame.chunks.has('pagekeys')) this.frame.hold(this.frame.chunks.load('pagekeys'));
    };
  }
}
