import { render, type VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { declarationsOfKind } from '@/lib/core/ex/registry';
import { t } from '@/lib/core/i18n/text';
import { SiteAccess } from '@/lib/ui/pages/access.page';
import { useHash } from '@/lib/ui/pages/hooks.page';
import { Layout } from '@/lib/ui/pages/layout.page';
import { resolveHash } from './address';
import { FormsProvider } from './forms.page';
import { revealElement } from './reveal.page';
import { SettingsSearch } from './search/search.page';
import type { OptionsSection } from './section';
import { UndoNotice } from './ui/undo-notice.page';
import './shell.css';

const SECTIONS = declarationsOfKind<OptionsSection>(
  import.meta.glob('./sections/*.page.tsx', { eager: true }),
  'section',
).sort((a, b) => a.order - b.order);

/** The menu has a line above each of these: everyday settings, then stored data, then the tools for experts. */
const GROUP_STARTS = ['data', 'options'];

/** Counts how often the user has gone to an address of this page, including the one that is shown already. */
function useVisitCount(): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const countVisit = (): void => setCount((earlier) => earlier + 1);
    addEventListener('hashchange', countVisit);
    addEventListener('click', ({ target }) => {
      if (target instanceof Element && target.closest('a')?.href === location.href) countVisit();
    });
  }, []);
  return count;
}

function OptionsPage(): VNode {
  const { section: current, target } = resolveHash(SECTIONS, useHash());
  const visitCount = useVisitCount();
  const visited = useRef(new Set<OptionsSection | undefined>()).current.add(current);
  // A search ends when the user goes somewhere.
  const [search, setSearch] = useState({ query: '', visitCount });
  const query = search.visitCount === visitCount ? search.query : '';
  const shown = query.trim() ? undefined : current;

  useLayoutEffect(() => {
    const container = document.querySelector(`[data-section="${current?.id}"]`);
    const leaving = new AbortController();
    scrollTo(0, 0);
    // From the heading, Tab goes into the section rather than through the rest of the menu.
    if (visitCount > 0 && !container?.contains(document.activeElement))
      container?.querySelector('h1')?.focus({ preventScroll: true });
    if (container && target) revealElement(container, target, leaving.signal);
    return () => leaving.abort();
  }, [current, target, visitCount]);

  const menu = SECTIONS.flatMap((each) => [
    GROUP_STARTS.includes(each.id) && <hr key={`before ${each.id}`} />,
    <a key={each.id} href={`#${each.id}`} aria-current={each === shown ? 'page' : undefined}>
      {t(each.title)}
    </a>,
  ]);
  return (
    <Layout
      label={t('options.sections')}
      menu={[
        menu,
        <hr />,
        <a href="/help.html">{t('help.link')}</a>,
        <a href="/tutorial.html">{t('tutorial.link')}</a>,
      ]}
    >
      <SettingsSearch sections={SECTIONS} query={query} setQuery={(text) => setSearch({ query: text, visitCount })} />
      <SiteAccess />
      {SECTIONS.filter((each) => visited.has(each)).map((each) => (
        <section key={each.id} data-section={each.id} hidden={each !== shown}>
          <h1 tabIndex={-1}>{t(each.title)}</h1>
          <p class="muted">{t(each.intro)}</p>
          <each.View target={each === current ? target : ''} />
        </section>
      ))}
      <UndoNotice section={current?.id} />
    </Layout>
  );
}

export function showOptions(): void {
  document.title = t('options.title');
  render(
    <FormsProvider>
      <OptionsPage />
    </FormsProvider>,
    document.body,
  );
}
