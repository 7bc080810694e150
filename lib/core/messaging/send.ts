import { browser } from 'wxt/browser';
import type { AnyMessage, InputOf, OutputOf } from './message.background';
import { type Envelope, Unreachable, unwrapReply } from './protocol';

/** Calls a message of the background: `send<typeof saveRc>('rc.save', { text })`. */
export async function send<M extends AnyMessage>(name: M['name'], input: InputOf<M>): Promise<OutputOf<M>> {
  const envelope: Envelope = { to: 'background', name, input };
  // After an update of the extension, `sendMessage` throws at once. `async` turns that into a rejection.
  return (await unwrapReply(browser.runtime.sendMessage(envelope))) as OutputOf<M>;
}

/** Like `send`, but tries again when the worker stops before it answers. The message must be safe to repeat. */
export async function sendWithRetry<M extends AnyMessage>(name: M['name'], input: InputOf<M>): Promise<OutputOf<M>> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send<M>(name, input);
    } catch (error) {
      if (!(error instanceof Unreachable) || attempt === 5) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40 * attempt));
    }
  }
}

/** Like `send`, but ignores the answer and any error. */
export function sendAndForget<M extends AnyMessage>(name: M['name'], input: InputOf<M>): void {
  send<M>(name, input).catch(() => undefined);
}
