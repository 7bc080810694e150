import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/i18n/errors';
import { type Envelope, valueOf } from '@/lib/messaging/protocol';
import { inTurn } from '@/lib/messaging/timing';

const turn = inTurn();

/** Chromium's worker has no clipboard. A hidden document of ours has, and unlike a web page nobody can watch it. */
function offscreen(name: 'read' | 'write', input?: string): Promise<unknown> {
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
