import type { FunctionComponent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t, textOf } from '@/lib/core/i18n/text';
import type { OptionEntry } from '@/lib/help/manual/entries';
import { helpPath } from '@/lib/help/manual/topics';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import type { FormsData } from '../forms.page';
import { focusFirstControl } from '../reveal.page';
import type { SectionEntry } from '../section';
import { type ControlProps, CONTROLS } from './controls.page';
import { choicesOf, controlKindOf, settingDescription, settingTitle } from './presentation';
import { useSetting } from './use-setting.page';
import './settings.css';

interface SettingRowProps extends Pick<ControlProps, 'isDetailed' | 'onPreview'> {
  option: OptionEntry;
  forms: FormsData;
  /** Takes the place of the usual control for the option's type, and gets the row's whole width. */
  Control?: FunctionComponent<ControlProps>;
}

/** An option can have two rows on the page: one in the list of all options, and one elsewhere. */
const rowId = ({ name }: OptionEntry, isDetailed = false): string => `${isDetailed ? 'option' : 'setting'}-${name}`;

export function searchEntryOf(option: OptionEntry, isDetailed = false): SectionEntry {
  const labels = choicesOf(option).map(({ label }) => label);
  return {
    title: settingTitle(option),
    code: option.name,
    synonyms: [option.title, option.synonyms, option.short, textOf(`setting.synonyms.${option.name}`)].join(' '),
    description: [settingDescription(option), ...labels].join(' '),
    target: rowId(option, isDetailed),
  };
}

/** One option with its title, description and control, and a button that resets it once it is changed. */
export function SettingRow({ option, forms, Control, ...props }: SettingRowProps): VNode {
  const setting = useSetting(option, forms);
  // A new key gives a new control, without any text that was typed into the old one and refused.
  const [controlKey, setControlKey] = useState(0);
  const id = rowId(option, props.isDetailed);
  const kind = controlKindOf(option);
  const title = settingTitle(option);
  const Shown = Control ?? CONTROLS[kind];

  async function reset(): Promise<void> {
    setControlKey(controlKey + 1);
    await setting.reset();
    focusFirstControl(document.querySelector(`#${CSS.escape(id)} .control`));
  }

  return (
    <div id={id} class={`setting ${Control ? 'wide' : `with-${kind}`}`}>
      <div class="about">
        <label id={`${id}-title`} for={['switch', 'number', 'text'].includes(kind) ? `${id}-input` : undefined}>
          {title}
        </label>
        {props.isDetailed && (
          <a href={helpPath(`'${option.name}'`)} title={t('options.helpOn', { name: option.name })}>
            <code>{option.name}</code>
          </a>
        )}
        {setting.isChanged && (
          <button class="quiet reset" aria-label={t('options.resetOne', { name: title })} onClick={() => void reset()}>
            {t('options.reset')}
          </button>
        )}
        <div id={`${id}-about`} class="muted">
          {settingDescription(option)}
        </div>
      </div>
      <div class="control">
        <Shown key={controlKey} {...props} id={id} setting={setting} />
      </div>
      <AttemptStatus id={`${id}-status`} outcome={setting.outcome} />
    </div>
  );
}
