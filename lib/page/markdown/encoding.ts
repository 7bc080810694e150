/**
 * Browsers read a text that declares no encoding as one of single bytes, although Markdown is nearly always UTF-8.
 * Gives the text as UTF-8 if its bytes are valid as that.
 */
export function rereadAsUtf8(text: string, encoding: string): string {
  if (!/^(windows|iso-8859)-/i.test(encoding)) return text;
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const byteOf = new Map([...characters].map((character, byte) => [character, byte]));
  try {
    // No UTF-8 has the byte 0xff.
    const bytes = Uint8Array.from(text, (character) => byteOf.get(character) ?? 0xff);
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}
