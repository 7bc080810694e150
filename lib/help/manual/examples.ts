/** The file into which the build packs each language's `examples.yml`. Only the help page fetches it. */
export const EXAMPLES_FILE = 'examples.json';

/** For each command's name, its example lines, each with what it does. */
export type Examples = Record<string, Record<string, string>>;

/** Chooses a language as the browser does for the other texts: `pt_BR`, then `pt`, then English. */
export function examplesIn(languageTag: string, byLanguage: Record<string, Examples>): Examples {
  const locale = languageTag.replace('-', '_');
  return byLanguage[locale] ?? byLanguage[locale.replace(/_.*/, '')] ?? byLanguage.en ?? {};
}
