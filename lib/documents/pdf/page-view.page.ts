import type { PageViewport, PDFDocumentProxy, PDFPageProxy, RenderTask } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { createLinks, createTextLayer } from './layers.page';

/**
 * At 100% a page has its paper size. The browser does the zooming, so a mark's position does not depend on the zoom.
 */
const PIXELS_PER_POINT = 96 / 72;
/** A canvas takes four bytes a pixel. A page that needs more pixels is drawn smaller and stretched. */
const MAX_CANVAS_PIXELS = 2 ** 25;
const MAX_CANVAS_SIDE_PX = 2 ** 14;

/** One page of a PDF. It is drawn only while it is near the screen. Its text and links stay once they are loaded. */
export class PdfPageView {
  private readonly canvas = element('canvas');
  readonly element = element('section', 'sheet', this.canvas);
  private readonly viewport: PageViewport | undefined;
  private loading: Promise<void> | undefined;
  private task: RenderTask | undefined;

  /** `page` is an error if the page cannot be read. */
  constructor(
    private readonly pdf: PDFDocumentProxy,
    number: number,
    private readonly page: PDFPageProxy | Error,
  ) {
    this.element.ariaLabel = t('pdf.page', { page: number });
    if (page instanceof Error) {
      this.showError(page);
      return;
    }
    this.viewport = page.getViewport({ scale: PIXELS_PER_POINT });
    const { width, height } = this.viewport;
    Object.assign(this.element.style, { width: `${Math.round(width)}px`, height: `${Math.round(height)}px` });
  }

  /** Converts a height in PDF units to pixels below the page's top. Gives 0 for a page that is turned on its side. */
  offsetOf(top: number | undefined): number {
    if (top === undefined || !this.viewport || this.viewport.rotation % 180) return 0;
    const [, y] = this.viewport.convertToViewportPoint(0, top) as [number, number];
    return Math.max(0, Math.min(y, this.viewport.height));
  }

  loadTextAndLinks(): Promise<void> {
    const { page, viewport, pdf } = this;
    if (page instanceof Error || !viewport) return Promise.resolve();
    return (this.loading ??= Promise.all([createTextLayer(page, viewport), createLinks(page, viewport, pdf)]).then(
      ([text, links]) => {
        this.element.append(text, ...links);
        // Forces a layout. Find measures its matches, and Chromium can measure off-screen text only if it has laid that
        // text out before.
        if (!import.meta.env.FIREFOX) text.firstElementChild?.getBoundingClientRect();
      },
      (error: unknown) => this.showError(error),
    ));
  }

  /** Draws on a separate canvas and transfers the result, so nothing flickers and find sees no change to the DOM. */
  async draw(): Promise<void> {
    const { page, viewport } = this;
    if (page instanceof Error || !viewport) return;
    const { width, height } = viewport;
    const limit = Math.min(Math.sqrt(MAX_CANVAS_PIXELS / width / height), MAX_CANVAS_SIDE_PX / Math.max(width, height));
    const scaled = viewport.clone({ scale: viewport.scale * Math.min(devicePixelRatio, limit) });
    const canvas = element('canvas');
    [canvas.width, canvas.height] = [Math.round(scaled.width) || 1, Math.round(scaled.height) || 1];
    this.task?.cancel();
    const task = page.render({ canvas, viewport: scaled });
    this.task = task;
    try {
      await task.promise;
      const picture = await createImageBitmap(canvas);
      if (this.task === task) this.paint(picture);
    } catch (error) {
      if (this.task === task) this.showError(error);
    } finally {
      canvas.width = 0;
    }
  }

  erase(): void {
    if (!this.task || this.page instanceof Error) return;
    this.task.cancel();
    this.task = undefined;
    this.paint(null);
    this.page.cleanup();
  }

  private paint(picture: ImageBitmap | null): void {
    this.canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(picture);
  }

  private showError(error: unknown): void {
    this.element.querySelector('.problem')?.remove();
    this.element.append(element('p', 'problem', t('pdf.badPage', { cause: messageOf(error) })));
  }
}
