/**
 * Decodes a text again as UTF-8 if its bytes are valid UTF-8. Without this, non-ASCII characters are garbled: browsers
 * read a text that declares no encoding in a single-byte encoding, although Markdown is nearly always UTF-8.
 */
export function rereadAsUtf8(text: string, encoding: string): string {
  if (!/^(windows|iso-8859)-/i.test(encoding)) return text;
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const byteOf = new Map([...characters].map((character, byte) => [character, byte]));
  try {
    // A character with no byte in this encoding becomes 0xff, which is never valid in UTF-8, so decoding fails.
    const bytes = Uint8Array.from(text, (character) => byteOf.get(character) ?? 0xff);
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}
