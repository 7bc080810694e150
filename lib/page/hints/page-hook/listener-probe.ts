/** The events by which a script makes an element react to the mouse. */
export const MOUSE_EVENTS = {
  click: ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'],
  hover: ['mouseenter', 'mouseover', 'pointerenter', 'pointerover'],
};
export type Gesture = keyof typeof MOUSE_EVENTS;

/** An element that listens for a gesture cancels an event of this type, which neither bubbles nor carries anything. */
export const PROBES: Record<Gesture, string> = { click: 'vimanaclick', hover: 'vimanahover' };

/** Sent to the window, this takes the hook out of the page. */
export const UNHOOK = 'vimanaunhook';

/** Sent to a form control, this has the page's own world open its list or palette. */
export const SHOW_PICKER = 'vimanapicker';
