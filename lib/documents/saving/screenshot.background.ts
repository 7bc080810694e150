import * as z from 'zod/mini';
import { checkedPath, savePathFor } from '@/lib/browser/downloads/file-name';
import { saveBlob } from '@/lib/browser/downloads/save.background';
import { writeClipboardImage } from '@/lib/core/dispatch/clipboard.background';
import type { Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { captureWhole, type Screenshot } from './capture.background';

const destination = z.partial(
  z.object({ clipboard: z.boolean(), file: z.string(), overwrite: z.boolean(), ask: z.boolean() }),
);
type ScreenshotDestination = z.output<typeof destination>;

async function copyOrSave(
  canvas: OffscreenCanvas,
  { clipboard, file, ...saveOptions }: ScreenshotDestination,
  tab: Tab,
): Promise<string> {
  const { width, height } = canvas;
  const png = await canvas.convertToBlob();
  if (clipboard) return writeClipboardImage(png).then(() => t('hints.yankedImage', { width, height }));
  const filename = savePathFor(checkedPath(file ?? ''), tab.title ?? '', ['png']);
  return t('screenshot.saved', { width, height, path: await saveBlob(png, { ...saveOptions, filename }, tab) });
}

export async function saveScreenshot(
  { canvas, isTruncated }: Screenshot,
  to: ScreenshotDestination,
  tab: Tab,
): Promise<Output> {
  const text = await copyOrSave(canvas, to, tab);
  return isTruncated ? { level: 'warning', text: t('screenshot.cut', { text }) } : text;
}

export const captureElement = message({
  name: 'screenshot.element',
  from: 'frames',
  input: destination,
  handle: async (to, sender) => saveScreenshot(await captureWhole(sender, 'element'), to, sender.tab),
});
