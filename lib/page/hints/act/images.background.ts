import * as z from 'zod/mini';
import { requireLinkAllowed } from '@/lib/browser/navigation/open-link.background';
import { writeClipboardImage } from '@/lib/core/dispatch/clipboard.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { fetchPageResource } from '@/lib/page/resources/fetch-resource.background';

/** Copies an image to the clipboard. The image is converted to PNG, the only format that clipboards accept. */
export const yankImage = message({
  name: 'hints.yankImage',
  from: 'frames',
  input: z.string(),
  async handle(url, { tab }) {
    requireLinkAllowed(url, tab);
    const image = await fetchPageResource(url, tab)
      .then(({ blob }) => createImageBitmap(blob))
      .catch((error: unknown) => fail('hints.badImage', { cause: messageOf(error) }));
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    await writeClipboardImage(await canvas.convertToBlob());
    return t('hints.yankedImage', { width: image.width, height: image.height });
  },
});
