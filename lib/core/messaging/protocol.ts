import type { Listing, Notice } from '@/lib/core/ex/output';
import { messageOf, UserError } from '@/lib/core/i18n/errors';

/** Every message is a call of one method on one receiver. */
export type Envelope =
  | { to: 'background'; name: string; input: unknown }
  | { to: 'frame'; chunk: string; name: string; input: unknown; caller?: number; route?: number }
  | { to: 'overlay'; token: string; name: string; input: unknown; caller?: number }
  | { to: 'theme' }
  | { to: 'editor'; name: 'isShown' | 'save' }
  | { to: 'popup'; output: Notice | Listing }
  | { to: 'clipboard'; name: string; input: unknown };

export type Reply = { value?: unknown } | { error: string };

/** The receiver does not exist, or it went away before it answered. */
export class Unreachable extends Error {}

export async function replyTo(call: () => unknown): Promise<Reply> {
  try {
    return { value: await call() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export async function unwrapReply(sent: Promise<unknown>): Promise<unknown> {
  const reply = (await sent.catch((error: unknown) => {
    throw new Unreachable(messageOf(error));
  })) as Reply | undefined;
  if (!reply) throw new Unreachable('No reply');
  if ('error' in reply) throw new UserError(reply.error);
  return reply.value;
}

/** A receiver's methods as its callers see them: each takes at most one argument, and returns a promise. */
export type Remote<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...input: Args extends [] ? [] : [input: Args[0]]) => Promise<Awaited<Result>>
    : never;
};

/** The same methods, called in many frames at once. Frames that fail or do not answer are left out. */
export type RemoteEverywhere<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...input: Args extends [] ? [] : [input: Args[0]]) => Promise<{ frameId: number; value: Awaited<Result> }[]>
    : never;
};

/** An object whose every method is a call to `invoke`. */
export function createRemoteProxy<Shape>(invoke: (name: string, input: unknown) => Promise<unknown>): Shape {
  // `then` is undefined so that the proxy is not taken for a promise when an async function returns it.
  const get = (_: object, name: string): unknown =>
    name === 'then' ? undefined : (input: unknown) => invoke(name, input);
  return new Proxy({}, { get }) as Shape;
}
