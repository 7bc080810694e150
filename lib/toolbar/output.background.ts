import { browser } from 'wxt/browser';
import { presentElseWith } from '@/lib/ex/log.background';
import { service } from '@/lib/messaging/message.background';
import { type Envelope, valueOf } from '@/lib/messaging/protocol';

/** What the page cannot show goes to the popup, if that is open. */
export const popupOutput = service(() =>
  presentElseWith(async (output) => {
    const envelope: Envelope = { to: 'popup', output };
    await valueOf(browser.runtime.sendMessage(envelope));
  }),
);
