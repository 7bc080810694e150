import { browser } from 'wxt/browser';
import { registerChunk } from '@/lib/core/frame/chunk';
import { startWhenNeeded } from '@/lib/core/frame/deferred-start.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { startFrame } from '@/lib/core/frame/start.frame';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { resultWithin } from '@/lib/core/messaging/timing';
import { withoutAnchor } from '@/lib/core/text/viewed-address';
import { clickedLink, sourceFileName, sourceUrl } from '@/lib/documents/reading/viewer.page';
import { enableKeys } from '@/lib/ui/pages/keys.page';
import { askPassword, showProblem } from './cards.page';
import { createOverriddenChunks, createPdfChunk, jumpToPosition, type PdfViewerControls } from './chunks.page';
import { downloadPdf, loadPdfJs, parsePdf } from './load.page';
import { PdfPages } from './pages.page';
import type { isDark } from './takeover.background';

/** Keys that were typed ahead wait at most this long for the pages, so that the user can leave a slow download. */
const MAX_KEY_HOLD_MS = 3000;

/**
 * Shows the progress or the page number. It is outside the body, because find would search its text there, and would
 * read the whole page again after each change to it.
 */
const statusLabel = element('output', 'corner');

function showPosition(pages: PdfPages): void {
  const total = pages.pdf.numPages;
  const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  statusLabel.textContent = `${atEnd ? total : pages.current} / ${total}`;
}

async function showTitle({ pdf }: PdfPages): Promise<void> {
  const { Title } = (await pdf.getMetadata()).info as { Title?: unknown };
  if (typeof Title === 'string' && Title.trim()) document.title = Title;
}

/** The browser's own scroll restoration would run before the pages exist, so the position is restored here. */
async function restorePosition(pages: PdfPages): Promise<void> {
  const position = await pages.resolveAnchor(URL.parse(sourceUrl())?.hash ?? '');
  if (history.state) scrollTo(history.state as ScrollToOptions);
  else if (position) pages.show(position);
  history.scrollRestoration = 'manual';
  addEventListener('scrollend', () => history.replaceState({ left: scrollX, top: scrollY }, ''));
}

function handleInternalLinks(frame: Frame, pages: PdfPages): void {
  pages.element.addEventListener('click', (event) => {
    const link = clickedLink(event);
    if (!link || withoutAnchor(link.href) !== withoutAnchor(sourceUrl())) return;
    event.preventDefault();
    frame.hold(
      pages.resolveAnchor(link.hash).then((position) => jumpToPosition(frame, pages, position ?? { page: 1 })),
    );
  });
}

function followDarkMode(frame: Frame): void {
  const follow = async (): Promise<void> =>
    void document.documentElement.classList.toggle('dark', await sendWithRetry<typeof isDark>('pdf.dark', sourceUrl()));
  frame.settings.onLoad.push(() => void follow());
}

/** Without this, all of the extension's pages share one zoom level. Firefox has no such setting. */
async function usePerTabZoom(): Promise<void> {
  const tab = await browser.tabs.getCurrent();
  if (tab?.id !== undefined) await browser.tabs.setZoomSettings(tab.id, { scope: 'per-tab' });
}

class PdfViewer implements PdfViewerControls {
  pages?: PdfPages;
  /** Lets the keys that were typed ahead run. */
  private releaseKeys = (): void => undefined;

  start(frame: Frame): void {
    frame.hold(resultWithin(MAX_KEY_HOLD_MS, new Promise<void>((resolve) => (this.releaseKeys = resolve))));
    followDarkMode(frame);
    statusLabel.textContent = t('pdf.loading', { megabytes: 0 });
    const showProgress = (bytes: number): void => {
      statusLabel.textContent = t('pdf.loading', { megabytes: Math.floor(bytes / 1e6) });
    };
    void loadPdfJs();
    void this.open(frame, downloadPdf(showProgress));
  }

  async loadAllText(): Promise<void> {
    const { pages } = this;
    if (!pages) return;
    const showProgress = (): void => {
      statusLabel.textContent = t('pdf.reading', { page: pages.loadedCount, total: pages.pdf.numPages });
    };
    const timer = setInterval(showProgress, 200);
    await pages.loadAllText();
    clearInterval(timer);
    showPosition(pages);
  }

  private async open(frame: Frame, file: Promise<Blob>): Promise<void> {
    try {
      const pdf = await parsePdf(await file, (wrong) => this.waitForUser(askPassword(frame, wrong)));
      await this.show(frame, await PdfPages.of(pdf));
      this.releaseKeys();
    } catch (error) {
      await this.open(frame, this.waitForUser(showProblem(messageOf(error))));
    }
  }

  private waitForUser<T>(answer: Promise<T>): Promise<T> {
    statusLabel.textContent = '';
    this.releaseKeys();
    return answer;
  }

  private async show(frame: Frame, pages: PdfPages): Promise<void> {
    document.body.append(pages.element);
    document.title = sourceFileName();
    showTitle(pages).catch(() => undefined);
    handleInternalLinks(frame, pages);
    await restorePosition(pages);
    await pages.loadVisibleText();
    this.pages = pages;
    showPosition(pages);
    addEventListener('scroll', () => showPosition(pages));
    requestIdleCallback(() => void pages.loadAllText());
  }
}

export function showPdf(): void {
  document.title = sourceFileName();
  document.documentElement.append(statusLabel);
  if (!import.meta.env.FIREFOX) void usePerTabZoom();
  const viewer = new PdfViewer();
  enableKeys(() => startWhenNeeded(() => startFrame(createOverriddenChunks(viewer))));
  registerChunk(createPdfChunk(viewer), 'start');
}
