/*
 * Page text must stay data in Ex lines and key sequences, through any number of expansions. All our syntax is ASCII,
 * so `protect` moves the text's ASCII into a private-use block where no parser sees it, and `reveal` moves it back
 * once an argument has been split off for good.
 */
const BLOCK = 0xf0000;

export function protect(text: string): string {
  return text.replace(/[\0-\x7f]/g, (character) => String.fromCodePoint(BLOCK + character.charCodeAt(0)));
}

export function reveal(text: string): string {
  if (!text.includes('\udb80')) return text;
  return text.replace(/\udb80[\udc00-\udc7f]/g, (pair) => String.fromCharCode(pair.charCodeAt(1) - 0xdc00));
}
