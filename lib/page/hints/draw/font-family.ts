const GENERIC_FAMILY = /^(?:serif|sans-serif|monospace|system-ui|cursive|fantasy)$/i;

/** Whether the text is font names between commas, or is empty. */
export function isFontList(text: string): boolean {
  return (
    text === '' ||
    text.split(',').every((name) => /^[\p{L}\p{M}\p{N}_.+&-][\p{L}\p{M}\p{N}_.+& -]*$/u.test(name.trim()))
  );
}

/** Converts a list that `isFontList` accepts to CSS, with `fallback` for when none of its fonts is installed. */
export function cssFontFamily(list: string, fallback: string): string {
  const names = list.split(',').map((name) => name.trim());
  // Without quotes, a name such as "Source Sans 3" is invalid.
  const css = names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`)).join(', ');
  // With a fallback, sans-serif can come out as the fallback: Chromium skips a generic family whose usual font is missing.
  return names.some((name) => GENERIC_FAMILY.test(name)) ? css : `${css}, ${fallback}`;
}
