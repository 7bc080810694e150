import { UserError } from '@/lib/core/i18n/errors';
import { type Remote, type Reply, replyTo, stub } from '@/lib/core/messaging/protocol';

/** A piece of a message's JSON. */
export interface Packet {
  text: string;
  more?: boolean;
}

type Message = { id: number } & ({ call: string; input: unknown } | { reply: Reply });

/** A browser ends a host that sends 1 MB at once, and a character can take six bytes of JSON. */
const PACKET_LENGTH = 150_000;

export function* packetsOf(text: string): Generator<Packet> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PACKET_LENGTH;
    // Chromium replaces half a surrogate pair.
    if (/[\ud800-\udbff]/.test(text[end - 1] ?? '')) end--;
    yield { text: text.slice(start, end), more: end < text.length };
  }
}

/** One end of a connection over which both sides call the other's methods, with messages of any size. */
export class Peer<Theirs> {
  readonly remote = stub<Remote<Theirs>>((name, input) => this.call(name, input));
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private lastId = 0;
  private received = '';
  private closedBy: Error | undefined;

  constructor(
    private readonly post: (packet: Packet) => void,
    private readonly methods: object,
  ) {}

  /** Throws on what is no packet, after which the connection is of no more use. */
  receive(packet: Packet): void {
    this.received += packet.text;
    if (packet.more) return;
    const message = JSON.parse(this.received) as Message;
    this.received = '';
    if ('call' in message) {
      void replyTo(() => this.serve(message.call, message.input)).then((reply) => this.send({ id: message.id, reply }));
      return;
    }
    const caller = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if ('error' in message.reply) caller?.reject(new UserError(message.reply.error));
    else caller?.resolve(message.reply.value);
  }

  /** Fails the calls that wait for an answer, and all later ones. */
  close(error: Error): void {
    this.closedBy ??= error;
    for (const caller of this.waiting.values()) caller.reject(error);
    this.waiting.clear();
  }

  private serve(name: string, input: unknown): unknown {
    if (!Object.hasOwn(this.methods, name)) throw new Error(`There is no method "${name}".`);
    return (this.methods as Record<string, (input: unknown) => unknown>)[name]?.(input);
  }

  private send(message: Message): void {
    if (!this.closedBy) for (const packet of packetsOf(JSON.stringify(message))) this.post(packet);
  }

  private call(name: string, input: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) throw this.closedBy;
      const id = ++this.lastId;
      this.waiting.set(id, { resolve, reject });
      this.send({ id, call: name, input });
    });
  }
}
