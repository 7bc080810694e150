import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import { useForms } from '../forms.page';
import type { OptionsSection } from '../section';
import { collectEntries } from './entries';
import { createSearch } from './rank';
import './search.css';

const MAX_RESULTS = 30;

interface SearchProps {
  sections: readonly OptionsSection[];
  query: string;
  setQuery: (query: string) => void;
}

/** The search field of the options page, with the results below it. Enter opens the first, and arrows move in them. */
export function SettingsSearch({ sections, query, setQuery }: SearchProps): VNode {
  const forms = useForms();
  const form = useRef<HTMLFormElement>(null);
  const isSearching = query.trim() !== '';
  const search = useMemo(
    () => (forms && isSearching ? createSearch(collectEntries(sections, forms)) : undefined),
    [forms, isSearching],
  );
  const results = search?.(query);
  // Enter may come before the results are drawn, and is then acted on once they are.
  const [isSubmitted, setSubmitted] = useState(false);
  useLayoutEffect(() => {
    if (!isSubmitted || !forms) return;
    setSubmitted(false);
    form.current?.querySelector('a')?.click();
  }, [isSubmitted, forms]);

  useLayoutEffect(() => {
    if (!isSearching) return undefined;
    return interceptKeys(({ key, isComposing, target }) => {
      const stops = [...(form.current?.querySelectorAll<HTMLElement>('input, a') ?? [])];
      const at = stops.indexOf(target as HTMLElement);
      if (at < 0 || isComposing || !['ArrowDown', 'ArrowUp', 'Escape'].includes(key)) return false;
      if (key === 'Escape') setQuery('');
      stops[key === 'Escape' ? 0 : at + (key === 'ArrowDown' ? 1 : -1)]?.focus();
      return true;
    });
  }, [isSearching]);

  function describeCount(count: number): string {
    if (count === 0) return t('settingsSearch.none', { query });
    return t(count > MAX_RESULTS ? 'settingsSearch.best' : 'settingsSearch.count', { count, shown: MAX_RESULTS });
  }

  return (
    <form
      ref={form}
      id="settings-search"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        setSubmitted(true);
      }}
    >
      <input
        type="search"
        aria-label={t('settingsSearch.label')}
        placeholder={t('settingsSearch.label')}
        autocomplete="off"
        spellcheck={false}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
      <p role="status" class="muted">
        {results && describeCount(results.length)}
      </p>
      {!!results?.length && (
        <ul class="card">
          {results.slice(0, MAX_RESULTS).map(({ title, code, place, href }) => (
            <li key={href + title}>
              <a href={href}>
                <span>
                  <strong>{title}</strong> {code && <code class="muted">{code}</code>}
                </span>
                <span class="muted">{place}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
    </form>
  );
}
