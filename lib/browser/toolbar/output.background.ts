import { browser } from 'wxt/browser';
import { setFallbackPresenter } from '@/lib/core/dispatch/log.background';
import { service } from '@/lib/core/messaging/message.background';
import { type Envelope, unwrapReply } from '@/lib/core/messaging/protocol';

/** Sends output that the page cannot show to the popup, if the popup is open. */
export const popupOutput = service(() =>
  setFallbackPresenter(async (output) => {
    const envelope: Envelope = { to: 'popup', output };
    await unwrapReply(browser.runtime.sendMessage(envelope));
  }),
);
