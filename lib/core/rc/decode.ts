import { fail } from '@/lib/core/i18n/errors';

function detectEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Ex text starts with ASCII, so a zero byte identifies UTF-16 even without a byte order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Decodes a user's file. The encoding comes from its byte order mark, else from `contentType`, else is UTF-8. */
export function decodeText(bytes: Uint8Array, contentType = ''): string {
  const encoding = detectEncoding(bytes) ?? /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder().decode(bytes).split('\n');
    return fail('source.encoding', { encoding, line: lines.findIndex((line) => line.includes('\ufffd')) + 1 || 1 });
  }
}
