import { asUrl } from '@/lib/browser/open/address';
import type { Resolver } from '@/lib/browser/open/resolve';
import type { Completion, CompletionRequest } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { frecency, rank } from '@/lib/core/text/page-match';
import { Fit, fitOf, type Word } from '@/lib/core/text/words';
import type { Source } from './gather';
import { findInHistory } from './history.background';
import { pageItem } from './item';
import { suggestengines } from './options.commands';
import { fetchSuggestions } from './suggest.background';

/** An engine hears of a word when the typing pauses, not of each letter. */
const PAUSE = 150;

/** One address being typed. */
interface Query extends CompletionRequest {
  words: Word[];
  limit: number;
  resolver: Resolver;
}

let listed: { opening: number; tabs: Promise<Tab[]> } | undefined;

async function* tabs({ tab, opening, words, limit }: Query): Source<Completion> {
  if (listed?.opening !== opening) listed = { opening, tabs: queryTabs({}) };
  const now = Date.now();
  const pages = (await listed.tabs)
    .filter(({ id, incognito }) => id !== tab.id && incognito === tab.incognito)
    .flatMap(({ url, title = '', lastAccessed = 0 }) => (url ? [{ url, title, lastAccessed }] : []));
  const best = rank(words, pages, ({ lastAccessed }) => frecency(1, lastAccessed, now));
  yield best.slice(0, limit).map((page) => pageItem(page, 'tab'));
}

async function* history({ words, limit, opening }: Query): Source<Completion> {
  for await (const hits of findInHistory(words, limit, opening)) yield hits.map((page) => pageItem(page, 'history'));
}

// eslint-disable-next-line @typescript-eslint/require-await -- every source has this shape
async function* engines({ text, words, resolver }: Query): Source<Completion> {
  if (/\S\s/.test(text)) return;
  const starts = (name: string): boolean => words.every((word) => (fitOf(word, name) ?? Fit.inside) > Fit.inside);
  yield resolver
    .engines()
    .filter(([keyword, { description = '' }]) => starts(keyword) || starts(description))
    .map(([keyword, { url, description = url }]) => ({
      value: `${keyword} `,
      label: keyword,
      description,
      icon: 'search',
    }));
}

async function* suggestions({ text, config, tab, resolver, signal }: Query): Source<Completion> {
  const named = resolver.keywordOf(text);
  const terms = (named?.terms ?? text).trim();
  const asked = config.option(suggestengines, tab.url).filter((keyword) => !named || keyword === named.keyword);
  // An address, even half of one, may be private.
  if (asked.length === 0 || !terms || tab.incognito || asUrl(terms) || /^\S*[/\\:@]/.test(terms)) return;
  await sleep(PAUSE);
  const found: Completion[] = [];
  for (const keyword of asked) {
    const { suggest, description = keyword } = resolver.engine(keyword) ?? {};
    if (!suggest) fail('omnibar.noSuggestUrl', { keyword });
    for (const label of await fetchSuggestions(keyword, suggest, terms, signal))
      found.push({ value: `${keyword} ${protect(label)}`, label, description, icon: 'search', final: true });
    yield [...found];
  }
}

type AddressSource = (query: Query) => Source<Completion>;

/** By their letters in 'complete'. */
const sources = new Map<string, AddressSource>([
  ['t', tabs],
  ['h', history],
  ['s', engines],
  ['S', suggestions],
]);

/** Lets another feature complete addresses, whenever 'complete' has this letter. */
export function addAddressSource(letter: string, source: AddressSource): void {
  sources.set(letter, source);
}

export const addressSource = (letter: string): AddressSource | undefined => sources.get(letter);
