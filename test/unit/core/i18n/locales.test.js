import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCatalog } from '@/build/catalog';

// The Chrome Web Store refuses a package with a longer description in any language.
const DESCRIPTION_LIMIT = 132;

const english = readCatalog('locales/en');
const languages = readdirSync('locales');

const placeholdersIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test.each(languages)('the store description fits in %s', (language) => {
  expect(readCatalog(`locales/${language}`)['extension.description'].length).toBeLessThanOrEqual(DESCRIPTION_LIMIT);
});

describe.each(languages.filter((language) => language !== 'en'))('locales/%s', (language) => {
  const catalog = readCatalog(`locales/${language}`);

  test("has exactly English's keys", () => {
    const missing = Object.keys(english).filter((key) => !catalog[key]);
    const extra = Object.keys(catalog).filter((key) => !(key in english));
    expect({ missing, extra }).toEqual({ missing: [], extra: [] });
  });

  test("has English's placeholders in each text", () => {
    for (const key of Object.keys(catalog).filter((key) => key in english)) {
      expect.soft(placeholdersIn(catalog[key]), key).toEqual(placeholdersIn(english[key]));
    }
  });
});
