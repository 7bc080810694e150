import { browser } from 'wxt/browser';
import { deepActiveElement } from '@/lib/core/frame/dom.frame';

/**
 * Keeps focus events from the page until the returned function is called. Without this, the page's menus close when the
 * focus leaves them, and a dialog that traps the focus selects all the text in its field. In Chromium, listeners that
 * the page added to the window earlier still receive the window's own `blur`.
 */
function hideFocusEvents(): () => void {
  const listening = new AbortController();
  // Events are hidden only while the extension is loaded. A script that outlives its extension is never told to stop,
  // and would hide them forever.
  const hide = (event: Event): void => {
    if (browser.runtime?.id) event.stopPropagation();
  };
  for (const type of ['focus', 'blur', 'focusin', 'focusout'])
    addEventListener(type, hide, { capture: true, signal: listening.signal });
  return () => listening.abort();
}

/**
 * Saves the focus and the selection in this frame, and returns a function that restores both. The page receives no
 * focus events in between.
 */
export function saveFocusAndSelection(): () => void {
  const focused = deepActiveElement();
  const selection = getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // Text fields have their own selection, which is lost if the document's selection is set.
  const inField = focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement;
  const stopHiding = hideFocusEvents();

  return () => {
    // A selection that was made in the meantime, for example by a search, is kept instead of the saved selection.
    const hasNewSelection = selection?.isCollapsed === false;
    if (focused instanceof HTMLElement || focused instanceof SVGElement) focused.focus({ preventScroll: true });
    // Chromium leaves fullscreen when a window is given the focus.
    if (!document.hasFocus() && !document.fullscreenElement) window.focus();
    stopHiding();
    if (inField || hasNewSelection || !anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The saved offsets are out of range, because the page has shortened the text.
    }
  };
}
