import { adoptSheet } from '@/lib/core/frame/surface.frame';

/** Vimana's style sheets in a page, by name. They come after the page's own sheets, and so win ties. */
export class NamedStyleSheets {
  private readonly sheets = new Map<string, { sheet: CSSStyleSheet; css: string | false }>();

  /** Without any CSS, the sheet is emptied. */
  set(name: string, css: string | false): void {
    const { sheet = new CSSStyleSheet(), css: before = false } = this.sheets.get(name) ?? {};
    if (css !== before) sheet.replaceSync(css || '');
    this.sheets.set(name, { sheet, css });
    // Adopt the sheet on every call, because the page may have replaced its whole list of adopted sheets.
    if (css) adoptSheet(document, sheet);
  }
}
