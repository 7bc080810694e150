/** Converts a text's key to a `browser.i18n` message name. Those names allow no dots, and ignore case. */
export function messageName(key: string): string {
  return key.replace(/\.|(?=[A-Z])/g, '_');
}
