/** The events that a script listens for to make an element react to the mouse. */
export const MOUSE_EVENTS = {
  click: ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'],
  hover: ['mouseenter', 'mouseover', 'pointerenter', 'pointerover'],
};
export type MouseGesture = keyof typeof MOUSE_EVENTS;

/**
 * The events that ask whether an element has a listener for a gesture. If it has, the hook cancels the event. These
 * events do not bubble and carry no data.
 */
export const PROBE_EVENTS: Record<MouseGesture, string> = { click: 'vimanaclick', hover: 'vimanahover' };

/** Dispatching this event on the window removes the listener hook from the page. */
export const UNHOOK = 'vimanaunhook';

/** Dispatching this event on a form control makes the page's own world open the control's list or colour picker. */
export const SHOW_PICKER_EVENT = 'vimanapicker';
