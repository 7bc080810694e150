import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { lineage } from '@/lib/core/frame/dom.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { send } from '@/lib/core/messaging/send';
import { control } from '@/lib/page/media/control.frame';
import { SHOW_PICKER } from '../page-hook/listener-probe';
import { showPicker } from '../page-hook/picker.frame';
import type { Kind } from '../scan/target';
import { linkUrl } from '../scan/urls.frame';
import { click } from './click.frame';

/** A target that the user has chosen. */
export interface Chosen {
  element: HTMLElement;
  kind: Kind;
  /** Where a mouse would be, and the innermost element there. */
  point: Point;
  under: Element;
  /** More targets are to be chosen from another frame, which must keep the keys. */
  keepFocus: boolean;
}

function opensNewTab(link: Element): boolean {
  const name = link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  if (link.hasAttribute('download') || /^(|_self|_top|_parent)$/i.test(name)) return false;
  // Any other name may be that of a frame.
  return name.toLowerCase() === '_blank' || (window === top && !window.length && name !== window.name);
}

/**
 * Clicks, and tells whether the popup blocker was about to stop the link's new tab. It lets one through only just after
 * a real key in the same frame, which a macro or a cross-origin frame does not have.
 */
function clickPastBlocker({ element, under, point, keepFocus }: Chosen): boolean {
  const listening = new AbortController();
  let blocked = false;
  const afterThePage = (event: Event): void => {
    const last = event.cancelBubble || event.currentTarget === window;
    blocked = last && !event.defaultPrevented && !navigator.userActivation.isActive;
    if (blocked) event.preventDefault();
  };
  for (const node of [...lineage(element), document, window]) node.addEventListener('click', afterThePage, listening);
  click(under, point, { keepFocus });
  listening.abort();
  return blocked;
}

export function focus(element: HTMLElement): void {
  if (!document.hasFocus()) window.focus();
  element.focus({ preventScroll: true });
}

/** A picker that Chromium opens from an extension's world stays empty and deaf, so the page's world is asked to. */
function openPicker(control: HTMLElement): void {
  focus(control);
  if (import.meta.env.FIREFOX) showPicker(control);
  else control.dispatchEvent(new Event(SHOW_PICKER, { composed: true }));
}

/** A field that has not been typed in has its caret at the start, where nobody wants it. */
function caretToEnd(field: HTMLInputElement): void {
  if (field.selectionEnd === 0) field.setSelectionRange(field.value.length, field.value.length);
  // These have no selection to set.
  else if (field.type === 'email' || field.type === 'number') getSelection()?.modify('move', 'forward', 'lineboundary');
}

/** Does what a click of the mouse does, with the parts that browsers keep for a real one. */
export async function activate(chosen: Chosen): Promise<void> {
  const { element, kind, under, point, keepFocus } = chosen;
  if (kind === 'media' && element instanceof HTMLMediaElement) {
    element.focus({ preventScroll: true });
    return void (await control(element, { action: 'toggle' }));
  }
  if (kind === 'link' && opensNewTab(element) && /^https?:/.test(linkUrl(element) ?? '')) {
    if (clickPastBlocker(chosen)) await send<typeof openLink>('link.open', { url: linkUrl(element)!, where: 'tab' });
    return;
  }
  if (element.matches('input[type=color]')) return openPicker(element);
  if (kind === 'field' || kind === 'select') focus(element);
  click(under, point, { keepFocus });
  if (element instanceof HTMLSelectElement && element.size <= 1 && !element.multiple) openPicker(element);
  else if (element instanceof HTMLDetailsElement && kind === 'button') element.open = !element.open;
  else if (kind === 'field') caretToEnd(element as HTMLInputElement);
}
