import type { Completion } from '@/lib/core/ex/completer';
import { allSynonyms, searchWordsOf } from '@/lib/core/text/same-words';
import { parseQueryWords } from '@/lib/core/text/words';
import type { PaletteAction } from './actions';
import type { LineCompletions } from './complete-line';
import { isPhrase, type Palette, toActionRow } from './palette';

/** How many actions go ahead of an argument's pages or tabs, the best of which stays first. */
const MAX_LEADING_ACTIONS = 2;

const showsSameAction = (a: Completion, b: Completion): boolean => a.description === b.description;

/**
 * Adds the actions that a whole line of several words finds. The first word may happen to be a command, as in "close
 * other tabs", and `found` then has the completions of its argument.
 */
export function withPhraseRows(found: LineCompletions, line: string, palette: Palette): LineCompletions {
  const start = line.search(/[^\s:]/);
  const phrase = line.slice(start);
  if (start < 0 || !phrase.includes(' ') || !isPhrase(phrase)) return found;
  // A command's name and a space is the usual way to ask for its arguments.
  if (found.command && !phrase.trim().includes(' ')) return found;

  // The picker's rows are all of one list.
  if (found.matched && found.command?.name === 'pick') return found;

  const head = line.slice(start, found.start);
  const completed = found.items.map((item): Completion => ({ label: item.value, ...item, value: head + item.value }));
  // While an address or a tab's title is typed, the start of a word would match many actions by chance.
  const needsWholeWords = completed.length > 0 || !!found.more;
  // Keys open lists of pages or tabs with names such as `:buffer`, and the words after those are not meant as a phrase.
  const [firstWord = ''] = searchWordsOf(phrase);
  const mayBeMeant = (action: PaletteAction): boolean =>
    !found.matched || searchWordsOf(`${action.title} ${allSynonyms(action)}`).includes(firstWord);
  const byPhrase = palette
    .search(phrase.trim(), 'ignore')
    .filter(({ quality }) => quality === 'whole' || !(needsWholeWords || (found.command && quality === 'weak')))
    .filter(({ action }) => mayBeMeant(action) && !completed.some(({ value }) => value.trimEnd() === action.line))
    .map(toActionRow);
  // In "tab numbers", the word after the prefix `:tab` finds the same action as the phrase, which means it without `:tab`.
  const own = completed.map((item) =>
    item.value.startsWith(phrase) ? item : (byPhrase.find((row) => showsSameAction(item, row)) ?? item),
  );
  const rows = byPhrase.filter((row) => !own.some((item) => showsSameAction(item, row)));
  const more = found.more?.bind(found);
  const next = more && (async () => withPhraseRows(await more(), line, palette));
  if (byPhrase.length === 0) return { ...found, more: next };
  // Tab goes through names and values in their own order, as in Vim.
  const leading = rows.splice(0, found.matched ? MAX_LEADING_ACTIONS : 0);
  return {
    ...found,
    start,
    items: [...own.slice(0, 1), ...leading, ...own.slice(1), ...rows],
    words: own.length > 0 ? found.words : parseQueryWords(phrase),
    more: next,
  };
}
