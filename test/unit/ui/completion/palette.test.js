import '@/lib/catalog/declarations';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readCatalog } from '@/build/catalog';
import { useCatalog } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { EVERYDAY_LINES, EXTRA_LINES, INCOMPLETE_LINES } from '@/lib/ui/completion/action-traits';
import { completeLine } from '@/lib/ui/completion/complete-line';
import { describeEnter } from '@/lib/ui/completion/enter-hint.background';
import { planEnter } from '@/lib/ui/completion/enter.background';
import { Palette, paletteFor } from '@/lib/ui/completion/palette';
import { withPhraseRows } from '@/lib/ui/completion/phrase-rows';
import { storageArea } from '../../core/storage/fake-storage.js';
import { PHRASES } from './phrases.js';

const TABS = ['Apple', 'Other', 'Pear', 'Plum'].map((title, index) => ({
  ...{ id: index + 1, windowId: 1, index, title, url: `https://site${index}.test/` },
  ...{ active: index === 0, pinned: index === 3, incognito: false },
}));
Object.assign(globalThis.chrome, {
  tabs: { query: async () => TABS, get: async (id) => TABS[id - 1] },
  runtime: { getURL: (path) => `chrome-extension://id${path}` },
  sessions: { getRecentlyClosed: async () => [] },
  storage: { local: storageArea(), session: storageArea() },
});

// Node 20 lacks this.
Map.groupBy ??= (items, keyOf) =>
  items.reduce((groups, item) => groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]), new Map());

function contextFor(rc = '') {
  const { config } = compile(rc);
  const [tab] = TABS;
  return {
    config,
    tab,
    caseRule: 'smart',
    opening: 1,
    signal: new AbortController().signal,
    palette: new Palette(config, tab.url),
  };
}

const defaults = contextFor();

/** The rows that the command line lists, as the worker makes them. */
async function rowsFor(line, context = defaults) {
  return withPhraseRows(await completeLine(line, context), line, context.palette).items;
}
const linesFor = async (line, context) =>
  (await rowsFor(line, context)).map(({ description }) => description?.slice(1));

test('no action is listed twice, also after a prefix or when its line needs more text', async () => {
  for (const phrase of [...PHRASES.map(([first]) => first), 'tab numbers', 'copy table', 'tab help', 'silent dark']) {
    const lines = (await linesFor(phrase)).filter(Boolean);
    expect([phrase, ...lines]).toEqual([phrase, ...new Set(lines)]);
  }
  expect((await rowsFor('tab numbers'))[0].value).toBe('set tabnumbers');
});

test("of 60 newcomer's phrases, the right action is first for 50 and among the first three for all", async () => {
  const places = [];
  for (const [phrase, ...right] of PHRASES)
    places.push([phrase, (await linesFor(phrase)).findIndex((line) => right.includes(line))]);
  expect(places).toHaveLength(60);
  expect(places.filter(([, place]) => place < 0 || place > 2)).toEqual([]);
  expect(places.filter(([, place]) => place === 0).length).toBeGreaterThanOrEqual(50);
});

test.each([
  ['bookmark', 'bmark'],
  ['bookmarks', 'bmarks'],
  ['full screen', 'fullscreen'],
  ['tabs other close', 'tabonly'],
  ['url yank', 'yank'],
  ['screen shot', 'screenshot'],
  ['newtab', 'tabnew'],
  ['Dark Mode', 'set darkmode'],
  ['dark mode off', 'set nodarkmode'],
])('"%s" lists :%s first', async (phrase, line) => {
  expect((await linesFor(phrase))[0]).toBe(line);
});

test('a row has the title, the Ex line and the keys, and a switch says what it would do', async () => {
  const row = { label: 'Turn dark mode on', description: ':set darkmode', keys: ['<A-S-d>'], icon: 'command' };
  expect((await rowsFor('dark'))[0]).toMatchObject(row);
  expect((await rowsFor('dark', contextFor('set darkmode')))[0]).toMatchObject({
    label: 'Turn dark mode off',
    value: 'set nodarkmode',
    keys: ['<A-S-d>'],
  });
});

test("names complete as in Vim: the abbreviation's command, and then the others in order", async () => {
  const values = async (line) => (await rowsFor(line)).map(({ value }) => value);
  expect((await values('tabo')).slice(0, 2)).toEqual(['tabonly', 'tabopen']);
  expect((await values('ma')).slice(0, 4)).toEqual(['mark', 'macro', 'macros', 'mainframe']);
  expect((await values('down'))[0]).toBe('downloads');
  expect(await values('silent setg')).toEqual(['setglobal']);
});

test("an argument's best completion stays first, and actions replace the whole line", async () => {
  const [tab, action] = await rowsFor('close other');
  expect(tab).toMatchObject({ icon: 'tab', value: 'close 2' });
  expect(action.value).toBe('tabonly');
});

test.each(['buffer new', 'pick tabs '])('the list of :%s has no actions in it', async (line) => {
  expect((await rowsFor(line)).filter(({ icon }) => icon === 'command')).toEqual([]);
});

test('an empty line lists recent lines once each, then everyday actions, then every command', async () => {
  const history = ['echo 1', 'tabonly', 'nonsense', 'tabo', 're'];
  const lines = await linesFor('', { ...defaults, history });
  expect(lines.slice(0, 5)).toEqual(['reload', 'tabonly', 'echo 1', 'open', 'buffer']);
  expect(lines.filter((line) => line === 'reload')).toHaveLength(1);
  expect(lines).toContain('abclear');
});

test("the user's own commands and keys are found by their descriptions", async () => {
  const context = contextFor(
    "command -description='Water the plants' Water echo 1\nnnoremap -description='Feed the cat' s <Cmd>echo 2<CR>",
  );
  expect((await linesFor('plants', context))[0]).toBe('Water');
  expect((await rowsFor('cat feed', context))[0]).toMatchObject({ value: 'echo 2', keys: ['s'] });
  expect(await planEnter('plants', context)).toMatchObject({ kind: 'ask' });
});

test('Spanish words find actions, with or without accents', async () => {
  useCatalog(readCatalog('locales/es'));
  onTestFinished(() => useCatalog(readCatalog('locales/en')));
  const context = contextFor();
  const phrases = ['cerrar otras pestanas', 'oscuro', 'copiar url', 'nueva pestaña', 'borrar historial'];
  const found = await Promise.all(phrases.map(async (phrase) => (await linesFor(phrase, context))[0]));
  expect(found).toEqual(['tabonly', 'set darkmode', 'yank', 'tabnew', 'sanitize history']);
});

test.each(['en', 'es'])("Enter runs the words of the tutorial's last step, in %s", async (language) => {
  const catalog = readCatalog(`locales/${language}`);
  useCatalog(catalog);
  onTestFinished(() => useCatalog(readCatalog('locales/en')));
  const words = catalog['tutorial.command.text'].split('*')[1];
  expect(await planEnter(words, contextFor())).toMatchObject({ kind: 'take', action: { line: 'scroll top' } });
});

describe('the traits of actions', () => {
  const actions = defaults.palette.actions;

  test('name only actions that exist', () => {
    const lines = [...EVERYDAY_LINES, ...EXTRA_LINES, ...INCOMPLETE_LINES];
    expect(lines.filter((line) => !actions.has(line.replace(/^(set \w+)!$/, '$1')))).toEqual([]);
  });

  test('make the palette ask before each action whose title says that it closes or deletes', () => {
    const unguarded = [...actions.values()].filter(
      ({ title, needsConfirmation }) =>
        /^(Close|Delete|Remove|Clear|Quit|Drop|Forget)\b/.test(title) && !needsConfirmation,
    );
    expect(unguarded.map(({ line }) => line)).toEqual([]);
  });
});

test.each([
  ['close other', 'Enter: Close the tab → "Other"'],
  ['silent close 3', 'Enter: Close the tab → "Pear"'],
  ['tabonly', 'Enter: Close the other tabs → 2 tabs: "Other", "Pear"'],
  ['tabonly!', 'Enter: Close the other tabs → 3 tabs: "Other", "Pear", "Plum"'],
  ['lclose', 'Enter: Close the tabs to the left → no tab'],
  ['2,3reload', 'Enter: Reload the page → 2 tabs: "Other", "Pear"'],
  ['g/^P/mute', 'Enter: Mute or unmute the tab → 2 tabs: "Pear", "Plum"'],
  ['b pea', 'Enter: Switch to a tab → "Pear"'],
  ['tabdo reload', 'Enter: Reload all tabs → 4 tabs: "Apple", "Other", "Pear", "Plum"'],
  ['pin | tabnext', 'Enter: Pin or unpin the tab, then go to the next tab'],
  ['copy url', "Enter: Copy the page's address (:yank)"],
  ['tab next', 'Enter: Go to the next tab (:tabnext)'],
  ['scroll halfd', 'Enter: Scroll down half a page (:scroll halfdown)'],
  ['switch tab', 'Enter: Switch to a tab, with :buffer to go on typing'],
  ['kill others', 'Enter asks first: Close the other tabs (:tabonly) → 2 tabs: "Other", "Pear"'],
  ['close other tabs', /^No tab matches "other tabs"\. Enter asks first: Close the other tabs/],
  ['set dark mode', /^Unknown option "dark"\..* Enter asks first: Turn dark mode on/],
  ['close banana', 'No tab matches "banana".'],
  ['9close', 'There is no tab 9; this window has 4.'],
  ['set scrolstep=3', 'Unknown option "scrolstep". Did you mean "scrollstep"?'],
  ['mark', ':mark needs the argument "name".'],
  ['mark ', 'Enter: Mark this place, with :mark to go on typing'],
  ['other', /^Enter asks first/],
  ['email', /^Unknown command/],
  ['quickmarks', 'Enter: Show the quickmarks (:qmarks)'],
  ['banana', 'Unknown command "banana".'],
  ['dark banana', /^Unknown command "dark"/],
  ['dark | echo 1', /^Unknown command "dark"/],
  ['tabopne x', 'Unknown command "tabopne". Did you mean "tabopen"?'],
])('the footer for :%s', async (line, hint) => {
  expect(await describeEnter(line, defaults)).toEqual(typeof hint === 'string' ? hint : expect.stringMatching(hint));
});

test('a palette is reused until the configuration or the site rules in effect change', () => {
  const { config } = compile('site dark.test set darkmode');
  const first = paletteFor(config, 'https://a.test/');
  expect(paletteFor(config.clone(), 'https://b.test/')).toBe(first);
  const onDarkSite = paletteFor(config, 'https://dark.test/');
  expect(onDarkSite.search('dark', 'smart')[0].action.line).toBe('set nodarkmode');
  expect(paletteFor(compile('').config, 'https://dark.test/')).not.toBe(onDarkSite);
});

test.each([
  ['tab goqmark', 'tab goqmark '],
  ['mark', 'mark '],
  ['bmark -folder=', 'bmark -folder='],
  ['tabmove -1', undefined],
  ['tab put', undefined],
])('the text that :%s opens the line with is %s', (line, text) => {
  expect(defaults.palette.actions.get(line).textToComplete).toBe(text);
});

test('describing a :set changes no option', async () => {
  await describeEnter('set darkmode', defaults);
  expect(defaults.config.hasWrites).toBe(false);
});

test("an ambiguous start of the user's commands stays an error", async () => {
  const context = contextFor('command Zebra echo 1\ncommand Zebu echo 2');
  expect(await planEnter('Zeb', context)).toMatchObject({ kind: 'fail', error: expect.stringContaining('any of') });
});
