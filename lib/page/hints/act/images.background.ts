import * as z from 'zod/mini';
import { checkReachable } from '@/lib/browser/navigation/open-link.background';
import { writeClipboardImage } from '@/lib/core/dispatch/clipboard.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';

const PATIENCE = 20_000;

/** Fetches a part of a page again. */
export async function fetchFor(url: string, incognito: boolean): Promise<Response> {
  // The worker's cookies and cache are those of the normal windows.
  const privately = { credentials: 'omit', cache: 'no-store' } as const;
  const response = await fetch(url, {
    signal: AbortSignal.timeout(PATIENCE),
    ...(incognito ? privately : { credentials: 'include' }),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

/** Clipboards take PNG only. */
export const yankImage = message({
  name: 'hints.yankImage',
  from: 'frames',
  input: z.string(),
  async handle(url, { tab }) {
    checkReachable(url, tab);
    const image = await fetchFor(url, tab.incognito)
      .then(async (response) => createImageBitmap(await response.blob()))
      .catch((error: unknown) => fail('hints.badImage', { cause: messageOf(error) }));
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    await writeClipboardImage(await canvas.convertToBlob());
    return t('hints.yankedImage', { width: image.width, height: image.height });
  },
});
