import { followScriptLink } from '@/lib/browser/navigation/script-link.frame';
import { lineage } from '@/lib/core/frame/dom.frame';
import type { Point } from '@/lib/core/frame/geometry';

export interface ClickOptions extends EventModifierInit {
  /** 0 is the main button, 1 the middle one, 2 the one for menus. */
  button?: 0 | 1 | 2;
  keepFocus?: boolean;
}

/** A page that captures the pointer gets an error unless this is the id of the browser's own mouse. */
const MOUSE_ID = import.meta.env.FIREFOX ? 0 : 1;
const BUTTON_BITS = [1, 4, 2];
const FOCUSABLE =
  'a[href], area[href], button, input, select, textarea, summary, video, audio, [tabindex], [contenteditable]';

let hovered: Element[] = [];

/** Tells whether the page left the event's default action alone. */
function fire(element: Element, type: string, { x, y }: Point, init: PointerEventInit = {}): boolean {
  const spreads = !/enter|leave/.test(type);
  const EventClass = type.startsWith('mouse') ? MouseEvent : PointerEvent;
  return element.dispatchEvent(
    new EventClass(type, {
      bubbles: spreads,
      cancelable: spreads,
      composed: spreads,
      view: document.defaultView,
      clientX: x,
      clientY: y,
      screenX: x + screenX,
      screenY: y + screenY,
      pointerId: MOUSE_ID,
      pointerType: 'mouse',
      isPrimary: true,
      ...init,
    }),
  );
}

/** Moves the pointer that pages see onto an element, or off the page. CSS `:hover` follows only the real one. */
export function hover(element: Element | null, point: Point): void {
  const [before, after] = [hovered.filter((one) => one.isConnected), lineage(element)];
  const [left] = before;
  hovered = after;
  for (const family of left === element ? [] : ['pointer', 'mouse']) {
    const [leaving, entering] = [{ relatedTarget: element }, { relatedTarget: left }];
    if (left) fire(left, `${family}out`, point, leaving);
    for (const one of before) if (!after.includes(one)) fire(one, `${family}leave`, point, leaving);
    if (element) fire(element, `${family}over`, point, entering);
    for (const one of after.toReversed()) if (!before.includes(one)) fire(one, `${family}enter`, point, entering);
  }
  if (element) for (const type of ['pointermove', 'mousemove']) fire(element, type, point);
}

/** Moves the focus as a press of the mouse does: to the nearest element that takes it, or else away. */
function focusAround(element: Element): void {
  const focusable = lineage(element).find((one) => one.matches(FOCUSABLE)) as HTMLElement | undefined;
  if (focusable) focusable.focus({ preventScroll: true });
  else (document.activeElement as Partial<HTMLElement> | null)?.blur?.();
}

/** All that a mouse sends for a click. Menus that open on pointerdown never see a bare `click()`. */
export function click(
  element: Element,
  point: Point,
  { button = 0, keepFocus, ...modifiers }: ClickOptions = {},
): void {
  hover(element, point);
  const up = { ...modifiers, button, detail: 1 };
  const down = { ...up, buttons: BUTTON_BITS[button], pressure: 0.5 };
  // Cancelling pointerdown silences the mouse events that would follow, but not the click.
  const withMouseEvents = fire(element, 'pointerdown', point, down);
  if (withMouseEvents && fire(element, 'mousedown', point, down) && !keepFocus) focusAround(element);
  if (button === 2) fire(element, 'contextmenu', point, down);
  // A press may redraw the inside of a control; the release then lands on what is left of it.
  const released = hovered.find((one) => one.isConnected) ?? element;
  fire(released, 'pointerup', point, up);
  if (withMouseEvents) fire(released, 'mouseup', point, up);
  if (fire(released, button === 0 ? 'click' : 'auxclick', point, up) && button === 0) followScriptLink(hovered);
}
