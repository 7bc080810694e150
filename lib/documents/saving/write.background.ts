import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { askRepeatedly, sleep } from '@/lib/core/messaging/timing';
import { fetchPageResource } from '@/lib/page/resources/fetch-resource.background';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { CaptureChunk } from './capture.frame';
import { makeCssUrlsAbsolute } from './css-urls';
import type { SerializedPage } from './serialize.frame';

/** Enough to keep a connection busy, but few enough that fetches do not use up each other's time limit. */
const MAX_PARALLEL_FETCHES = 6;
const CAPTURE_LIMIT_MS = 60_000;
const CAPTURE_AGAIN_MS = 5000;

/** The overlay may show a message or completions from the history, which must not be saved or printed. */
export async function removeOverlay({ id }: Tab): Promise<void> {
  await inFrame<OverlayChunk>('overlay', id)
    .unmount()
    .catch(() => undefined);
}

/** Retries, because Chromium sometimes deletes the file behind a capture before the file can be read. */
async function captureMhtml(tabId: number, tries = 10): Promise<ArrayBuffer> {
  try {
    return await (await browser.pageCapture.saveAsMHTML({ tabId }))!.arrayBuffer();
  } catch (error) {
    if (error instanceof DOMException && tries > 1) return captureMhtml(tabId, tries - 1);
    return fail('write.refused', { cause: messageOf(error) });
  }
}

/** The overlay's frame lives on in the browser for a moment after the page has removed it. */
async function waitUntilOverlayIsGone({ id }: Tab): Promise<void> {
  const hasOverlay = async (): Promise<boolean> =>
    (await browser.runtime.getContexts({ tabIds: [id] })).some(({ frameId }) => frameId > 0);
  for (let tries = 0; tries < 50 && (await hasOverlay()); tries++) await sleep(20);
}

/** Chromium may never end a capture during which a frame goes away, so this avoids that, and repeats a silent capture. */
export async function pageAsMhtml(tab: Tab): Promise<Blob> {
  await removeOverlay(tab);
  await waitUntilOverlayIsGone(tab);
  const capture = await askRepeatedly(CAPTURE_LIMIT_MS, () => captureMhtml(tab.id), CAPTURE_AGAIN_MS);
  // Without this type, Chromium changes the file's extension to suit the capture's own type, which is plain text.
  return new Blob([capture ?? fail('write.noAnswer')], { type: 'application/x-mimearchive' });
}

async function fetchAsDataUrl(
  { url, kind }: SerializedPage['resources'][number],
  tab: Tab,
): Promise<string | undefined> {
  const { blob, finalUrl } = await fetchPageResource(url, tab);
  const type = blob.type.split(';')[0] ?? '';
  if (kind === 'image') return /^image\/[\w.+-]+$/.test(type) ? dataUrlOf(new Blob([blob], { type })) : undefined;
  if (type !== 'text/css') return undefined;
  return dataUrlOf(new Blob([makeCssUrlsAbsolute(await blob.text(), finalUrl)], { type: 'text/css;charset=utf-8' }));
}

/** The page's current state, with its images and style sheets embedded. Those that cannot be fetched stay links. */
export async function pageAsHtml(tab: Tab): Promise<{ blob: Blob; missing: number }> {
  const { html, resources } = await inFrame<CaptureChunk>('capture', tab.id).serialize();
  const addresses = new Map<string, string>();
  let missing = 0;
  const queue = resources.values();
  async function fetchQueued(): Promise<void> {
    for (const resource of queue) {
      const data = await fetchAsDataUrl(resource, tab).catch(() => undefined);
      if (!data) missing++;
      addresses.set(resource.mark, data ?? resource.url.replaceAll('&', '&amp;').replaceAll('"', '%22'));
    }
  }
  await Promise.all(Array.from({ length: MAX_PARALLEL_FETCHES }, fetchQueued));
  const parts = html.split(/(vimana-\d+-\d+-\d+-)/).map((part) => addresses.get(part) ?? part);
  return { blob: new Blob(parts, { type: 'text/html' }), missing };
}
