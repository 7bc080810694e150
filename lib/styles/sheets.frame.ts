import { element } from '@/lib/frame/surface.frame';

/** Our style sheets in a page, by name. They stand last in the document, so that they win ties with the page's own. */
export class Sheets {
  private readonly styles = new Map<string, HTMLStyleElement>();
  private readonly observer = new MutationObserver(() => this.attach());

  /** Without any CSS, the sheet goes. */
  set(name: string, css: string | false): void {
    if (this.styles.get(name)?.textContent === css) return;
    this.styles.get(name)?.remove();
    this.styles.delete(name);
    // The page's CSP does not apply to a style that an extension's script has written.
    if (css) this.styles.set(name, element('style', '', css));
    this.observer.disconnect();
    if (this.styles.size > 0) this.attach();
  }

  /** The parser adds the body after them, and a framework that takes over the document may drop them. */
  private attach(): void {
    const root = document.documentElement as Element | null;
    for (const style of this.styles.values()) {
      const early = document.body?.compareDocumentPosition(style) === Node.DOCUMENT_POSITION_PRECEDING;
      if (!style.isConnected || early) root?.append(style);
    }
    for (const node of [document, root]) if (node) this.observer.observe(node, { childList: true });
  }
}
