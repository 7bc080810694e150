import type { Readable, Writable } from 'node:stream';
import { type Packet, RpcPeer } from '@/lib/integrations/companion/rpc-peer';

const HEADER_BYTES = 4;
const MAX_FRAME_BYTES = 1024 * 1024;

/**
 * Encodes a value as a frame of native messaging: the length of its JSON, then the JSON. The length is little-endian on
 * every platform that the supported browsers run on.
 */
export function encodeFrame(value: unknown): Buffer {
  const body = Buffer.from(JSON.stringify(value));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(body.length);
  return Buffer.concat([header, body]);
}

/**
 * Returns a function that takes bytes as they arrive, and returns the values of the frames that those bytes complete.
 * That function throws on an invalid frame.
 */
export function createFrameDecoder(): (bytes: Buffer) => unknown[] {
  let pending = Buffer.alloc(0);
  return (bytes) => {
    const values: unknown[] = [];
    pending = Buffer.concat([pending, bytes]);
    while (pending.length >= HEADER_BYTES) {
      const length = pending.readUInt32LE();
      if (length > MAX_FRAME_BYTES) throw new RangeError(`A frame of ${length} bytes is too long.`);
      if (pending.length < HEADER_BYTES + length) break;
      values.push(JSON.parse(pending.toString('utf8', HEADER_BYTES, HEADER_BYTES + length)));
      pending = pending.subarray(HEADER_BYTES + length);
    }
    return values;
  };
}

/** Creates a peer on a pair of streams. If invalid bytes arrive, the input stream is destroyed with the error. */
export function createStreamPeer<RemoteMethods>(
  input: Readable,
  output: Writable,
  methods: object,
): RpcPeer<RemoteMethods> {
  const peer = new RpcPeer<RemoteMethods>((packet) => void output.write(encodeFrame(packet)), methods);
  const decode = createFrameDecoder();
  input.on('data', (bytes: Buffer) => {
    try {
      for (const packet of decode(bytes)) peer.receive(packet as Packet);
    } catch (error) {
      input.destroy(error as Error);
    }
  });
  return peer;
}
