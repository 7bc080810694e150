const CONTROLS =
  ':is(input, select, textarea, button, a[href], [tabindex]):not(:disabled, [type="radio"]:not(:checked))';

/** Focuses the element if it can take the focus, or else the first control in it. A row's `.control` goes first. */
export function focusFirstControl(element: Element | null, options?: FocusOptions): void {
  if (!element) return;
  const candidates = [element, ...element.querySelectorAll('.control *'), ...element.querySelectorAll('*')];
  const control = candidates.find((each) => each.matches(CONTROLS) && each.checkVisibility());
  (control as HTMLElement | undefined)?.focus(options);
}

/**
 * Scrolls to the element with this id, marks it and focuses its first control. Sections load their data after they are
 * shown, so this waits for the element and follows it as the content above it grows, until the user acts or `signal`
 * aborts.
 */
export function revealElement(container: Element, id: string, signal: AbortSignal): void {
  const find = (): Element | null => container.querySelector(`#${CSS.escape(id)}`);
  function reveal(): void {
    const element = find();
    if (!element) return;
    element.toggleAttribute('data-revealed', true);
    element.scrollIntoView();
    if (!element.contains(document.activeElement)) focusFirstControl(element, { preventScroll: true });
  }
  const observer = new MutationObserver(reveal);
  observer.observe(container, { childList: true, subtree: true });
  function stop(): void {
    observer.disconnect();
    find()?.removeAttribute('data-revealed');
  }
  signal.addEventListener('abort', stop);
  for (const type of ['keydown', 'pointerdown', 'wheel', 'input'])
    addEventListener(type, stop, { capture: true, passive: true, signal });
  reveal();
}
