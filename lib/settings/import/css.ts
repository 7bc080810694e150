import { type ImportSession, refuseTranslation } from './session';

const COLOUR_DECLARATION =
  /^\s*(color|background[\w-]*|border-(color|radius)|(box|text)-shadow|opacity|text-transform)\s*:/i;

/** Returns the CSS on one line, without its comments or the markers of a here-document. */
export function flattenCss(text: string): string {
  return text
    .replace(/^<<\s*\w+\n(.*)\n.*$/s, '$1')
    .replace(/\/\*.*?(\*\/|$)/gs, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * Keeps only the declarations for colours, backgrounds, shadows and the like. Hint labels are placed by their size, so
 * another program's other declarations would misplace them.
 */
export function keepColourDeclarations(css: string, session: ImportSession): string {
  const declarations = css.split(';').filter((each) => each.trim());
  const kept = declarations.filter((each) => COLOUR_DECLARATION.test(each));
  if (kept.length < declarations.length) session.addNote('colours');
  return kept.join(';').trim() || refuseTranslation('coloursOnly');
}
