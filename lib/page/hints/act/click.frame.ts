import { followScriptLink } from '@/lib/browser/navigation/script-link.frame';
import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Point } from '@/lib/core/frame/geometry';

interface ClickOptions extends EventModifierInit {
  /** 0 is the main button, 1 is the middle button, and 2 is the button that opens context menus. */
  button?: 0 | 1 | 2;
  keepFocus?: boolean;
}

/** The id of the browser's own mouse. With any other id, a page that captures the pointer gets an error. */
const MOUSE_POINTER_ID = import.meta.env.FIREFOX ? 0 : 1;
const BUTTON_BITS = [1, 4, 2];
const FOCUSABLE =
  'a[href], area[href], button, input, select, textarea, summary, video, audio, [tabindex], [contenteditable]';

/** The element that the simulated mouse is over, followed by its ancestors. */
let hoveredPath: Element[] = [];

/** Returns false if the page cancelled the event. */
function dispatchMouseEvent(element: Element, type: string, { x, y }: Point, init: PointerEventInit = {}): boolean {
  const bubbles = !/enter|leave/.test(type);
  const EventClass = type.startsWith('mouse') ? MouseEvent : PointerEvent;
  return element.dispatchEvent(
    new EventClass(type, {
      bubbles,
      cancelable: bubbles,
      composed: bubbles,
      view: document.defaultView,
      clientX: x,
      clientY: y,
      screenX: x + screenX,
      screenY: y + screenY,
      pointerId: MOUSE_POINTER_ID,
      pointerType: 'mouse',
      isPrimary: true,
      ...init,
    }),
  );
}

/**
 * Sends the events of a mouse that moves onto `element`, or off the page if `element` is null. CSS `:hover` does not
 * change, because it follows only the real mouse.
 */
export function simulateHover(element: Element | null, point: Point): void {
  const [before, after] = [hoveredPath.filter((one) => one.isConnected), selfAndAncestors(element)];
  const [previous] = before;
  hoveredPath = after;
  for (const family of previous === element ? [] : ['pointer', 'mouse']) {
    const [leaving, entering] = [{ relatedTarget: element }, { relatedTarget: previous }];
    if (previous) dispatchMouseEvent(previous, `${family}out`, point, leaving);
    for (const one of before) if (!after.includes(one)) dispatchMouseEvent(one, `${family}leave`, point, leaving);
    if (element) dispatchMouseEvent(element, `${family}over`, point, entering);
    for (const one of after.toReversed())
      if (!before.includes(one)) dispatchMouseEvent(one, `${family}enter`, point, entering);
  }
  if (element) for (const type of ['pointermove', 'mousemove']) dispatchMouseEvent(element, type, point);
}

/** Moves the focus as a mouse press does: to the nearest focusable ancestor, or else away from the active element. */
function focusNearestFocusable(element: Element): void {
  const focusable = selfAndAncestors(element).find((one) => one.matches(FOCUSABLE)) as HTMLElement | undefined;
  if (focusable) focusable.focus({ preventScroll: true });
  else (document.activeElement as Partial<HTMLElement> | null)?.blur?.();
}

/** Sends all the events of a mouse click. Menus that open on pointerdown never see a bare `click()`. */
export function simulateClick(
  element: Element,
  point: Point,
  { button = 0, keepFocus, ...modifiers }: ClickOptions = {},
): void {
  simulateHover(element, point);
  const up = { ...modifiers, button, detail: 1 };
  const down = { ...up, buttons: BUTTON_BITS[button], pressure: 0.5 };
  // Cancelling pointerdown suppresses the mousedown and mouseup events, but not the click.
  const withMouseEvents = dispatchMouseEvent(element, 'pointerdown', point, down);
  if (withMouseEvents && dispatchMouseEvent(element, 'mousedown', point, down) && !keepFocus)
    focusNearestFocusable(element);
  if (button === 2) dispatchMouseEvent(element, 'contextmenu', point, down);
  // The page may replace the inside of a control on the press. The release then goes to the innermost element that is
  // still in the document.
  const released = hoveredPath.find((one) => one.isConnected) ?? element;
  dispatchMouseEvent(released, 'pointerup', point, up);
  if (withMouseEvents) dispatchMouseEvent(released, 'mouseup', point, up);
  if (dispatchMouseEvent(released, button === 0 ? 'click' : 'auxclick', point, up) && button === 0)
    followScriptLink(hoveredPath);
}
