/**
 * A script as the user must see it before they agree to it. Each line that the parser reads is a line of its own, and a
 * character that is invisible, or that reorders the text around it, is written as its number, as in `<202e>`.
 */
export function withHiddenCharactersShown(script: string): string {
  return script
    .replace(/\r\n?/g, '\n')
    .replace(
      /(?![\n\t])[\p{Cc}\p{Cf}\p{Co}\p{Zl}\p{Zp}]/gu,
      (character) => `<${character.codePointAt(0)?.toString(16).padStart(4, '0')}>`,
    );
}
