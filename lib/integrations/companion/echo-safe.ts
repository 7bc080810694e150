import { protectText, unprotectText } from '@/lib/core/keys/protected-text';

/*
 * What the program of `:shellex` prints is run, and the program may print the page text that it was given. So that text
 * reaches it without the characters that can end a command or a quoted argument. The backslash is one of them, because
 * some shells' `echo` turns `\n` into a line break.
 */
const EX_SYNTAX = /[|\\"'<\r\n]/g;

const percentEncode = (text: string): string =>
  text.replace(EX_SYNTAX, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

/** An address stays usable. Other text gets protected characters, which become the real ones again when Ex reads them. */
export function echoSafeVariables(env: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env).map(([name, value]) => [
      name,
      name === 'VIMANA_URL' ? percentEncode(value) : value.replace(EX_SYNTAX, protectText),
    ]),
  );
}

/** The host reveals the page text in a line, so protected characters would not reach the program as such. */
export function echoSafeLine(line: string): string {
  return line.replace(/[\u{f0000}-\u{f007f}]+/gu, (text) => protectText(percentEncode(unprotectText(text))));
}
