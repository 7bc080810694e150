import { deepActiveElement, isEditable } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';

/** An important rule in a layer overrides an important rule outside, however specific the latter is. */
export const FREE_SELECT_CSS = `@layer {
  *, ::before, ::after { user-select: text !important; }
  ::selection { background: Highlight !important; color: HighlightText !important; }
}`;

const CONTROLS =
  'a[href], button, label, summary, select, input, textarea, [role=button], [role^=menu], [role=tab], [role=option], [draggable=true]';

/** Whether pressing the mouse on the target would start to select text, instead of operating a control. */
function isPlainText(target: EventTarget | undefined): boolean {
  if (!(target instanceof HTMLElement) || target.isContentEditable || target.closest(CONTROLS)) return false;
  const hasText = [...target.childNodes].some((node) => node instanceof Text && node.data.trim());
  return hasText && /^(auto|default|text)$/.test(getComputedStyle(target).cursor);
}

/**
 * Hides from the page the events with which it could block selecting, copying and the context menu. The listeners are
 * added before the option's value is known, so that they run before the page's own listeners.
 */
export function unblockSelection(frame: Frame, isOn: () => boolean): void {
  const hideFromPage = <Type extends keyof WindowEventMap>(
    type: Type,
    when: (event: WindowEventMap[Type]) => boolean,
  ): void =>
    frame.on(type, (event) => {
      if (isOn() && when(event)) event.stopImmediatePropagation();
    });
  // While the focus is in an editor, the page needs its copy, selection and key events.
  const isOutsideEditor = (): boolean => !isEditable(deepActiveElement());
  const isRightButtonOrOnText = (event: MouseEvent): boolean =>
    event.button === 2 || isPlainText(event.composedPath()[0]);

  hideFromPage('contextmenu', () => true);
  hideFromPage('selectstart', () => true);
  hideFromPage('copy', isOutsideEditor);
  hideFromPage('selectionchange', isOutsideEditor);
  hideFromPage('mousedown', isRightButtonOrOnText);
  hideFromPage(
    'mouseup',
    (event) => isRightButtonOrOnText(event) || (isOutsideEditor() && getSelection()?.type === 'Range'),
  );
  hideFromPage(
    'keydown',
    ({ ctrlKey, metaKey, key }) => (ctrlKey || metaKey) && /^(a|c|Insert)$/i.test(key) && isOutsideEditor(),
  );
}
