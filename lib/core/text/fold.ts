/** Letters that Unicode does not decompose, with what people type for them. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŧ: 't',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
};
const HAS_PLAIN_FORM = new RegExp(`[${Object.keys(PLAIN_FORMS).join('')}]`, 'g');
const NOT_ASCII = /[^\0-\x7f]/;
// Not every combining mark: Indic vowel signs and the Japanese voicing marks make different letters.
// eslint-disable-next-line no-misleading-character-class -- each mark is meant to match by itself
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u0655\u1ab0-\u1aff\u1dc0-\u1dff]/g;
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;

/**
 * The text without case, accents, ligatures and soft hyphens, for comparing with what a user types.
 * Its length may change, but folding character by character gives the same result, so offsets can be mapped.
 */
export function foldForSearch(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INVISIBLE, '')
    .replace(HAS_PLAIN_FORM, (letter) => PLAIN_FORMS[letter] ?? letter);
}
