import { deepActiveElement, isEditable } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';

/** An important rule in a layer beats one outside, however specific that is. */
export const FREE_SELECT_CSS = `@layer {
  *, ::before, ::after { user-select: text !important; }
  ::selection { background: Highlight !important; color: HighlightText !important; }
}`;

const CONTROLS =
  'a[href], button, label, summary, select, input, textarea, [role=button], [role^=menu], [role=tab], [role=option], [draggable=true]';

/** Text that a press would start to select, as opposed to something that a press works. */
function isPlainText(target: EventTarget | undefined): boolean {
  if (!(target instanceof HTMLElement) || target.isContentEditable || target.closest(CONTROLS)) return false;
  const hasText = [...target.childNodes].some((node) => node instanceof Text && node.data.trim());
  return hasText && /^(auto|default|text)$/.test(getComputedStyle(target).cursor);
}

/**
 * Keeps from the page the events by which it could stop selecting, copying and the context menu. It listens before the
 * option is known, so as to be ahead of the page's own listeners.
 */
export function freeSelection(frame: Frame, isOn: () => boolean): void {
  const hide = <Type extends keyof WindowEventMap>(type: Type, when: (event: WindowEventMap[Type]) => boolean): void =>
    frame.on(type, (event) => void (isOn() && when(event) && event.stopImmediatePropagation()));
  // An editor has its own use for these.
  const reading = (): boolean => !isEditable(deepActiveElement());
  const onText = (event: MouseEvent): boolean => event.button === 2 || isPlainText(event.composedPath()[0]);

  hide('contextmenu', () => true);
  hide('selectstart', () => true);
  hide('copy', reading);
  hide('selectionchange', reading);
  hide('mousedown', onText);
  hide('mouseup', (event) => onText(event) || (reading() && getSelection()?.type === 'Range'));
  hide('keydown', ({ ctrlKey, metaKey, key }) => (ctrlKey || metaKey) && /^(a|c|Insert)$/i.test(key) && reading());
}
