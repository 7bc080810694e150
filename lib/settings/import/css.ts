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

const MAX_VARIABLE_LENGTH = 500;

/** Writes the value of each custom property of a style sheet where it is used. Of two definitions, the first counts. */
export function inlineVariables(css: string): string {
  const values = new Map<string, string>();
  const fill = (text: string): string =>
    text.replace(/var\( ?(--[\w-]+) ?(?:,[^()]*)?\)/g, (whole, name: string) => values.get(name) ?? whole);
  for (const [, name = '', written = ''] of css.matchAll(/[{;] ?(--[\w-]+) ?:([^;{}]*)/g)) {
    const value = fill(written).trim();
    if (value && value.length <= MAX_VARIABLE_LENGTH && !values.has(name)) values.set(name, value);
  }
  return fill(css);
}

/**
 * Keeps only the declarations for colours, backgrounds, shadows and the like. Hint labels are placed by their size, so
 * another program's other declarations would misplace them.
 */
export function keepColourDeclarations(css: string, session: ImportSession): string {
  const declarations = css.split(';').filter((each) => each.trim());
  const colours = declarations.filter((each) => COLOUR_DECLARATION.test(each));
  if (colours.length < declarations.length) session.addNote('colours');
  // A variable that is not defined here would make the label transparent.
  const kept = colours.filter((each) => !/var\( ?--[\w-]+ ?\)/.test(each));
  if (kept.length < colours.length) session.addNote('cssVariables');
  return kept.join(';').trim() || refuseTranslation(colours.length > 0 ? 'css' : 'coloursOnly');
}
