import type { Readable, Writable } from 'node:stream';
import { type Packet, Peer } from '@/lib/integrations/companion/peer';

const HEADER = 4;
const LARGEST = 1024 * 1024;

/** Native messaging's framing: JSON after its length, which is little-endian wherever these browsers run. */
export function encodeFrame(value: unknown): Buffer {
  const body = Buffer.from(JSON.stringify(value));
  const header = Buffer.alloc(HEADER);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/** Returns a function that takes bytes as they come, and gives the frames that they complete. It throws on bad ones. */
export function frameDecoder(): (bytes: Buffer) => unknown[] {
  let pending = Buffer.alloc(0);
  return (bytes) => {
    const values: unknown[] = [];
    pending = Buffer.concat([pending, bytes]);
    while (pending.length >= HEADER) {
      const length = pending.readUInt32LE();
      if (length > LARGEST) throw new RangeError(`A frame of ${length} bytes is too long.`);
      if (pending.length < HEADER + length) break;
      values.push(JSON.parse(pending.toString('utf8', HEADER, HEADER + length)));
      pending = pending.subarray(HEADER + length);
    }
    return values;
  };
}

/** A peer on a pair of streams. Bytes that make no sense destroy the input, with their error. */
export function streamPeer<Theirs>(input: Readable, output: Writable, methods: object): Peer<Theirs> {
  const peer = new Peer<Theirs>((packet) => void output.write(encodeFrame(packet)), methods);
  const decode = frameDecoder();
  input.on('data', (bytes: Buffer) => {
    try {
      for (const packet of decode(bytes)) peer.receive(packet as Packet);
    } catch (error) {
      input.destroy(error as Error);
    }
  });
  return peer;
}
