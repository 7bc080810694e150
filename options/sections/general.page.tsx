import { Fragment, type VNode } from 'preact';
import { t } from '@/lib/core/i18n/text';
import { useForms } from '../forms.page';
import { section } from '../section';
import { GENERAL_GROUPS, GENERAL_OPTIONS } from '../settings/presentation';
import { searchEntryOf, SettingRow } from '../settings/row.page';
import { findOptions } from '../settings/use-setting.page';

function GeneralSection(): VNode | null {
  const forms = useForms();
  if (!forms) return null;
  return (
    <>
      {GENERAL_GROUPS.map(([title, names]) => (
        <Fragment key={title}>
          <h2>{t(title)}</h2>
          <div class="card settings">
            {findOptions(forms, names).map((option) => (
              <SettingRow key={option.name} option={option} forms={forms} />
            ))}
          </div>
        </Fragment>
      ))}
      <p>
        <a href="#options">{t('general.more')}</a>
      </p>
    </>
  );
}

export const general = section({
  id: 'general',
  order: 10,
  title: 'general.title',
  intro: 'general.intro',
  searchEntries: (forms) => findOptions(forms, GENERAL_OPTIONS).map((option) => searchEntryOf(option)),
  View: GeneralSection,
});
