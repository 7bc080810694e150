import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import type { OptionEntry } from '@/lib/help/manual/entries';
import { bySubject } from '@/lib/help/manual/subjects';
import { useForms } from '../forms.page';
import { section, type SectionProps } from '../section';
import { APPEARANCE_OPTIONS, controlKindOf, GENERAL_OPTIONS } from '../settings/presentation';
import { searchEntryOf, SettingRow } from '../settings/row.page';

const FEATURED_OPTIONS = [...GENERAL_OPTIONS, ...APPEARANCE_OPTIONS];

/** The options that most people change come first, and those that take selectors, patterns or other free text last. */
function rankOf(option: OptionEntry): number {
  if (FEATURED_OPTIONS.includes(option.name)) return FEATURED_OPTIONS.indexOf(option.name);
  return FEATURED_OPTIONS.length + Number(controlKindOf(option) === 'text');
}

function AllOptionsSection({ target }: SectionProps): VNode | null {
  const forms = useForms();
  // While the list is filtered, these are the options that were changed at the start. A row that is reset stays.
  const [filter, setFilter] = useState<string[]>();
  useLayoutEffect(() => {
    if (target.startsWith('option-')) setFilter(undefined);
  }, [target]);
  if (!forms) return null;
  const shown = forms.index.options.filter(
    ({ name }) => !filter || filter.includes(name) || forms.changedOptions.includes(name),
  );
  const groups = bySubject(shown.sort((a, b) => rankOf(a) - rankOf(b)));
  return (
    <>
      <div class="part-links">
        {groups.map(([subject]) => (
          <a key={subject} href={`#options/subject-${subject}`}>
            {t(`subject.${subject}`)}
          </a>
        ))}
      </div>
      <label class="bar">
        <input
          id="changed-options"
          type="checkbox"
          checked={!!filter}
          onChange={({ currentTarget }) => setFilter(currentTarget.checked ? forms.changedOptions : undefined)}
        />
        {t('options.changedOnly')}
      </label>
      {groups.length === 0 && <p class="muted">{t('allOptions.noneChanged')}</p>}
      {groups.map(([subject, members]) => (
        <Fragment key={subject}>
          <h2 id={`subject-${subject}`} tabIndex={-1}>
            {t(`subject.${subject}`)}
          </h2>
          <div class="card settings">
            {members.map((option) => (
              <SettingRow key={option.name} option={option} forms={forms} isDetailed />
            ))}
          </div>
        </Fragment>
      ))}
    </>
  );
}

export const options = section({
  id: 'options',
  order: 90,
  title: 'allOptions.title',
  intro: 'allOptions.intro',
  synonyms: 'allOptions.synonyms',
  searchEntries: ({ index }) =>
    index.options.filter(({ name }) => !FEATURED_OPTIONS.includes(name)).map((option) => searchEntryOf(option, true)),
  View: AllOptionsSection,
});
