import { browser } from 'wxt/browser';
import { type Envelope, replyTo } from './protocol';

type For<To> = Extract<Envelope, { to: To }>;

/**
 * Answers the background's calls to one kind of receiver. `accept` returns the work to do, or nothing to leave the
 * message to another receiver.
 */
export function listen<To extends Envelope['to']>(
  to: To,
  accept: (call: For<To>) => (() => unknown) | undefined,
): void {
  browser.runtime.onMessage.addListener((message: Envelope | undefined, sender, respond) => {
    // What a content script sends reaches our own pages too, and carries its tab.
    const work = message?.to === to && !sender.tab ? accept(message as For<To>) : undefined;
    if (!work) return undefined;
    void replyTo(work).then(respond);
    return true;
  });
}
