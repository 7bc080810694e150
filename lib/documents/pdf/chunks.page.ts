import { beforeJump } from '@/lib/browser/marks/jump.frame';
import { navigation } from '@/lib/browser/navigation/navigation.frame';
import { type AnyChunk, chunk, type Chunk } from '@/lib/core/frame/chunk';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { find } from '@/lib/page/find/find.frame';
import { outline } from '@/lib/documents/reading/outline.frame';
import { scrolling } from '@/lib/page/scroll/scroll.frame';
import { outlineOf, resolveDestination } from './destinations.page';
import { PAGE_GAP_PX, type PdfPages } from './pages.page';
import type { PdfPosition } from './position';

/** The part of the PDF viewer that the chunks use. */
export interface PdfViewerControls {
  /** Undefined until the PDF is open. */
  pages?: PdfPages;
  /** Opens the PDF. */
  start(frame: Frame): void;
  /** Resolves once all of the PDF's text is in the page. */
  loadAllText(): Promise<void>;
}

interface PdfMethods {
  start(): void;
  showPage(page: number): void;
  /** The current page's number, and how many times that page fits into the window horizontally and vertically. */
  room(): { page: number; across: number; down: number };
}

const FIND_COMMANDS = ['find', 'findnext', 'findprevious', 'findword'] as const;

export function jumpToPosition(frame: Frame, pages: PdfPages, position: PdfPosition): void {
  beforeJump(frame, null);
  pages.show(position);
}

function overrideMethods<Methods extends object>(
  base: Chunk<string, Methods>,
  changes: (original: Methods, frame: Frame) => { [Name in keyof Methods]?: unknown },
): AnyChunk {
  return chunk(base.name, (frame) => {
    const original = base.create(frame);
    return { ...original, ...changes(original, frame) };
  });
}

const requirePages = ({ pages }: PdfViewerControls): PdfPages => pages ?? fail('pdf.none');

export const createPdfChunk = (viewer: PdfViewerControls): PdfChunk =>
  chunk('pdf', (frame) => ({
    start: () => viewer.start(frame),
    showPage: (page: number) => requirePages(viewer).show({ page }),

    room() {
      const page = requirePages(viewer).current;
      const { width, height } = requirePages(viewer).pageView(page).element.getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      return { page, across: clientWidth / (width + 2 * PAGE_GAP_PX), down: clientHeight / (height + 2 * PAGE_GAP_PX) };
    },
  }));

export type PdfChunk = Chunk<'pdf', PdfMethods>;

/** The chunks whose commands behave differently in a PDF. All other chunks work in the viewer as on any page. */
export function createOverriddenChunks(viewer: PdfViewerControls): AnyChunk[] {
  return [
    overrideMethods(scrolling, (original, frame) => ({
      scroll(...[invocation, caller]: Parameters<typeof original.scroll>): unknown {
        const { count, args } = invocation;
        if (!count || !viewer.pages || !/^(top|bottom)$/.test(args.where)) return original.scroll(invocation, caller);
        jumpToPosition(frame, viewer.pages, { page: count });
        return viewer.pages.loadVisibleText();
      },
    })),

    overrideMethods(navigation, (_, frame) => {
      const turnPage = (by: number) => (): Promise<void> => {
        const pages = requirePages(viewer);
        frame.settle?.();
        pages.show({ page: pages.current + by });
        return pages.loadVisibleText();
      };
      return { nextpage: turnPage(1), previouspage: turnPage(-1) };
    }),

    overrideMethods(find, (original) => {
      const afterReading = (name: (typeof FIND_COMMANDS)[number]) => (invocation: never) =>
        viewer.loadAllText().then(() => original[name](invocation));
      return Object.fromEntries(FIND_COMMANDS.map((name) => [name, afterReading(name)]));
    }),

    overrideMethods(outline, (_, frame) => ({
      headings: async () => (await outlineOf(requirePages(viewer).pdf)).map(({ name, depth }) => ({ name, depth })),
      async jump(name: string) {
        const pages = requirePages(viewer);
        const heading = (await outlineOf(pages.pdf)).find((each) => each.name === name);
        jumpToPosition(
          frame,
          pages,
          (await resolveDestination(pages.pdf, heading?.destination)) ?? fail('pdf.noPlace'),
        );
      },
    })),
  ];
}
