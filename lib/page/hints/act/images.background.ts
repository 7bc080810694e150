import * as z from 'zod/mini';
import { requireLinkAllowed } from '@/lib/browser/navigation/open-link.background';
import { writeClipboardImage } from '@/lib/core/dispatch/clipboard.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';

const FETCH_TIMEOUT_MS = 20_000;

/** Fetches a resource of a page, such as an image, from the background. */
export async function fetchPageResource(url: string, incognito: boolean): Promise<Response> {
  // The worker's cookies and cache belong to the normal windows, so a request for a private window must use neither.
  const privateOptions = { credentials: 'omit', cache: 'no-store' } as const;
  const response = await fetch(url, {
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
    ...(incognito ? privateOptions : { credentials: 'include' }),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

/** Copies an image to the clipboard. The image is converted to PNG, the only format that clipboards accept. */
export const yankImage = message({
  name: 'hints.yankImage',
  from: 'frames',
  input: z.string(),
  async handle(url, { tab }) {
    requireLinkAllowed(url, tab);
    const image = await fetchPageResource(url, tab.incognito)
      .then(async (response) => createImageBitmap(await response.blob()))
      .catch((error: unknown) => fail('hints.badImage', { cause: messageOf(error) }));
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    await writeClipboardImage(await canvas.convertToBlob());
    return t('hints.yankedImage', { width: image.width, height: image.height });
  },
});
