import { browser } from 'wxt/browser';
import { provide } from '@/lib/core/frame/chunk';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { startFrame } from '@/lib/core/frame/start.frame';
import { element } from '@/lib/core/frame/surface.frame';
import { startWhenNeeded } from '@/lib/core/frame/wake.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import { within } from '@/lib/core/messaging/timing';
import { withoutAnchor } from '@/lib/core/text/viewed';
import { clickedLink, fileName, source } from '@/lib/page/reading/viewer.page';
import { enableKeys } from '@/lib/ui/pages/keys.page';
import { askPassword, showProblem } from './cards.page';
import { adaptedChunks, jump, pdfChunk, type Viewer } from './chunks.page';
import { download, library, parse } from './load.page';
import { Pages } from './pages.page';
import type { isDark } from './takeover.background';

/** Keys typed ahead wait this long for the pages. After that, they can at least leave a slow download. */
const PATIENCE = 3000;

/** It lies outside the body, where find would read it, and read everything anew at each change. */
const corner = element('output', 'corner');

function showPosition(pages: Pages): void {
  const total = pages.pdf.numPages;
  const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  corner.textContent = `${atEnd ? total : pages.current} / ${total}`;
}

async function showTitle({ pdf }: Pages): Promise<void> {
  const { Title } = (await pdf.getMetadata()).info as { Title?: unknown };
  if (typeof Title === 'string' && Title.trim()) document.title = Title;
}

/** The browser would restore the position before the pages are there. */
async function resume(pages: Pages): Promise<void> {
  const place = await pages.placeAt(URL.parse(source())?.hash ?? '');
  if (history.state) scrollTo(history.state as ScrollToOptions);
  else if (place) pages.show(place);
  history.scrollRestoration = 'manual';
  addEventListener('scrollend', () => history.replaceState({ left: scrollX, top: scrollY }, ''));
}

function followLinks(frame: Frame, pages: Pages): void {
  pages.element.addEventListener('click', (event) => {
    const link = clickedLink(event);
    if (!link || withoutAnchor(link.href) !== withoutAnchor(source())) return;
    event.preventDefault();
    frame.hold(pages.placeAt(link.hash).then((place) => jump(frame, pages, place ?? { page: 1 })));
  });
}

function followDarkMode(frame: Frame): void {
  const follow = async (): Promise<void> =>
    void document.documentElement.classList.toggle('dark', await insist<typeof isDark>('pdf.dark', source()));
  frame.settings.onLoad.push(() => void follow());
}

/** Otherwise all of our pages share one zoom. Firefox has no such setting. */
async function zoomAlone(): Promise<void> {
  const tab = await browser.tabs.getCurrent();
  if (tab?.id !== undefined) await browser.tabs.setZoomSettings(tab.id, { scope: 'per-tab' });
}

class PdfViewer implements Viewer {
  pages?: Pages;
  /** Lets the keys go on. */
  private release = (): void => undefined;

  start(frame: Frame): void {
    frame.hold(within(PATIENCE, new Promise<void>((resolve) => (this.release = resolve))));
    followDarkMode(frame);
    corner.textContent = t('pdf.loading', { megabytes: 0 });
    const progress = (bytes: number): string =>
      (corner.textContent = t('pdf.loading', { megabytes: Math.floor(bytes / 1e6) }));
    void library();
    void this.open(frame, download(progress));
  }

  async readAll(): Promise<void> {
    const { pages } = this;
    if (!pages) return;
    const progress = (): string =>
      (corner.textContent = t('pdf.reading', { page: pages.filled, total: pages.pdf.numPages }));
    const timer = setInterval(progress, 200);
    await pages.fillAll();
    clearInterval(timer);
    showPosition(pages);
  }

  private async open(frame: Frame, file: Promise<Blob>): Promise<void> {
    try {
      const pdf = await parse(await file, (wrong) => this.waitFor(askPassword(frame, wrong)));
      await this.show(frame, await Pages.of(pdf));
      this.release();
    } catch (error) {
      await this.open(frame, this.waitFor(showProblem(messageOf(error))));
    }
  }

  private waitFor<T>(answer: Promise<T>): Promise<T> {
    corner.textContent = '';
    this.release();
    return answer;
  }

  private async show(frame: Frame, pages: Pages): Promise<void> {
    document.body.append(pages.element);
    document.title = fileName();
    showTitle(pages).catch(() => undefined);
    followLinks(frame, pages);
    await resume(pages);
    await pages.fillScreen();
    this.pages = pages;
    showPosition(pages);
    addEventListener('scroll', () => showPosition(pages));
    requestIdleCallback(() => void pages.fillAll());
  }
}

export function showPdf(): void {
  document.title = fileName();
  document.documentElement.append(corner);
  if (!import.meta.env.FIREFOX) void zoomAlone();
  const viewer = new PdfViewer();
  enableKeys(() => startWhenNeeded(() => startFrame(adaptedChunks(viewer), ['hints'])));
  provide(pdfChunk(viewer), 'start');
}
