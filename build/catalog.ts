import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/** The one file of a language that is not part of its catalog. Every script that shows a text loads the whole catalog. */
export const EXAMPLES_SOURCE = 'examples.yml';

/** Reads all texts of one language by merging the files of `locales/<language>/`. */
export function readCatalog(folder: string): Record<string, string> {
  const catalog: Record<string, string> = {};
  for (const file of readdirSync(folder).sort()) {
    if (file === EXAMPLES_SOURCE) continue;
    const entries = parse(readFileSync(join(folder, file), 'utf8')) as Record<string, unknown>;
    for (const [key, text] of Object.entries(entries)) {
      if (!/^\w+(\.\w+)*$/.test(key)) throw new Error(`${file}: "${key}" may hold only letters, digits and dots.`);
      if (typeof text !== 'string') throw new Error(`${file}: "${key}" is not a text. Put it in quotes.`);
      if (key in catalog) throw new Error(`${file}: "${key}" is defined twice.`);
      catalog[key] = text.trim();
    }
  }
  return catalog;
}
