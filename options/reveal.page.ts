const CONTROLS = ':is(input, select, textarea, button, a[href]):not(:disabled, [hidden], [type="radio"]:not(:checked))';

/**
 * Scrolls to the element with this id and focuses its first control. Sections load their data after they are shown, so
 * this waits for the element and follows it as the content above it grows, until the user acts or `signal` aborts.
 */
export function revealElement(container: Element, id: string, signal: AbortSignal): void {
  function reveal(): void {
    const element = container.querySelector<HTMLElement>(`#${CSS.escape(id)}`);
    if (!element) return;
    element.scrollIntoView();
    if (element.contains(document.activeElement)) return;
    const control = element.matches(CONTROLS) ? element : element.querySelector<HTMLElement>(CONTROLS);
    control?.focus({ preventScroll: true });
  }
  const observer = new MutationObserver(reveal);
  observer.observe(container, { childList: true, subtree: true });
  const stop = (): void => observer.disconnect();
  signal.addEventListener('abort', stop);
  for (const type of ['keydown', 'pointerdown', 'wheel', 'input'])
    addEventListener(type, stop, { capture: true, passive: true, signal });
  reveal();
}
