import '@/lib/catalog/declarations';
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readCatalog } from '@/build/catalog';
import { activeMappings } from '@/lib/core/config/mappings';
import { allOptions, builtinCommands } from '@/lib/core/ex/registry';
import { titleOfLine, titleOfMapping } from '@/lib/core/ex/titles';
import { messageName } from '@/lib/core/i18n/message-name';
import { useCatalog } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { compile } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { keyMatches } from '@/lib/help/manual/display';
import { buildHelpIndex } from '@/lib/help/manual/entries';

const URL = 'https://example.com/';
const english = readCatalog('locales/en');

describe.each(readdirSync('locales'))('in %s', (language) => {
  const catalog = readCatalog(`locales/${language}`);
  beforeAll(() => useCatalog(catalog));
  afterAll(() => useCatalog(english));
  /** A title is short, and has none of a description's notation. */
  const isFit = (title) => title.length <= (language === 'en' ? 60 : 80) && !/\[count\]|[:;!]/.test(title);

  test('every command has a title', () => {
    const untitled = builtinCommands().filter(({ name }) => {
      const title = catalog[`title.${name === '!' ? 'shell' : name}`];
      return !title || !isFit(title);
    });
    expect(untitled.map(({ name }) => name)).toEqual([]);
  });

  test('every switch has a title', () => {
    const untitled = allOptions().filter(({ name, type }) => type === 'boolean' && !catalog[`title.option.${name}`]);
    expect(untitled.map(({ name }) => name)).toEqual([]);
  });

  test.each(PRESET_NAMES)('every key of the preset %s has a title of its own', (preset) => {
    const { config } = compile(`preset ${preset}`);
    const untitled = activeMappings(config, '').flatMap((active) => {
      const { title, exact } = titleOfMapping(active, config);
      return exact && isFit(title) ? [] : `${active.mode} ${printKeys(active.lhs)}: ${title}`;
    });
    expect(untitled).toEqual([]);
  });
});

test('every title belongs to a command or an option, and all synonyms to a title', () => {
  const names = [
    ...builtinCommands().map(({ name }) => name),
    'shell',
    ...allOptions().map(({ name }) => `option.${name}`),
  ];
  const isOrphan = (key) =>
    key.startsWith('title.')
      ? !names.some((name) => `${key}.`.startsWith(`title.${name}.`))
      : key.startsWith('synonyms.') && !english[key.replace('synonyms', 'title')];
  expect(Object.keys(english).filter(isOrphan)).toEqual([]);
});

test('no two texts have the same name in the browser', () => {
  const names = Object.keys(english).map((key) => messageName(key).toLowerCase());
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test.each([
  ['tabm -1', 'Move the tab left', true],
  ['tabmove 7', 'Move the tab to a position', false],
  ['reload!', 'Reload the page without the cache', true],
  ['2,3reload', 'Reload the page', false],
  ['tab put', 'Open the copied address in a new tab', true],
  ['tab pointeropen link', 'Open the link, in a new tab', true],
  ['silent hint yank', "Copy a link's address", true],
  ['set nodarkmode', 'Turn dark mode off', true],
  ['set freeselect', 'Turn on copying on pages that block it', true],
  ['set darkmode!', 'Turn dark mode on or off', true],
  ['set homepage=a.test', 'Change the home page', false],
])('the title of :%s', (line, title, exact) => {
  expect(titleOfLine(line, compile('').config)).toMatchObject({ title, exact });
});

test('on a page, a switch is titled by what it would do there', () => {
  const { config } = compile('site example.com set darkmode');
  expect(titleOfLine('set darkmode!', config, URL).title).toBe('Turn dark mode off');
  expect(titleOfLine('set invdarkmode', config, 'https://other.test/').title).toBe('Turn dark mode on');
});

test.each([
  ['nnoremap s <Cmd>open a.test<CR>', 'Open an address or search the web (:open a.test)'],
  ['nnoremap -description=Mine s <Cmd>reload<CR>', 'Mine'],
  ['nnoremap s <Cmd>pin<CR><Cmd>tabnext<CR>', 'Pin or unpin the tab, then go to the next tab'],
  ['nnoremap s <Home>', '<Home>'],
  ['nnoremap s <Cmd>missing<CR>', '<Cmd>missing<CR>'],
  ['command -description=Mine reload echo 1\nnnoremap s <Cmd>reload<CR>', 'Mine'],
])("the title of a user's key: %s", (rc, title) => {
  expect(buildHelpIndex(compile(rc).config).keys.find(({ own }) => own).title).toBe(title);
});

test.each([
  ['copy', 'yy'],
  ['yank', 'yy'],
  ['refresh', 'r'],
  ['night', '<A-S-d>'],
])('a search of the keys for "%s" finds %s', (search, keys) => {
  const found = buildHelpIndex(compile('').config).keys.filter((key) => keyMatches(search, key));
  expect(found.map((key) => key.keys)).toContain(keys);
});
