import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { displayKeys } from './display';
import { markWords, shortenAroundMatch } from './excerpt';
import type { HelpSearch, SearchResult } from './search';
import { helpPath, SEARCH_TAG_PREFIX } from './topics';

const MAX_RESULTS = 50;
const MAX_KEYS = 3;

function MarkedText({ text, matchedWords }: { text: string; matchedWords: Set<string> }): VNode {
  return <>{markWords(text, matchedWords).map((piece) => (piece.marked ? <mark>{piece.text}</mark> : piece.text))}</>;
}

function Result({ entry, excerpt, matchedWords }: SearchResult & { matchedWords: Set<string> }): VNode {
  const { topic, title, context, code, keys } = entry;
  return (
    <li>
      <div class="result-heading">
        <a href={helpPath(topic.tag)}>
          <MarkedText text={title} matchedWords={matchedWords} />
        </a>
        {keys.slice(0, MAX_KEYS).map((key) => (
          <kbd>{displayKeys(key)}</kbd>
        ))}
        <span class="muted">
          {context ?? (!code && t('help.manualPage'))} {code && <code>{code}</code>}
        </span>
      </div>
      {excerpt && excerpt !== title && (
        <p lang={topic.kind === 'manual' ? 'en' : undefined}>
          <MarkedText text={shortenAroundMatch(excerpt, matchedWords)} matchedWords={matchedWords} />
        </p>
      )}
    </li>
  );
}

export function SearchResults({ words, search }: { words: string; search: HelpSearch }): VNode {
  const { results, matchedWords } = search.search(words.trim());
  const count = results.length;
  const summary = count === 0 ? 'help.noResults' : count > MAX_RESULTS ? 'help.bestOf' : 'help.count';
  return (
    <>
      <h1>{words.trim() ? t('help.results', { words }) : t('help.search')}</h1>
      <p class="muted" role="status">
        {words.trim() ? t(summary, { count, shown: MAX_RESULTS }) : t('help.searchTip')}
      </p>
      <ol class="results">
        {results.slice(0, MAX_RESULTS).map((result) => (
          <Result {...result} matchedWords={matchedWords} />
        ))}
      </ol>
    </>
  );
}

/** `words` is the search that the page shows, if it shows one. */
export function SearchField({ words, search }: { words: string | undefined; search: HelpSearch }): VNode {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // While the user types, the address lags behind the field.
    if (field.current && words !== undefined && document.activeElement !== field.current) field.current.value = words;
  }, [words]);

  function showResults(text: string): void {
    // A search adds one entry to the browser's history, rather than one entry for each typed letter.
    const isShowingResults = location.hash.startsWith(`#${encodeURIComponent(SEARCH_TAG_PREFIX)}`);
    location[isShowingResults ? 'replace' : 'assign'](helpPath(SEARCH_TAG_PREFIX + text));
  }
  function openFirstResult(input: HTMLInputElement): void {
    const [first] = search.search(input.value.trim()).results;
    if (!first) return;
    input.blur();
    location.assign(helpPath(first.entry.topic.tag));
  }
  return (
    <input
      ref={field}
      type="search"
      aria-label={t('help.search')}
      placeholder={t('help.search')}
      onInput={({ currentTarget }) => showResults(currentTarget.value)}
      onKeyDown={({ key, isComposing, currentTarget }) => {
        if (key === 'Enter' && !isComposing) openFirstResult(currentTarget);
      }}
    />
  );
}
