import { hasStandIn } from '@/lib/page/fields/stand-in.frame';
import { type Gesture, MOUSE_EVENTS, PROBES } from '../page-hook/listener-probe';
import type { Kind } from './target';
import { styleOf, type Place } from './walk.frame';

/** Tells what kind of target an element is, if any. */
export type Classifier = (place: Place) => Kind | undefined;

const WIDGET_ROLES = new Set(
  'button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio searchbox slider spinbutton switch tab textbox treeitem'.split(
    ' ',
  ),
);
const BUTTON_TYPES = new Set(['button', 'submit', 'reset', 'image', 'file', 'color']);
const POINTER_CURSORS = /(pointer|zoom-in|zoom-out)$/;
/** A pointer cursor on one of these is meant for its items. */
const LISTS = new Set(['ul', 'ol', 'menu', 'table', 'thead', 'tbody']);
const HANDLER_ATTRIBUTES = new Set(MOUSE_EVENTS.click.map((type) => `on${type}`));
const SCROLLING = /auto|scroll/;

function nativeKind({ element, name }: Place): Kind | undefined {
  switch (name) {
    case 'a':
    case 'area':
      return element.hasAttribute('href') || element.hasAttribute('xlink:href') ? 'link' : undefined;
    case 'button':
      return 'button';
    case 'summary':
      return element.parentElement?.localName === 'details' ? 'button' : undefined;
    case 'details':
      return element.querySelector(':scope > summary') ? undefined : 'button';
    case 'input': {
      const { type } = element as HTMLInputElement;
      if (type === 'checkbox' || type === 'radio') return 'toggle';
      return BUTTON_TYPES.has(type) ? 'button' : 'field';
    }
    case 'textarea':
      return 'field';
    case 'select':
      return 'select';
    case 'label':
      return (element as HTMLLabelElement).control ? 'label' : undefined;
    case 'video':
    case 'audio':
      return element.hasAttribute('controls') ? 'media' : undefined;
  }
}

function declaredKind(element: Element): Kind | undefined {
  if (!element.hasAttributes()) return;
  const names = element.getAttributeNames();
  if (names.includes('contenteditable') && (element as HTMLElement).isContentEditable) {
    return element.parentElement?.isContentEditable ? undefined : 'field';
  }
  const roles = names.includes('role') ? element.getAttribute('role')!.toLowerCase().split(/\s+/) : [];
  if (roles.some((role) => WIDGET_ROLES.has(role))) return 'widget';
  if (names.some((name) => HANDLER_ATTRIBUTES.has(name))) return 'script';
}

export function hasPointerCursor(place: Place): boolean {
  return POINTER_CURSORS.test(styleOf(place).cursor);
}

/** The cursor is inherited, so only the element where it starts counts. */
function startsPointer(place: Place): boolean {
  if (LISTS.has(place.name)) return false;
  let outer = place.parent;
  while (outer && LISTS.has(outer.name) && hasPointerCursor(outer)) outer = outer.parent;
  return !outer || !hasPointerCursor(outer);
}

/** Monaco's text is plain markup, and its listeners are on a box too large to pass for a button. */
function isDrawnEditor({ element, parent }: Place): boolean {
  return !!parent && styleOf(parent).cursor !== 'text' && hasStandIn(element);
}

export function hasListener(element: Element, gesture: Gesture): boolean {
  return !element.dispatchEvent(new Event(PROBES[gesture], { cancelable: true }));
}

export function isPage(element: Element): boolean {
  return element === document.documentElement || element === document.body;
}

export function isPane(place: Place): boolean {
  const { element } = place;
  if (!place.parent) {
    const { scrollHeight = 0 } = document.scrollingElement ?? {};
    return window !== top && scrollHeight > innerHeight + 1 && styleOf(place).overflowY !== 'hidden';
  }
  if (!SCROLLING.test(styleOf(place).overflow)) return false;
  // The body's overflow belongs to the viewport, unless the root has one of its own.
  if (element === document.body && styleOf(place.parent).overflow === 'visible') return false;
  const { overflowX, overflowY } = styleOf(place);
  return (
    (SCROLLING.test(overflowY) && element.scrollHeight > element.clientHeight + 1) ||
    (SCROLLING.test(overflowX) && element.scrollWidth > element.clientWidth + 1)
  );
}

/** Whatever a mouse could click. */
export function clickable(place: Place, listeners: boolean): Kind | undefined {
  const { element } = place;
  const kind = nativeKind(place) ?? declaredKind(element);
  if (place.name === 'html' || place.name === 'body') {
    const editable = kind === 'field' || (element === document.body && document.designMode === 'on');
    return editable ? 'field' : isPane(place) ? 'pane' : undefined;
  }
  if (kind) return kind;
  const { cursor } = styleOf(place);
  if (cursor === 'text' && isDrawnEditor(place)) return 'widget';
  if (listeners && hasListener(element, 'click')) return 'script';
  if (POINTER_CURSORS.test(cursor) && startsPointer(place)) return 'pointer';
  return isPane(place) ? 'pane' : undefined;
}

export function isDisabled(element: Element, kind: Kind): boolean {
  const control = kind === 'label' ? ((element as HTMLLabelElement).control ?? element) : element;
  return control.matches(':disabled, [aria-disabled="true"]');
}
