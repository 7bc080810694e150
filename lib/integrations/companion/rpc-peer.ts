import { UserError } from '@/lib/core/i18n/errors';
import { createRemoteProxy, type Remote, type Reply, replyTo } from '@/lib/core/messaging/protocol';

/** A piece of a message's JSON. */
export interface Packet {
  text: string;
  /** True if further packets of the same message follow. */
  more?: boolean;
}

type RpcMessage = { id: number } & ({ call: string; input: unknown } | { reply: Reply });

/** A browser kills a host that sends 1 MB at once, and one character can take six bytes of JSON. */
const MAX_PACKET_LENGTH = 150_000;

export function* splitIntoPackets(text: string): Generator<Packet> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + MAX_PACKET_LENGTH;
    // A surrogate pair must stay in one packet: Chromium replaces a lone surrogate with another character.
    if (/[\ud800-\udbff]/.test(text[end - 1] ?? '')) end--;
    yield { text: text.slice(start, end), more: end < text.length };
  }
}

/** One end of a connection over which both sides call the other's methods, with messages of any size. */
export class RpcPeer<RemoteMethods> {
  readonly remote = createRemoteProxy<Remote<RemoteMethods>>((name, input) => this.call(name, input));
  private readonly pendingCalls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private lastId = 0;
  private partialMessage = '';
  private closeError: Error | undefined;

  constructor(
    private readonly post: (packet: Packet) => void,
    private readonly methods: object,
  ) {}

  /** Throws if the packet is invalid, after which the connection cannot be used. */
  receive(packet: Packet): void {
    this.partialMessage += packet.text;
    if (packet.more) return;
    const message = JSON.parse(this.partialMessage) as RpcMessage;
    this.partialMessage = '';
    if ('call' in message) {
      void replyTo(() => this.callLocalMethod(message.call, message.input)).then((reply) =>
        this.send({ id: message.id, reply }),
      );
      return;
    }
    const pendingCall = this.pendingCalls.get(message.id);
    this.pendingCalls.delete(message.id);
    if ('error' in message.reply) pendingCall?.reject(new UserError(message.reply.error));
    else pendingCall?.resolve(message.reply.value);
  }

  /** Rejects the calls that are waiting for a reply, and all later calls. */
  close(error: Error): void {
    this.closeError ??= error;
    for (const pendingCall of this.pendingCalls.values()) pendingCall.reject(error);
    this.pendingCalls.clear();
  }

  private callLocalMethod(name: string, input: unknown): unknown {
    if (!Object.hasOwn(this.methods, name)) throw new Error(`There is no method "${name}".`);
    return (this.methods as Record<string, (input: unknown) => unknown>)[name]?.(input);
  }

  private send(message: RpcMessage): void {
    if (!this.closeError) for (const packet of splitIntoPackets(JSON.stringify(message))) this.post(packet);
  }

  private call(name: string, input: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.closeError) throw this.closeError;
      const id = ++this.lastId;
      this.pendingCalls.set(id, { resolve, reject });
      this.send({ id, call: name, input });
    });
  }
}
