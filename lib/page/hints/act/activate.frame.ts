import type { openLink } from '@/lib/browser/navigation/open-link.background';
import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { send } from '@/lib/core/messaging/send';
import { controlMedia } from '@/lib/page/media/control.frame';
import { controlHook, probe } from '../page-hook/listener-probe';
import { showPicker } from '../page-hook/picker.frame';
import type { TargetKind } from '../scan/target';
import type { TextPart } from '../scan/targets.frame';
import { linkUrl } from '../scan/urls.frame';
import { simulateClick } from './click.frame';

/** A target that the user has chosen. */
export interface ChosenTarget {
  element: HTMLElement;
  kind: TargetKind;
  /** Present if the user chose only a part of the element's text. */
  part?: TextPart;
  /** The point that a mouse would click. */
  point: Point;
  /** The innermost element at `point`. */
  hitElement: Element;
  /** True when the user will choose more targets with keys typed in another frame, which must keep the focus. */
  keepFocus: boolean;
}

function opensNewTab(link: Element): boolean {
  const name = link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  if (link.hasAttribute('download') || /^(|_self|_top|_parent)$/i.test(name)) return false;
  // Any other name may belong to a frame, so it means a new tab only on a page without frames.
  return name.toLowerCase() === '_blank' || (window === top && !window.length && name !== window.name);
}

/**
 * Clicks the link, and returns whether the popup blocker would have stopped its new tab. In that case the click's
 * default action is cancelled. The blocker allows a new tab only just after a real key press in the same frame, and
 * there is none in a macro or in a cross-origin frame.
 */
function clickAndDetectPopupBlock(frame: Frame, { element, hitElement, point, keepFocus }: ChosenTarget): boolean {
  const listening = new AbortController();
  let blocked = false;
  const onClickAfterPage = (event: Event): void => {
    const isLastListener = event.cancelBubble || event.currentTarget === window;
    blocked = isLastListener && !event.defaultPrevented && !navigator.userActivation.isActive;
    if (blocked) event.preventDefault();
  };
  for (const node of [...selfAndAncestors(element), document, window])
    node.addEventListener('click', onClickAfterPage, listening);
  simulateClick(frame, hitElement, point, { keepFocus });
  listening.abort();
  return blocked;
}

export function focusElement(element: HTMLElement): void {
  if (!document.hasFocus()) window.focus();
  element.focus({ preventScroll: true });
}

/**
 * In Chromium, a picker that is opened from an extension's world stays empty and ignores input. So there the page's own
 * world is asked to open the picker.
 */
function openPicker(control: HTMLElement): void {
  focusElement(control);
  if (import.meta.env.FIREFOX) return showPicker(control);
  controlHook('listen');
  probe(control, 'picker');
}

/** A field that has not been typed in has its caret at the start, but the user expects the caret at the end. */
function moveCaretToEnd(field: HTMLInputElement): void {
  if (field.selectionEnd === 0) field.setSelectionRange(field.value.length, field.value.length);
  // Email and number fields do not support `setSelectionRange()`.
  else if (field.type === 'email' || field.type === 'number') getSelection()?.modify('move', 'forward', 'lineboundary');
}

/** Does what a mouse click does, including the default actions that browsers perform only for a real click. */
export async function activateTarget(frame: Frame, chosen: ChosenTarget): Promise<void> {
  const { element, kind, hitElement, point, keepFocus } = chosen;
  if (kind === 'media' && element instanceof HTMLMediaElement) {
    element.focus({ preventScroll: true });
    await controlMedia(element, { action: 'toggle' });
    return;
  }
  if (kind === 'link' && opensNewTab(element) && /^https?:/.test(linkUrl(element) ?? '')) {
    if (clickAndDetectPopupBlock(frame, chosen))
      await send<typeof openLink>('link.open', { url: linkUrl(element)!, where: 'tab' });
    return;
  }
  if (element.matches('input[type=color]')) return openPicker(element);
  if (kind === 'field' || kind === 'select') focusElement(element);
  simulateClick(frame, hitElement, point, { keepFocus });
  if (element instanceof HTMLSelectElement && element.size <= 1 && !element.multiple) openPicker(element);
  else if (element instanceof HTMLDetailsElement && kind === 'button') element.open = !element.open;
  else if (kind === 'field') moveCaretToEnd(element as HTMLInputElement);
}
