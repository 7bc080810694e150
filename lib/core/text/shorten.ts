/** Shortens a text so that it can be quoted in a message. */
export function shortenForMessage(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77)}…` : text;
}
