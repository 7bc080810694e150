const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|system-ui|cursive|fantasy)$/i;

/** Whether the text is font names between commas, or is empty. */
export function isFontList(text: string): boolean {
  return (
    text === '' ||
    text.split(',').every((name) => /^[\p{L}\p{M}\p{N}_.+&-][\p{L}\p{M}\p{N}_.+& -]*$/u.test(name.trim()))
  );
}

/** Converts a list that `isFontList` accepts to CSS. Without quotes, a name such as "Source Sans 3" is invalid. */
export function cssFontFamily(list: string): string {
  const names = list.split(',').map((name) => name.trim());
  return names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`)).join(', ');
}
