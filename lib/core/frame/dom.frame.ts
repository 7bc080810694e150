import { browser } from 'wxt/browser';

/** An element's shadow root, even a closed one. */
export function shadowRootOf(element: Element): ShadowRoot | null {
  // Firefox would hand out the roots that it builds these from, and touching those throws.
  if (/^(input|textarea|select|video|audio|details|marquee|use)$/.test(element.localName)) return null;
  if (import.meta.env.FIREFOX)
    return (element as { openOrClosedShadowRoot?: ShadowRoot | null }).openOrClosedShadowRoot ?? element.shadowRoot;
  return (
    element.shadowRoot ??
    (element instanceof HTMLElement ? (browser.dom?.openOrClosedShadowRoot(element) ?? null) : null)
  );
}

/** The element with the focus, inside whatever shadow roots. */
export function deepActiveElement(): Element | null {
  let active = document.activeElement;
  for (let inner; active && (inner = shadowRootOf(active)?.activeElement);) active = inner;
  return active;
}

/** Every element below a node, inside whatever shadow roots. */
export function* deepElements(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    const inner = shadowRootOf(element);
    if (inner) yield* deepElements(inner);
  }
}

const NOT_TEXT = /^(button|checkbox|color|file|hidden|image|radio|range|reset|submit)$/;

/** Whether letters typed into an element mean something to it. */
export function isEditable(element: Element | null | undefined): element is HTMLElement {
  if (element instanceof HTMLInputElement) return !element.readOnly && !NOT_TEXT.test(element.type);
  if (element instanceof HTMLTextAreaElement) return !element.readOnly;
  if (!(element instanceof HTMLElement) || element instanceof HTMLFormElement) return false;
  return (
    element.isContentEditable ||
    !!(element as { editContext?: unknown }).editContext ||
    // A closed combobox that is no field is a button, and keeps the focus after each choice.
    element.matches('select,[role~=textbox],[role~=searchbox],[role~=spinbutton],[role~=combobox][aria-expanded=true]')
  );
}

/** Whether a field's text must not be kept anywhere. */
export function isSecret(field: Element | undefined): boolean {
  return !!field?.matches('[type=password],[autocomplete*=password],[autocomplete=one-time-code]');
}

export const isTop = window === window.top;

export const isMac = (): boolean => /Mac/.test(navigator.platform);

/** The topmost element at a point of the viewport, inside whatever shadow roots. */
export function elementAt(x: number, y: number): Element | null {
  let found = document.elementFromPoint(x, y);
  for (let root; found && (root = shadowRootOf(found));) {
    const inner = root.elementFromPoint(x, y);
    if (inner?.getRootNode() !== root) break;
    found = inner;
  }
  return found;
}

function drawnInside(element: Element): Element | undefined {
  const parent = element.parentElement;
  if (!parent) return (element.parentNode as ShadowRoot | null)?.host;
  // `assignedSlot` is null where the root is closed.
  const slots = [...(shadowRootOf(parent)?.querySelectorAll('slot') ?? [])];
  return slots.find((slot) => slot.assignedNodes().includes(element)) ?? parent;
}

/** An element and those that it is drawn inside, through slots and shadow roots, as an event bubbles through them. */
export function lineage(element: Element | null | undefined): Element[] {
  const all: Element[] = [];
  // A form's field that is named `parentElement` takes that property's place, and would lead round in a circle.
  for (; element && !all.includes(element); element = drawnInside(element)) all.push(element);
  return all;
}

/** So many elements that restyling them all, as a new style sheet or a modal dialog does, would stall the page. */
export const isVast = (): boolean => document.getElementsByTagName('*').length > 10_000;
