import { render, type VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { declarationsOfKind } from '@/lib/core/ex/registry';
import { t } from '@/lib/core/i18n/text';
import { SiteAccess } from '@/lib/ui/pages/access.page';
import { useHash } from '@/lib/ui/pages/hooks.page';
import { Layout } from '@/lib/ui/pages/layout.page';
import { resolveHash } from './address';
import { revealElement } from './reveal.page';
import type { OptionsSection } from './section';
import { UndoNotice } from './ui/undo-notice.page';

const SECTIONS = declarationsOfKind<OptionsSection>(
  import.meta.glob('./sections/*.page.tsx', { eager: true }),
  'section',
).sort((a, b) => a.order - b.order);

function OptionsPage(): VNode {
  const { section: current, target } = resolveHash(SECTIONS, useHash());
  const visited = useRef(new Set<OptionsSection | undefined>()).current.add(current);
  useEffect(() => {
    scrollTo(0, 0);
    const container = document.querySelector(`[data-section="${current?.id}"]`);
    const leaving = new AbortController();
    if (container && target) revealElement(container, target, leaving.signal);
    return () => leaving.abort();
  }, [current, target]);
  const menu = SECTIONS.map((each) => (
    <a key={each.id} href={`#${each.id}`} aria-current={each === current ? 'page' : undefined}>
      {t(each.title)}
    </a>
  ));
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
      <SiteAccess />
      {SECTIONS.filter((each) => visited.has(each)).map((each) => (
        <section key={each.id} data-section={each.id} hidden={each !== current}>
          <h1>{t(each.title)}</h1>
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
  render(<OptionsPage />, document.body);
}
