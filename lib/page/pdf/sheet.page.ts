import type { PageViewport, PDFDocumentProxy, PDFPageProxy, RenderTask } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { linksOf, textLayer } from './layers.page';

/** At 100% a page has its size on paper. Zooming is the browser's, so a mark's place does not depend on it. */
const PIXELS_PER_POINT = 96 / 72;
/** A drawing takes four bytes a pixel. Beyond this many, it is stretched instead. */
const MOST_PIXELS = 2 ** 25;
const LONGEST_SIDE = 2 ** 14;

/** One page: its drawing while it is near the screen, and its text and links from the first time on. */
export class Sheet {
  private readonly canvas = element('canvas');
  readonly element = element('section', 'sheet', this.canvas);
  private readonly viewport: PageViewport | undefined;
  private filling: Promise<void> | undefined;
  private task: RenderTask | undefined;

  /** `page` is the error for one that cannot be read. */
  constructor(
    private readonly pdf: PDFDocumentProxy,
    number: number,
    private readonly page: PDFPageProxy | Error,
  ) {
    this.element.ariaLabel = t('pdf.page', { page: number });
    if (page instanceof Error) {
      this.complain(page);
      return;
    }
    this.viewport = page.getViewport({ scale: PIXELS_PER_POINT });
    const { width, height } = this.viewport;
    Object.assign(this.element.style, { width: `${Math.round(width)}px`, height: `${Math.round(height)}px` });
  }

  /** How far below the sheet's top a height in the PDF's units lies. On a page turned on its side, none does. */
  offsetOf(top: number | undefined): number {
    if (top === undefined || !this.viewport || this.viewport.rotation % 180) return 0;
    const [, y] = this.viewport.convertToViewportPoint(0, top) as [number, number];
    return Math.max(0, Math.min(y, this.viewport.height));
  }

  fill(): Promise<void> {
    const { page, viewport, pdf } = this;
    if (page instanceof Error || !viewport) return Promise.resolve();
    return (this.filling ??= Promise.all([textLayer(page, viewport), linksOf(page, viewport, pdf)]).then(
      ([text, links]) => {
        this.element.append(text, ...links);
        // Find asks where its matches are, which Chromium knows off screen only of text that it has once laid out.
        if (!import.meta.env.FIREFOX) text.firstElementChild?.getBoundingClientRect();
      },
      (error: unknown) => this.complain(error),
    ));
  }

  /** The canvas is handed a finished picture: nothing flickers, and the DOM, which find watches, does not change. */
  async draw(): Promise<void> {
    const { page, viewport } = this;
    if (page instanceof Error || !viewport) return;
    const { width, height } = viewport;
    const limit = Math.min(Math.sqrt(MOST_PIXELS / width / height), LONGEST_SIDE / Math.max(width, height));
    const scaled = viewport.clone({ scale: viewport.scale * Math.min(devicePixelRatio, limit) });
    const canvas = element('canvas');
    [canvas.width, canvas.height] = [Math.round(scaled.width) || 1, Math.round(scaled.height) || 1];
    this.task?.cancel();
    const task = (this.task = page.render({ canvas, viewport: scaled }));
    try {
      await task.promise;
      const picture = await createImageBitmap(canvas);
      if (this.task === task) this.paint(picture);
    } catch (error) {
      if (this.task === task) this.complain(error);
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

  private complain(error: unknown): void {
    this.element.querySelector('.problem')?.remove();
    this.element.append(element('p', 'problem', t('pdf.badPage', { cause: messageOf(error) })));
  }
}
