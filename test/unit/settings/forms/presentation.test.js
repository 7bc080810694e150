import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { buildHelpIndex } from '@/lib/help/manual/entries';
import { buildSetLine, toggleItem } from '@/lib/settings/forms/set-line';
import { resolveHash } from '@/options/address';
import { createSearch } from '@/options/search/rank';
import { APPEARANCE_OPTIONS, choicesOf, GENERAL_OPTIONS, SLIDERS } from '@/options/settings/presentation';

const { options } = buildHelpIndex(compile('').config);

test('every choice has words, and is a value that its option takes', () => {
  for (const option of options) {
    for (const { value, label } of choicesOf(option)) {
      expect.soft(['', value], `${option.name}=${value}`).not.toContain(label);
      expect.soft(compile(buildSetLine(option.name, value, false)).problems).toEqual([]);
    }
  }
});

test('the featured options exist, and both ends of each slider are valid', () => {
  expect(options.map(({ name }) => name)).toEqual(expect.arrayContaining([...GENERAL_OPTIONS, ...APPEARANCE_OPTIONS]));
  for (const [name, { min, max }] of Object.entries(SLIDERS))
    expect(compile(`set ${name}=${min} ${name}=${max}`).problems).toEqual([]);
});

test("a check box keeps the order of the list's other items", () => {
  const toggled = (items, item) => toggleItem([...items], item, [...'tbhsS']).join('');
  expect([toggled('tbhsS', 'b'), toggled('thsS', 'b'), toggled('hb', 't'), toggled('hb', 's')]).toEqual([
    'thsS',
    'tbhsS',
    'thb',
    'hbs',
  ]);
});

test('an address names a section, a target in it, or a part', () => {
  const sections = [{ id: 'general' }, { id: 'data', parts: [{ id: 'sync' }] }];
  const resolved = ['', 'nonsense', 'data', 'sync', 'data/site:a.test/b'].map((hash) => {
    const { section, target } = resolveHash(sections, hash);
    return `${section.id} ${target}`;
  });
  expect(resolved).toEqual(['general ', 'general ', 'data ', 'data sync', 'data site:a.test/b']);
});

test('the search needs each word, prefers titles, and forgives slips', () => {
  const search = createSearch(
    [
      { title: 'Scroll distance', description: 'Not the theme' },
      { title: 'Theme', synonyms: 'dark', code: 'colorscheme' },
      { title: 'Go to the end', code: 'G $' },
    ].map((entry) => ({ ...entry, weight: 1 })),
  );
  const titles = (query) => search(query).map(({ title }) => title);
  expect(titles('theme')).toEqual(['Theme', 'Scroll distance']);
  expect(titles('the dark thmee')).toEqual(['Theme']);
  expect(titles('$')).toEqual(['Go to the end']);
  for (const query of ['dark distance', '(', '']) expect(titles(query)).toEqual([]);
});
