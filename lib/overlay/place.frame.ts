import { deepActiveElement } from '@/lib/frame/dom.frame';

/** Notes the focus and the selection in this frame, and returns the function that brings both back. */
export function rememberPlace(): () => void {
  const focused = deepActiveElement();
  const selection = getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // These keep a selection of their own, which setting the document's would take away.
  const inField = focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement;

  return () => {
    // A selection that was made meanwhile, as by a search, is the newer wish.
    const replaced = selection?.isCollapsed === false;
    if (focused instanceof HTMLElement || focused instanceof SVGElement) focused.focus({ preventScroll: true });
    // Chromium leaves fullscreen when a window is given the focus.
    if (!document.hasFocus() && !document.fullscreenElement) window.focus();
    if (inField || replaced || !anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The page has shortened the text since.
    }
  };
}
