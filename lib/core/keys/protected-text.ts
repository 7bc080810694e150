/*
 * Page text must stay data in Ex lines and key sequences, through any number of expansions. All our syntax is ASCII, so
 * `protectText` moves the text's ASCII characters into a Unicode private-use block, which no parser treats as syntax.
 * `unprotectText` moves them back once the argument that contains them will not be parsed again.
 */
const PRIVATE_USE_START = 0xf0000;

export function protectText(text: string): string {
  return text.replace(/[\0-\x7f]/g, (character) => String.fromCodePoint(PRIVATE_USE_START + character.charCodeAt(0)));
}

export function unprotectText(text: string): string {
  if (!text.includes('\udb80')) return text;
  return text.replace(/\udb80[\udc00-\udc7f]/g, (pair) => String.fromCharCode(pair.charCodeAt(1) - 0xdc00));
}
