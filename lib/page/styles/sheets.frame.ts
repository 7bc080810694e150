import { adoptSheet } from '@/lib/core/frame/surface.frame';

/** Our style sheets in a page, by name. They come after the page's own, and so win ties. */
export class Sheets {
  private readonly sheets = new Map<string, { sheet: CSSStyleSheet; css: string | false }>();

  /** Without any CSS, the sheet is emptied. */
  set(name: string, css: string | false): void {
    const { sheet = new CSSStyleSheet(), css: before = false } = this.sheets.get(name) ?? {};
    if (css !== before) sheet.replaceSync(css || '');
    this.sheets.set(name, { sheet, css });
    // Again each time, as the page may have replaced the whole list.
    if (css) adoptSheet(document, sheet);
  }
}
