/** The name under which the browser keeps a text: it allows no dots, and cannot tell `s` from `S`. */
export function messageName(key: string): string {
  return key.replace(/\.|(?=[A-Z])/g, '_');
}
