/** The name under which the browser keeps a text: it allows no dots. */
export function messageName(key: string): string {
  return key.replaceAll('.', '_');
}
