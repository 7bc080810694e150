import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { Sample } from '../appearance/sample.page';
import { ThemePicker } from '../appearance/theme-picker.page';
import { useForms } from '../forms.page';
import { section } from '../section';
import { APPEARANCE_OPTIONS } from '../settings/presentation';
import { searchEntryOf, SettingRow } from '../settings/row.page';
import { findOptions } from '../settings/use-setting.page';
import '../appearance/appearance.css';

function AppearanceSection(): VNode | null {
  const forms = useForms();
  const [draggedSize, setDraggedSize] = useState<string>();
  const names = ['colorscheme', 'hintsize', 'hintfont', 'hintchars', 'darkmode'];
  const [theme, size, font, letters, darkMode] = forms ? findOptions(forms, names) : [];
  if (!forms || !theme || !size || !font || !letters || !darkMode) return null;
  return (
    <>
      <div class="card settings">
        <SettingRow option={theme} forms={forms} Control={ThemePicker} />
      </div>
      <Sample size={Number(draggedSize ?? size.value)} font={font.value} letters={letters.value} />
      <div class="card settings">
        <SettingRow option={size} forms={forms} onPreview={setDraggedSize} />
        <SettingRow option={font} forms={forms} />
      </div>
      <h2>{t('appearance.pages')}</h2>
      <div class="card settings">
        <SettingRow option={darkMode} forms={forms} />
      </div>
    </>
  );
}

export const appearance = section({
  id: 'appearance',
  order: 20,
  title: 'appearance.title',
  intro: 'appearance.intro',
  synonyms: 'appearance.synonyms',
  searchEntries: (forms) => findOptions(forms, APPEARANCE_OPTIONS).map((option) => searchEntryOf(option)),
  View: AppearanceSection,
});
