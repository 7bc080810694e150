import { beforeJump } from '@/lib/browser/marks/jump.frame';
import { navigation } from '@/lib/browser/navigation/navigation.frame';
import { type AnyChunk, type Chunk, chunk } from '@/lib/core/frame/chunk';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail } from '@/lib/core/i18n/errors';
import { find } from '@/lib/page/find/find.frame';
import { outline } from '@/lib/page/reading/outline.frame';
import { scrolling } from '@/lib/page/scroll/scroll.frame';
import { outlineOf, placeOf } from './destinations.page';
import { GAP, type Pages } from './pages.page';
import type { Place } from './place';

/** What the keys need of the viewer's page. */
export interface Viewer {
  /** Undefined until the PDF is open. */
  pages?: Pages;
  /** Opens the PDF. */
  start(frame: Frame): void;
  /** Resolves once all of the PDF's text is in the page. */
  readAll(): Promise<void>;
}

interface Methods {
  start(): void;
  showPage(page: number): void;
  /** How many times the current page fits into the window. */
  room(): { page: number; across: number; down: number };
}

const SEARCHES = ['find', 'findnext', 'findprevious', 'findword'] as const;

export function jump(frame: Frame, pages: Pages, place: Place): void {
  beforeJump(frame, null);
  pages.show(place);
}

/** A chunk with some methods replaced. */
function adapted<Methods extends object>(
  base: Chunk<string, Methods>,
  changes: (usual: Methods, frame: Frame) => { [Name in keyof Methods]?: unknown },
): AnyChunk {
  return chunk(base.name, (frame) => {
    const usual = base.create(frame);
    return { ...usual, ...changes(usual, frame) };
  });
}

const open = ({ pages }: Viewer): Pages => pages ?? fail('pdf.none');

export const pdfChunk = (viewer: Viewer): PdfChunk =>
  chunk('pdf', (frame) => ({
    start: () => viewer.start(frame),
    showPage: (page: number) => open(viewer).show({ page }),

    room() {
      const page = open(viewer).current;
      const { width, height } = open(viewer).sheet(page).element.getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      return { page, across: clientWidth / (width + 2 * GAP), down: clientHeight / (height + 2 * GAP) };
    },
  }));

export type PdfChunk = Chunk<'pdf', Methods>;

/** The chunks whose commands mean something else in a PDF. All others work on the viewer as on any page. */
export function adaptedChunks(viewer: Viewer): AnyChunk[] {
  return [
    adapted(scrolling, (usual, frame) => ({
      scroll(...[invocation, caller]: Parameters<typeof usual.scroll>): unknown {
        const { count, args } = invocation;
        if (!count || !viewer.pages || !/^(top|bottom)$/.test(args.where)) return usual.scroll(invocation, caller);
        jump(frame, viewer.pages, { page: count });
        return viewer.pages.fillScreen();
      },
    })),

    adapted(navigation, (_, frame) => {
      const turn = (by: number) => (): Promise<void> => {
        const pages = open(viewer);
        frame.settle?.();
        pages.show({ page: pages.current + by });
        return pages.fillScreen();
      };
      return { nextpage: turn(1), previouspage: turn(-1) };
    }),

    adapted(find, (usual) => {
      const afterReading = (name: (typeof SEARCHES)[number]) => (invocation: never) =>
        viewer.readAll().then(() => usual[name](invocation));
      return Object.fromEntries(SEARCHES.map((name) => [name, afterReading(name)]));
    }),

    adapted(outline, (_, frame) => ({
      headings: async () => (await outlineOf(open(viewer).pdf)).map(({ name, depth }) => ({ name, depth })),
      async jump(name: string) {
        const pages = open(viewer);
        const heading = (await outlineOf(pages.pdf)).find((each) => each.name === name);
        jump(frame, pages, (await placeOf(pages.pdf, heading?.destination)) ?? fail('pdf.noPlace'));
      },
    })),
  ];
}
