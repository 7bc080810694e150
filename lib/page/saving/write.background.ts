import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { fetchFor } from '@/lib/page/hints/act/images.background';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { CaptureChunk } from './capture.frame';
import { absoluteCss } from './css-urls';
import type { Snapshot } from './serialize.frame';

/** Enough to keep a connection busy, and few enough for each fetch to have its time to itself. */
const AT_ONCE = 6;

/** The overlay may hold a message, or completions from the history, which belong in no file and on no paper. */
export async function removeOverlay({ id }: Tab): Promise<void> {
  await inFrame<OverlayChunk>('overlay', id)
    .unmount()
    .catch(() => undefined);
}

/** Now and then Chromium has deleted the file behind a capture before it can be read. */
async function capture(tabId: number, tries = 10): Promise<ArrayBuffer> {
  try {
    return await (await browser.pageCapture.saveAsMHTML({ tabId }))!.arrayBuffer();
  } catch (error) {
    if (error instanceof DOMException && tries > 1) return capture(tabId, tries - 1);
    return fail('write.refused', { cause: messageOf(error) });
  }
}

export async function asMhtml(tab: Tab): Promise<Blob> {
  await removeOverlay(tab);
  // With its own type, which is plain text, Chromium would change the file's extension to suit.
  return new Blob([await capture(tab.id)], { type: 'application/x-mimearchive' });
}

async function embedded({ url, kind }: Snapshot['resources'][number], tab: Tab): Promise<string | undefined> {
  const response = await fetchFor(url, tab.incognito);
  const type = response.headers.get('content-type')?.split(';')[0] ?? '';
  if (kind === 'image')
    return /^image\/[\w.+-]+$/.test(type) ? dataUrlOf(new Blob([await response.blob()], { type })) : undefined;
  if (type !== 'text/css') return undefined;
  return dataUrlOf(new Blob([absoluteCss(await response.text(), response.url)], { type: 'text/css;charset=utf-8' }));
}

/** The page as it stands, with its images and style sheets inside. Those that cannot be had stay links. */
export async function asHtml(tab: Tab): Promise<{ blob: Blob; missing: number }> {
  const { html, resources } = await inFrame<CaptureChunk>('capture', tab.id).serialize();
  const addresses = new Map<string, string>();
  let missing = 0;
  const queue = resources.values();
  async function work(): Promise<void> {
    for (const resource of queue) {
      const data = await embedded(resource, tab).catch(() => undefined);
      if (!data) missing++;
      addresses.set(resource.mark, data ?? resource.url.replaceAll('&', '&amp;').replaceAll('"', '%22'));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const parts = html.split(/(vimana-\d+-\d+-\d+-)/).map((part) => addresses.get(part) ?? part);
  return { blob: new Blob(parts, { type: 'text/html' }), missing };
}
