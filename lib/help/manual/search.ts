import { t } from '@/lib/core/i18n/text';
import { sameWords, searchWordsOf } from '@/lib/core/text/same-words';
import { findFittingWords, respaceWords, type Vocabulary, type WordFit } from '@/lib/ui/completion/match-words';
import { type HelpAction, searchEntries, type SearchEntry, type Sentence, topicEntry } from './search-entries';
import type { Topics } from './topics';

/** How much a word counts, by where the entry has it. */
const FIELD_WEIGHTS = { title: 1, synonyms: 0.9, names: 0.85, context: 0.7 };
/** Words in the text count for more when they are in one sentence. */
const TEXT_WEIGHTS = { bestSentence: 0.55, elsewhere: 0.3 };
/** Added when the typed words make up the whole title, and in part when they make up a part of it. */
const WHOLE_TITLE_BONUS = 0.25;
/** Added for each filler word, such as "to" or "in", that the title has too. */
const FILLER_BONUS = 0.02;
/** An entry that lacks some of the words is listed if it has this share of them, and few entries have them all. */
const MIN_PARTIAL_SHARE = 0.5;
const FEW_RESULTS = 10;

type Fits = Map<string, WordFit>;

export interface SearchResult {
  entry: SearchEntry;
  /** The sentence of the entry's text that matches best, or else its first. */
  excerpt: string;
}

interface SearchOutcome {
  results: SearchResult[];
  /** The folded words that count as matches, for marking them. */
  matchedWords: Set<string>;
}

interface IndexedEntry {
  entry: SearchEntry;
  weights: Map<string, number>;
  titleWords: string[];
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const bestFit = (words: string[], fits: Fits): number =>
  words.reduce((best, word) => Math.max(best, fits.get(word)?.fit ?? 0), 0);

/** For each typed word, how well the entry has it, from 0 to 1. */
function matchEntry({ entry, weights }: IndexedEntry, typed: Fits[]): { fits: number[]; sentence?: Sentence } {
  const bySentence = entry.sentences.map(({ words }) => typed.map((fits) => bestFit(words, fits)));
  const totals = bySentence.map(sum);
  const best = totals.indexOf(Math.max(...totals));
  const fits = typed.map((wordFits, at) =>
    Math.max(
      ...[...weights].map(([word, weight]) => weight * (wordFits.get(word)?.fit ?? 0)),
      TEXT_WEIGHTS.bestSentence * (bySentence[best]?.[at] ?? 0),
      ...bySentence.map((sentenceFits) => TEXT_WEIGHTS.elsewhere * (sentenceFits[at] ?? 0)),
    ),
  );
  return { fits, sentence: entry.sentences[best] };
}

const withFirstSentence = (entry: SearchEntry): SearchResult => ({ entry, excerpt: entry.sentences[0]?.text ?? '' });

/** Searches the actions, options, keys and the manual by words in any order. */
export class HelpSearch {
  private readonly entries: IndexedEntry[];
  private readonly vocabulary: Vocabulary = { all: new Set(sameWords().keys()), main: new Set(sameWords().keys()) };
  private readonly fillers = new Set(searchWordsOf(`${t('palette.fillerWords')} ${t('help.fillerWords')}`));

  constructor(
    private readonly topics: Topics,
    actions: HelpAction[],
  ) {
    this.entries = searchEntries(topics, actions).map((entry) => {
      const weights = new Map<string, number>();
      for (const [field, weight] of Object.entries(FIELD_WEIGHTS)) {
        for (const word of searchWordsOf(entry[field as keyof typeof FIELD_WEIGHTS] ?? '')) {
          if (!weights.has(word)) weights.set(word, weight);
          this.vocabulary.all.add(word);
          this.vocabulary.main.add(word);
        }
      }
      for (const { words } of entry.sentences) for (const word of words) this.vocabulary.all.add(word);
      return { entry, weights, titleWords: searchWordsOf(entry.title).filter((word) => !this.fillers.has(word)) };
    });
  }

  /**
   * The topic that has exactly this name comes first, then the matches by words, best first, and last the topics whose
   * names contain the text. Text that starts like a name, as `'hint` or `<C-` does, is matched only with names.
   */
  search(text: string): SearchOutcome {
    if (!text) return { results: [], matchedWords: new Set() };
    const isName = /^([:'<]|[a-z]_)\S*$/.test(text);
    const { results, matchedWords } = this.searchByWords(isName ? '' : text);
    const exact = this.topics.find(text);
    const partOfName = text.toLowerCase();
    const byName = this.topics.all.filter(({ tag }) => tag.toLowerCase().includes(partOfName));
    const listed = new Set([exact, ...results.map(({ entry }) => entry.topic)]);
    const first = exact && (results.find(({ entry }) => entry.topic === exact) ?? withFirstSentence(topicEntry(exact)));
    return {
      results: [
        ...(first ? [first] : []),
        ...results.filter((result) => result !== first),
        ...byName.filter((topic) => !listed.has(topic)).map((topic) => withFirstSentence(topicEntry(topic))),
      ],
      matchedWords,
    };
  }

  private searchByWords(text: string): SearchOutcome {
    const asTyped = searchWordsOf(text);
    const areAllKnown = asTyped.every((word) => this.vocabulary.all.has(word));
    const words = areAllKnown ? asTyped : respaceWords(asTyped, this.vocabulary);
    const fillers = words.filter((word) => this.fillers.has(word));
    const typed = [...new Set(words)]
      .filter((word) => !this.fillers.has(word))
      .map((word) => findFittingWords(word, this.vocabulary));
    const matchedWords = new Set(typed.flatMap((fits) => [...fits.keys()]));
    if (matchedWords.size === 0) return { results: [], matchedWords };

    const candidates = this.entries.map((indexed) => ({ ...indexed, ...matchEntry(indexed, typed) }));
    // A word that few entries have says more about what is meant, unless none has it.
    const rarities = typed.map((_, at) => {
      const count = candidates.filter(({ fits }) => fits[at]).length;
      return count === 0 ? 1 : Math.log(1 + candidates.length / count);
    });
    const average = (values: number[]): number =>
      sum(values.map((value, at) => value * (rarities[at] ?? 0))) / sum(rarities);

    const scored = candidates.map(({ entry, weights, titleWords, fits, sentence }) => {
      const titleFits = titleWords.map((word) => Math.max(...typed.map((each) => each.get(word)?.fit ?? 0)));
      const score =
        average(fits) +
        (WHOLE_TITLE_BONUS * sum(titleFits)) / Math.max(titleWords.length, typed.length) +
        FILLER_BONUS * fillers.filter((word) => weights.get(word) === FIELD_WEIGHTS.title).length +
        entry.use;
      const share = average(fits.map((fit) => Number(fit > 0)));
      return { entry, excerpt: sentence?.text ?? '', score, share, hasAllWords: fits.every(Boolean) };
    });
    const complete = scored.filter(({ hasAllWords }) => hasAllWords);
    const found = complete.length >= FEW_RESULTS ? complete : scored.filter(({ share }) => share >= MIN_PARTIAL_SHARE);
    return { results: found.sort((a, b) => b.score - a.score), matchedWords };
  }
}
