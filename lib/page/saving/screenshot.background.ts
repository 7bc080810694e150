import * as z from 'zod/mini';
import { checkedPath, pathFor } from '@/lib/browser/downloads/file-name';
import { saveBlob } from '@/lib/browser/downloads/save.background';
import { writeClipboardImage } from '@/lib/core/dispatch/clipboard.background';
import type { Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { type Picture, shootAll } from './camera.background';

const destination = z.partial(
  z.object({ clipboard: z.boolean(), file: z.string(), overwrite: z.boolean(), ask: z.boolean() }),
);
type Destination = z.output<typeof destination>;

async function deliver(canvas: OffscreenCanvas, { clipboard, file, ...how }: Destination, tab: Tab): Promise<string> {
  const { width, height } = canvas;
  const png = await canvas.convertToBlob();
  if (clipboard) return writeClipboardImage(png).then(() => t('hints.yankedImage', { width, height }));
  const filename = pathFor(checkedPath(file ?? ''), tab.title ?? '', ['png']);
  return t('screenshot.saved', { width, height, path: await saveBlob(png, { ...how, filename }, tab) });
}

export async function keep({ canvas, cut }: Picture, to: Destination, tab: Tab): Promise<Output> {
  const text = await deliver(canvas, to, tab);
  return cut ? { level: 'warning', text: t('screenshot.cut', { text }) } : text;
}

export const shootElement = message({
  name: 'screenshot.element',
  from: 'frames',
  input: destination,
  handle: async (to, sender) => keep(await shootAll(sender, 'element'), to, sender.tab),
});
