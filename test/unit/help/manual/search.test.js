import { describe, expect, onTestFinished, test } from 'vitest';
import { readCatalog } from '@/build/catalog';
import { manualPage, readManual } from '@/build/manual';
import '@/lib/catalog/declarations';
import { useCatalog } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { buildHelpIndex } from '@/lib/help/manual/entries';
import { markWords, shortenAroundMatch } from '@/lib/help/manual/excerpt';
import { HelpSearch } from '@/lib/help/manual/search';
import { helpActions, synonymsKey } from '@/lib/help/manual/search-entries';
import { Topics } from '@/lib/help/manual/topics';

function searchOf(rc = '', manual = readManual('docs')) {
  const { config } = compile(rc);
  return new HelpSearch(new Topics(buildHelpIndex(config), manual), helpActions(config));
}

const help = searchOf();
/** Each result as its Ex line or option, or else its topic. */
const found = (words, search = help) => search.search(words).results.map(({ entry }) => entry.code ?? entry.topic.tag);

describe("a newcomer's words", () => {
  // Where several results are named, each of them answers the question.
  test.each([
    ['copy link', ':hint yank'],
    ['copy url', ':yank'],
    ['close tab', ':tabclose'],
    ['reopen closed tab', ':undo'],
    ['how do I go back', ':back'],
    ['open link in new tab', ':hint tab', ':hint background'],
    ['click a button', ':hint'],
    ['switch tabs', ':buffer'],
    ['refresh', ':reload'],
    ['scroll to top', ':scroll top'],
    ['search in page', ':find'],
    ['add bookmark', ':bmark'],
    ['night mode', "'darkmode'", 'reading/dark-mode'],
    ['change theme', ':colorscheme', 'themes'],
    ['remap a key', ':map', 'changing-keys'],
    ['keyboard shortcuts', ':listkeys'],
    ['hint letters', "'hintchars'"],
    ['scroll speed', "'scrollstep'"],
    ['add search engine', ':searchengine'],
    ['disable on a site', "'enabled'"],
    ['keys not working', 'troubleshooting/no-key-works-on-a-page', 'getting-started/where-the-keys-do-not-work'],
    ['hints not showing', 'troubleshooting/a-link-or-button-gets-no-label'],
    ['import vimium settings', 'import'],
    ['config file', 'configuration'],
    ['record macro', ':record'],
    ['incognito', ':winopen -private', "'private'"],
    ['screnshot', ':screenshot'],
  ])('"%s" finds %s first', (words, ...answers) => expect(answers).toContain(found(words)[0]));

  test('work in Spanish too', () => {
    useCatalog(readCatalog('locales/es'));
    onTestFinished(() => useCatalog(readCatalog('locales/en')));
    const spanish = searchOf();
    expect(['cerrar pestaña', 'recetas'].map((words) => found(words, spanish)[0])).toEqual([':tabclose', 'recipes']);
  });
});

test("a table for another program's users comes late, unless the search names something that only it has", () => {
  expect(found('copy link').slice(0, 20).join()).not.toContain('coming-from');
  expect(found('scrollPageDown')[0]).toMatch(/^coming-from-/);
  expect(found('vieb')[0]).toBe('coming-from-vieb');
});

test('each text of synonyms belongs to a page or a heading of the manual', () => {
  const possible = readManual('docs').flatMap(({ passages }) => passages.map(synonymsKey));
  const declared = Object.keys(readCatalog('locales/en')).filter((key) => key.startsWith('manual.synonyms.'));
  expect(declared.filter((key) => !possible.includes(key))).toEqual([]);
});

test('names are found whole, by their start and by a part', () => {
  const tags = (text) => help.search(text).results.map(({ entry }) => entry.topic.tag);
  expect(tags(']]')[0]).toBe(']]');
  expect(tags('tm')[0]).toBe("'timeoutlen'");
  expect(tags("'hintm")).toEqual(["'hintmatching'", "'hintmode'"]);
  expect(tags('pointerpos')).toContain(':storepointerpos');
});

test("the user's own commands and keys are found by their descriptions", () => {
  const own = searchOf('command -desc "Water the plants" Water echo 1\nnmap -desc "Two steps" s 2j');
  expect([found('plants', own)[0], found('two steps', own)[0]]).toEqual([':Water', '2j']);
});

test.each(['', 'qqqzzz', '(((('])('"%s" finds nothing', (words) => {
  expect(found(words)).toEqual([]);
});

test('the excerpt is the sentence with the most words, and other forms of them are marked', () => {
  const page = manualPage('birds', '# Birds\n\nA kestrel is small. Kestrels hover over\nfields. Swifts hover too.');
  const { results, matchedWords } = searchOf('', [page]).search('hover kestrel');
  expect(results[0].excerpt).toBe('Kestrels hover over fields.');
  const marked = markWords(results[0].excerpt, matchedWords).filter((piece) => piece.marked);
  expect(marked.map(({ text }) => text)).toEqual(['Kestrels', 'hover']);
});

test('a long excerpt is cut around its first match', () => {
  const excerpt = shortenAroundMatch(`${'before '.repeat(99)}Kestrel${' after'.repeat(99)}`, new Set(['kestrel']));
  expect(excerpt).toMatch(/^… (before ){5,15}Kestrel( after){15,35} …$/);
});
