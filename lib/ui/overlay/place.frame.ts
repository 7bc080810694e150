import { browser } from 'wxt/browser';
import { deepActiveElement } from '@/lib/core/frame/dom.frame';

/**
 * Menus close when the focus leaves them, and a dialog that traps it selects all the text of its field. In Chromium, the
 * page's earlier listeners on the window still hear that the window itself has lost it.
 */
function hideFocusEvents(): () => void {
  const listening = new AbortController();
  // A script that has outlived its extension would never be told to stop.
  const hide = (event: Event): void => void (browser.runtime?.id && event.stopPropagation());
  for (const type of ['focus', 'blur', 'focusin', 'focusout'])
    addEventListener(type, hide, { capture: true, signal: listening.signal });
  return () => listening.abort();
}

/**
 * Notes the focus and the selection in this frame, and returns the function that brings both back. The page does not
 * hear that the focus was away.
 */
export function rememberPlace(): () => void {
  const focused = deepActiveElement();
  const selection = getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // These keep a selection of their own, which setting the document's would take away.
  const inField = focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement;
  const stopHiding = hideFocusEvents();

  return () => {
    // A selection that was made meanwhile, as by a search, is the newer wish.
    const replaced = selection?.isCollapsed === false;
    if (focused instanceof HTMLElement || focused instanceof SVGElement) focused.focus({ preventScroll: true });
    // Chromium leaves fullscreen when a window is given the focus.
    if (!document.hasFocus() && !document.fullscreenElement) window.focus();
    stopHiding();
    if (inField || replaced || !anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The page has shortened the text since.
    }
  };
}
