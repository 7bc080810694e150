import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { Examples } from '../lib/help/manual/examples';
import { EXAMPLES_SOURCE } from './catalog';

/** The examples of the commands, for each language of `locales/`. */
export function readExamples(locales: string): Record<string, Examples> {
  const read = (language: string): Examples =>
    parse(readFileSync(join(locales, language, EXAMPLES_SOURCE), 'utf8')) as Examples;
  return Object.fromEntries(readdirSync(locales).map((language) => [language, read(language)]));
}
