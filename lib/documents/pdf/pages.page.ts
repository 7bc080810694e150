import type { PDFDocumentProxy } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { binarySearch } from '@/lib/page/find/displayed-text';
import { resolveDestination } from './destinations.page';
import { PdfPageView } from './page-view.page';
import { parseAnchor, type PdfPosition } from './position';

/** The space around a page. pdf.css has the same value. */
export const PAGE_GAP_PX = 12;

/** The pages of an open PDF, one below the other. */
export class PdfPages {
  readonly element = element('main', 'sheets');
  /** How many pages, from the first on, have had their text loaded. */
  loadedCount = 0;
  private readonly nearScreen = new Set<PdfPageView>();
  private loadingAll: Promise<void> | undefined;

  /** Every page gets its true size from the start, so that the layout does not shift later. */
  static async of(pdf: PDFDocumentProxy): Promise<PdfPages> {
    const views = Array.from({ length: pdf.numPages }, async (_, index) => {
      const page = await pdf.getPage(index + 1).catch((error: Error) => error);
      return new PdfPageView(pdf, index + 1, page);
    });
    return new PdfPages(pdf, await Promise.all(views));
  }

  private constructor(
    readonly pdf: PDFDocumentProxy,
    private readonly views: PdfPageView[],
  ) {
    const byElement = new Map<Element, PdfPageView>(views.map((view) => [view.element, view]));
    const observer = new IntersectionObserver(
      (entries) =>
        entries.forEach(({ target, isIntersecting }) => this.setNearScreen(byElement.get(target)!, isIntersecting)),
      { rootMargin: '100%' },
    );
    for (const view of views) observer.observe(this.element.appendChild(view.element));
    this.redrawOnZoom();
  }

  /** The number of the page that the user is reading. */
  get current(): number {
    const reachesDown = (index: number): boolean => {
      const { bottom, height } = this.views[index]!.element.getBoundingClientRect();
      return bottom > Math.min(height, innerHeight) / 2;
    };
    return binarySearch(0, this.views.length - 1, reachesDown) + 1;
  }

  /** A page number that is out of range gives the first or the last page. */
  pageView(page: number): PdfPageView {
    return this.views[Math.max(1, Math.min(page, this.views.length)) - 1]!;
  }

  show({ page, top }: PdfPosition): void {
    const view = this.pageView(page);
    scrollBy({ top: view.element.getBoundingClientRect().top + view.offsetOf(top) - PAGE_GAP_PX, behavior: 'instant' });
  }

  async resolveAnchor(anchor: string): Promise<PdfPosition | undefined> {
    const parsed = parseAnchor(anchor);
    return typeof parsed === 'string' ? resolveDestination(this.pdf, parsed) : parsed;
  }

  /** Resolves once the pages on screen have their text and links. */
  async loadVisibleText(): Promise<void> {
    const first = Math.max(0, this.current - 2);
    const below = (index: number): boolean => this.views[index]!.element.getBoundingClientRect().top > innerHeight;
    const shown = this.views.slice(first, binarySearch(first, this.views.length, below));
    await Promise.all(shown.map((view) => view.loadTextAndLinks()));
  }

  /** Resolves once every page has its text. One page is read at a time, so that drawing need not wait for long. */
  loadAllText(): Promise<void> {
    return (this.loadingAll ??= (async () => {
      for (const view of this.views) await view.loadTextAndLinks().then(() => this.loadedCount++);
    })());
  }

  private setNearScreen(view: PdfPageView, near: boolean): void {
    if (!near) {
      this.nearScreen.delete(view);
      return view.erase();
    }
    this.nearScreen.add(view);
    void view.draw();
    void view.loadTextAndLinks();
  }

  private redrawOnZoom(): void {
    const redraw = (): void => {
      for (const view of this.nearScreen) void view.draw();
      this.redrawOnZoom();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', redraw, { once: true });
  }
}
