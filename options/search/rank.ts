import { t } from '@/lib/core/i18n/text';
import { searchWordsOf } from '@/lib/core/text/same-words';
import { findFittingWords, respaceWords } from '@/lib/ui/completion/match-words';
import type { SectionEntry } from '../section';

const FIELD_WEIGHTS = { title: 1, code: 0.8, synonyms: 0.7, description: 0.3 };
/** A word such as "the" need not match, and counts for little if it does. */
const FILLER_WEIGHT = 0.1;
/** The most that a title gains when the search covers all of its words. */
const COVERAGE_BONUS = 0.2;
/** What an entry gains when the search is its whole title, or its `code`, such as an option's name or a key. */
const EXACT_BONUS = 1;

interface WeightedEntry extends SectionEntry {
  /** Multiplies the entry's score. */
  weight: number;
}

/** The weight of each word of an entry, by the best field that has it. */
function weighWords(entry: SectionEntry): Map<string, number> {
  const fields = Object.entries(FIELD_WEIGHTS).reverse() as [keyof typeof FIELD_WEIGHTS, number][];
  return new Map(fields.flatMap(([field, weight]) => searchWordsOf(entry[field] ?? '').map((word) => [word, weight])));
}

/**
 * Returns a function that finds the entries which have each word of a search, best first. As in the palette, a word
 * may be unfinished, misspelt, or another word for the same thing.
 */
export function createSearch<Entry extends WeightedEntry>(entries: Entry[]): (query: string) => Entry[] {
  const fillers = searchWordsOf(t('palette.fillerWords'));
  const indexed = entries.map((entry) => ({
    entry,
    words: weighWords(entry),
    title: searchWordsOf(entry.title).filter((word) => !fillers.includes(word)),
  }));
  const allWords = indexed.flatMap(({ words }) => [...words]);
  const vocabulary = {
    all: new Set(allWords.map(([word]) => word)),
    main: new Set(allWords.filter(([, weight]) => weight > FIELD_WEIGHTS.description).map(([word]) => word)),
  };

  return (query) => {
    const typed = respaceWords(searchWordsOf(query), vocabulary);
    const hasOnlyFillers = typed.every((word) => fillers.includes(word));
    const wanted = typed.map((word) => ({
      fits: findFittingWords(word, vocabulary),
      isNeeded: hasOnlyFillers || !fillers.includes(word),
    }));
    const scored = indexed.flatMap(({ entry, words, title }) => {
      const scores = wanted.map(({ fits, isNeeded }) => {
        const best = Math.max(0, ...[...words].map(([word, weight]) => weight * (fits.get(word)?.fit ?? 0)));
        return { isMissing: isNeeded && best === 0, score: isNeeded ? best : best * FILLER_WEIGHT };
      });
      const covered = title.filter((word) => wanted.some(({ fits }) => fits.has(word))).length / (title.length || 1);
      const sum = scores.reduce((total, { score }) => total + score, COVERAGE_BONUS * covered);
      const byWords = scores.some(({ isMissing }) => isMissing) ? 0 : sum;
      const isTitle = title.join(' ') === typed.filter((word) => !fillers.includes(word)).join(' ') && byWords > 0;
      const isCode = query.trim() !== '' && entry.code?.split(' ').includes(query.trim());
      const score = (byWords + (isTitle || isCode ? EXACT_BONUS : 0)) * entry.weight;
      return score > 0 ? { entry, score } : [];
    });
    return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
  };
}
