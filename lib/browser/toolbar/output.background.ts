import { browser } from 'wxt/browser';
import { presentElseWith } from '@/lib/core/dispatch/log.background';
import { service } from '@/lib/core/messaging/message.background';
import { type Envelope, valueOf } from '@/lib/core/messaging/protocol';

/** Sends output that the page cannot show to the popup, if the popup is open. */
export const popupOutput = service(() =>
  presentElseWith(async (output) => {
    const envelope: Envelope = { to: 'popup', output };
    await valueOf(browser.runtime.sendMessage(envelope));
  }),
);
