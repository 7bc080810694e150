import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import { type Envelope, valueOf } from '@/lib/core/messaging/protocol';
import { inTurn } from '@/lib/core/messaging/timing';

const turn = inTurn();

/** Chromium's worker has no clipboard. A hidden document of ours has, and unlike a web page nobody can watch it. */
function offscreen(name: 'read' | 'write' | 'writeImage', input?: string): Promise<unknown> {
  return turn(async () => {
    if (!(await browser.offscreen.hasDocument())) {
      await browser.offscreen.createDocument({
        url: '/clipboard.html',
        reasons: ['CLIPBOARD'],
        justification: 'Yank and paste',
      });
    }
    const envelope: Envelope = { to: 'clipboard', name, input };
    return valueOf(browser.runtime.sendMessage(envelope));
  });
}

const unavailable = (error: unknown): never => fail('clipboard.failed', { cause: messageOf(error) });

export function readClipboard(): Promise<string> {
  return (import.meta.env.FIREFOX ? navigator.clipboard.readText() : (offscreen('read') as Promise<string>)).catch(
    unavailable,
  );
}

export async function writeClipboard(text: string): Promise<void> {
  await (import.meta.env.FIREFOX ? navigator.clipboard.writeText(text) : offscreen('write', text)).catch(unavailable);
}

export async function writeClipboardImage(png: Blob): Promise<void> {
  if (import.meta.env.FIREFOX) {
    return navigator.clipboard.write([new ClipboardItem({ [png.type]: png })]).catch(unavailable);
  }
  // Messages carry only JSON.
  await offscreen('writeImage', await dataUrlOf(png)).catch(unavailable);
}
