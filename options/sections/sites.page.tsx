import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithUndo, useForms } from '../forms.page';
import { focusFirstControl } from '../reveal.page';
import { section } from '../section';
import { AddSiteForm } from '../sites/add-site.page';
import { SiteCard, siteCardId } from '../sites/site-card.page';
import '../sites/sites.css';

function SitesSection(): VNode | null {
  const forms = useForms();
  const [outcome, attempt] = useAttempt();
  const [addedPattern, setAddedPattern] = useState<string>();
  useEffect(() => {
    const card = addedPattern && document.getElementById(siteCardId(addedPattern));
    if (!card) return;
    focusFirstControl(card);
    setAddedPattern(undefined);
  }, [forms, addedPattern]);
  if (!forms) return null;

  async function addKeySet({
    title,
    pattern,
    lines,
  }: {
    title: string;
    pattern: string;
    lines: string[];
  }): Promise<void> {
    await editRcWithUndo(t('sites.keySet.on', { site: title }), lines);
    setAddedPattern(pattern);
  }

  return (
    <>
      <AddSiteForm forms={forms} onAdded={setAddedPattern} />
      <h2 id="site-list" tabIndex={-1}>
        {t('sites.list')}
      </h2>
      {forms.sites.length === 0 && <p class="card muted">{t('sites.none')}</p>}
      {forms.sites.map((site) => (
        <SiteCard key={site.pattern} site={site} onRemoved={() => document.getElementById('site-list')?.focus()} />
      ))}
      <div id="site-key-sets" hidden={forms.unusedKeySets.length === 0}>
        <h2>{t('sites.keySets')}</h2>
        <p class="muted">{t('sites.keySets.intro')}</p>
        <div class="bar">
          {forms.unusedKeySets.map((set) => (
            <button
              key={set.pattern}
              data-pattern={set.pattern}
              aria-label={t('sitekeys.offer', { site: set.title })}
              onClick={() => void attempt(() => addKeySet(set))}
            >
              + {set.title}
            </button>
          ))}
        </div>
        <AttemptStatus outcome={outcome} />
      </div>
    </>
  );
}

export const sites = section({
  id: 'sites',
  order: 40,
  title: 'sites.form.title',
  intro: 'sites.form.intro',
  searchEntries: (forms) => [
    { title: t('sites.search.off'), synonyms: t('sites.search.off.synonyms'), target: 'add-site' },
    { title: t('sites.search.dark'), target: 'add-site' },
    { title: t('sites.search.pass'), synonyms: t('sites.search.pass.synonyms'), target: 'add-site' },
    ...forms.sites.map(({ pattern, keySet, otherRules }) => ({
      title: pattern,
      synonyms: keySet?.title,
      description: otherRules.map(({ command }) => command).join(' '),
      target: siteCardId(pattern),
    })),
    {
      title: t('sites.keySets'),
      synonyms: ['sitekeys', ...forms.unusedKeySets.map(({ title }) => title)].join(' '),
      target: 'site-key-sets',
    },
  ],
  View: SitesSection,
});
