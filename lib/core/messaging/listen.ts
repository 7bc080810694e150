import { browser } from 'wxt/browser';
import { type Envelope, replyTo } from './protocol';

type EnvelopeFor<To> = Extract<Envelope, { to: To }>;

/**
 * Answers the background's calls to one kind of receiver. `accept` returns the work to do, or nothing to leave the
 * message to another receiver.
 */
export function listen<To extends Envelope['to']>(
  to: To,
  accept: (call: EnvelopeFor<To>) => (() => unknown) | undefined,
): void {
  browser.runtime.onMessage.addListener((message: Envelope | undefined, sender, respond) => {
    // Messages from content scripts reach our own pages too. They have `sender.tab`, and are ignored.
    const work = message?.to === to && !sender.tab ? accept(message as EnvelopeFor<To>) : undefined;
    if (!work) return undefined;
    void replyTo(work).then(respond);
    return true;
  });
}
