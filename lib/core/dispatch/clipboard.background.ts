import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import { type Envelope, unwrapReply } from '@/lib/core/messaging/protocol';
import { createTaskQueue } from '@/lib/core/messaging/timing';

const enqueue = createTaskQueue();

/**
 * Chromium's worker has no clipboard access, so our offscreen document does the work. A web page could do it too, but
 * the page's scripts could watch.
 */
function callOffscreenDocument(name: 'read' | 'write' | 'writeImage', input?: string): Promise<unknown> {
  return enqueue(async () => {
    if (!(await browser.offscreen.hasDocument())) {
      await browser.offscreen.createDocument({
        url: '/clipboard.html',
        reasons: ['CLIPBOARD'],
        justification: 'Yank and paste',
      });
    }
    const envelope: Envelope = { to: 'clipboard', name, input };
    return unwrapReply(browser.runtime.sendMessage(envelope));
  });
}

const failClipboard = (error: unknown): never => fail('clipboard.failed', { cause: messageOf(error) });

export function readClipboard(): Promise<string> {
  return (
    import.meta.env.FIREFOX ? navigator.clipboard.readText() : (callOffscreenDocument('read') as Promise<string>)
  ).catch(failClipboard);
}

export async function writeClipboard(text: string): Promise<void> {
  await (import.meta.env.FIREFOX ? navigator.clipboard.writeText(text) : callOffscreenDocument('write', text)).catch(
    failClipboard,
  );
}

export async function writeClipboardImage(png: Blob): Promise<void> {
  if (import.meta.env.FIREFOX) {
    return navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]).catch(failClipboard);
  }
  // Messages carry only JSON.
  await callOffscreenDocument('writeImage', await dataUrlOf(png)).catch(failClipboard);
}
