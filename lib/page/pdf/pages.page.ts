import type { PDFDocumentProxy } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { firstWhere } from '@/lib/page/find/spelling';
import { placeOf } from './destinations.page';
import { parseAnchor, type Place } from './place';
import { Sheet } from './sheet.page';

/** The space around a page, as in pdf.css. */
export const GAP = 12;

/** The pages of an open PDF, one below the other. */
export class Pages {
  readonly element = element('main', 'sheets');
  /** How many pages, from the first on, have their text. */
  filled = 0;
  private readonly near = new Set<Sheet>();
  private filling: Promise<void> | undefined;

  /** Every page has its true size from the start, so that nothing moves later. */
  static async of(pdf: PDFDocumentProxy): Promise<Pages> {
    const sheets = Array.from({ length: pdf.numPages }, async (_, index) => {
      const page = await pdf.getPage(index + 1).catch((error: Error) => error);
      return new Sheet(pdf, index + 1, page);
    });
    return new Pages(pdf, await Promise.all(sheets));
  }

  private constructor(
    readonly pdf: PDFDocumentProxy,
    private readonly sheets: Sheet[],
  ) {
    const byElement = new Map<Element, Sheet>(sheets.map((sheet) => [sheet.element, sheet]));
    const observer = new IntersectionObserver(
      (entries) => entries.forEach(({ target, isIntersecting }) => this.moved(byElement.get(target)!, isIntersecting)),
      { rootMargin: '100%' },
    );
    for (const sheet of sheets) observer.observe(this.element.appendChild(sheet.element));
    this.followZoom();
  }

  /** The number of the page that the user is reading. */
  get current(): number {
    const reachesDown = (index: number): boolean => {
      const { bottom, height } = this.sheets[index]!.element.getBoundingClientRect();
      return bottom > Math.min(height, innerHeight) / 2;
    };
    return firstWhere(0, this.sheets.length - 1, reachesDown) + 1;
  }

  /** A number beyond either end stands for the page there. */
  sheet(page: number): Sheet {
    return this.sheets[Math.max(1, Math.min(page, this.sheets.length)) - 1]!;
  }

  show({ page, top }: Place): void {
    const sheet = this.sheet(page);
    scrollBy({ top: sheet.element.getBoundingClientRect().top + sheet.offsetOf(top) - GAP, behavior: 'instant' });
  }

  async placeAt(anchor: string): Promise<Place | undefined> {
    const parsed = parseAnchor(anchor);
    return typeof parsed === 'string' ? placeOf(this.pdf, parsed) : parsed;
  }

  /** Resolves once the pages on screen have their text and links. */
  async fillScreen(): Promise<void> {
    const first = Math.max(0, this.current - 2);
    const below = (index: number): boolean => this.sheets[index]!.element.getBoundingClientRect().top > innerHeight;
    const shown = this.sheets.slice(first, firstWhere(first, this.sheets.length, below));
    await Promise.all(shown.map((sheet) => sheet.fill()));
  }

  /** Resolves once every page has its text. One page is read at a time, so that drawing need not wait for long. */
  fillAll(): Promise<void> {
    return (this.filling ??= (async () => {
      for (const sheet of this.sheets) await sheet.fill().then(() => this.filled++);
    })());
  }

  private moved(sheet: Sheet, near: boolean): void {
    if (!near) {
      this.near.delete(sheet);
      return sheet.erase();
    }
    this.near.add(sheet);
    void sheet.draw();
    void sheet.fill();
  }

  private followZoom(): void {
    const redraw = (): void => {
      for (const sheet of this.near) void sheet.draw();
      this.followZoom();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', redraw, { once: true });
  }
}
