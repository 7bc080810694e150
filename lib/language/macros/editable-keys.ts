import { protectText } from '@/lib/core/keys/protected-text';

/*
 * The command line holds one line, and turns a line break in page text into a space. So a macro's line breaks are
 * written there as Vim writes any character: `<Char-10>`.
 */

export function toEditableKeys(keys: string): string {
  return keys
    .replace(/<(?=Char-1[03]>)/g, '<lt>')
    .replace(/[\r\n]/g, '<CR>')
    .replaceAll(protectText('\n'), '<Char-10>')
    .replaceAll(protectText('\r'), '<Char-13>');
}

export function fromEditableKeys(text: string): string {
  return text.replace(/<Char-(1[03])>/g, (_, code: string) => protectText(String.fromCharCode(Number(code))));
}
