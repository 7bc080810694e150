import { browser } from 'wxt/browser';
import { asUrl } from '@/lib/browser/open/address';
import { BUILTIN_ENGINES } from '@/lib/browser/open/engines';
import type { AddressResolver } from '@/lib/browser/open/resolve';
import { hasPermission } from '@/lib/core/dispatch/permissions';
import type { Completion, CompletionRequest } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { frecency, rankPages } from '@/lib/core/text/page-match';
import { MatchKind, matchKindOf, type QueryWord } from '@/lib/core/text/words';
import { findInHistory } from './history.background';
import { readHistorySince } from './history/read.background';
import { toPageCompletion } from './item';
import { suggestengines } from './options.commands';
import type { ResultSource } from './source-runner';
import { fetchSuggestions } from './suggest.background';

/** Suggestions are requested only after typing pauses for this long, so an engine does not receive every letter. */
const SUGGEST_DEBOUNCE_MS = 150;

/** A completion request for the one address that is being typed. */
interface AddressQuery extends CompletionRequest {
  words: QueryWord[];
  limit: number;
  resolver: AddressResolver;
}

let cachedTabs: { opening: number; tabs: Promise<Tab[]> } | undefined;

async function* tabSource({ tab, opening, words, limit }: AddressQuery): ResultSource<Completion> {
  if (cachedTabs?.opening !== opening) cachedTabs = { opening, tabs: queryTabs({}) };
  const now = Date.now();
  const pages = (await cachedTabs.tabs)
    .filter(({ id, incognito }) => id !== tab.id && incognito === tab.incognito)
    .flatMap(({ id, url, title = '', lastAccessed = 0 }) => (url ? [{ id, url, title, lastAccessed }] : []));
  const best = rankPages(words, pages, ({ lastAccessed }) => frecency(1, lastAccessed, now));
  yield best.slice(0, limit).map((page) => toPageCompletion(page, 'tab'));
}

async function* historySource({ words, limit, opening }: AddressQuery): ResultSource<Completion> {
  for await (const hits of findInHistory(words, limit, opening))
    yield hits.map((page) => toPageCompletion(page, 'history'));
}

/** The pages that the user visited last, however seldom. */
async function* recentPageSource({ limit }: AddressQuery): ResultSource<Completion> {
  // The browser's history may hold Vimana's own pages too.
  const pages = (await readHistorySince(0, 3 * limit)).filter(
    ({ url }) => !url.startsWith(browser.runtime.getURL('/')),
  );
  yield pages.map((page) => toPageCompletion(page, 'history'));
}

// eslint-disable-next-line @typescript-eslint/require-await -- every source has this shape
async function* engineSource({ text, words, resolver }: AddressQuery): ResultSource<Completion> {
  if (/\S\s/.test(text)) return;
  const matchesAtWordStart = (name: string): boolean =>
    words.every((word) => (matchKindOf(word, name) ?? MatchKind.inside) > MatchKind.inside);
  // The built-in engines wait for their `!`, or they would take rows from the user's own pages.
  yield resolver
    .engines()
    .filter(([keyword, engine]) => engine !== BUILTIN_ENGINES.get(keyword) || text.startsWith('!'))
    .filter(([keyword, { description = '' }]) => matchesAtWordStart(keyword) || matchesAtWordStart(description))
    .map(([keyword, { url, description = url }]) => ({
      value: `${keyword} `,
      label: keyword,
      description,
      icon: 'search',
    }));
}

async function* suggestionSource({ text, config, tab, resolver, signal }: AddressQuery): ResultSource<Completion> {
  const typedEngine = resolver.keywordOf(text);
  const terms = (typedEngine?.terms ?? text).trim();
  const keywords = config
    .option(suggestengines, tab.url)
    .filter((keyword) => !typedEngine || keyword === typedEngine.keyword);
  // Text that looks like an address, or like part of an address, is never sent because it may be private.
  if (keywords.length === 0 || !terms || tab.incognito || asUrl(terms) || /^\S*[/\\:@]/.test(terms)) return;
  if (import.meta.env.DATA_NEEDS_CONSENT && !(await hasPermission('searchSuggestions'))) fail('omnibar.needsConsent');
  await sleep(SUGGEST_DEBOUNCE_MS);
  const found: Completion[] = [];
  for (const keyword of keywords) {
    const { suggest, description = keyword } = resolver.engine(keyword) ?? {};
    if (!suggest) fail('omnibar.noSuggestUrl', { keyword });
    for (const label of await fetchSuggestions(keyword, suggest, terms, signal))
      found.push({ value: `${keyword} ${protectText(label)}`, label, description, icon: 'search', final: true });
    yield [...found];
  }
}

type AddressSource = (query: AddressQuery) => ResultSource<Completion>;

/** The sources, keyed by their letters in the option 'complete'. `r` is only for the start page, and `p` for the tutorial. */
const sources = new Map<string, AddressSource>([
  ['t', tabSource],
  ['h', historySource],
  ['r', recentPageSource],
  ['s', engineSource],
  ['S', suggestionSource],
]);

/** Adds another feature's source of completions, which is used whenever 'complete' includes `letter`. */
export function addAddressSource(letter: string, source: AddressSource): void {
  sources.set(letter, source);
}

export const findAddressSource = (letter: string): AddressSource | undefined => sources.get(letter);
