import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { t, textOf } from '@/lib/core/i18n/text';
import { toggleItem } from '@/lib/settings/forms/set-line';
import { Switch, TextField } from '../ui/controls.page';
import { choicesOf, type ControlKind, controlKindOf, itemsOf, ORDERED_LISTS, SLIDERS } from './presentation';
import type { Setting } from './use-setting.page';

export interface ControlProps {
  /** The id of the setting's row. Its title, description and status have this id with `-title`, `-about`, `-status`. */
  id: string;
  setting: Setting;
  /** The row is in the list of all options, which shows what `:set` would take. */
  isDetailed?: boolean;
  /** Gets each value that a slider is dragged over, and undefined when it is let go. */
  onPreview?: (value: string | undefined) => void;
}

export function ariaProps({ id }: ControlProps): Record<'aria-labelledby' | 'aria-describedby', string> {
  return { 'aria-labelledby': `${id}-title`, 'aria-describedby': `${id}-about ${id}-status` };
}

function SwitchControl(props: ControlProps): VNode {
  const { value, save } = props.setting;
  return (
    <Switch
      {...ariaProps(props)}
      id={`${props.id}-input`}
      isOn={value === 'true'}
      save={(isOn) => save(String(isOn))}
    />
  );
}

function TextControl(props: ControlProps & { value?: string }): VNode {
  const { option, value, save, check, outcome } = props.setting;
  const isNumber = option.type === 'number';
  const unit = textOf(`setting.unit.${option.name}`);
  return (
    <span class="field">
      <TextField
        {...ariaProps(props)}
        id={`${props.id}-input`}
        class={isNumber ? 'number' : 'code'}
        inputMode={isNumber ? 'numeric' : 'text'}
        placeholder={textOf(`setting.example.${option.name}`) || undefined}
        aria-invalid={outcome?.failed}
        value={props.value ?? value}
        save={save}
        check={check}
      />
      {unit && <span class="muted">{unit}</span>}
    </span>
  );
}

function NumberControl(props: ControlProps): VNode {
  const { option, value, saveStep } = props.setting;
  const [dragged, setDragged] = useState<string>();
  const range = SLIDERS[option.name];
  function preview(text: string | undefined): void {
    setDragged(text);
    props.onPreview?.(text);
  }
  return (
    <>
      {range && (
        <input
          {...ariaProps(props)}
          {...range}
          type="range"
          value={dragged ?? value}
          onInput={({ currentTarget }) => preview(currentTarget.value)}
          onChange={({ currentTarget }) => {
            void saveStep(currentTarget.value);
            preview(undefined);
          }}
        />
      )}
      <TextControl {...props} value={dragged} />
    </>
  );
}

function ChoicesControl(props: ControlProps): VNode {
  const { option, value, saveStep } = props.setting;
  const choices = choicesOf(option);
  const isListed = choices.some((choice) => choice.value === value);
  const [wantsOther, setWantsOther] = useState(false);
  useLayoutEffect(() => setWantsOther(false), [value]);
  const isOther = wantsOther || !isListed;
  function choose(chosen: string): void {
    setWantsOther(false);
    void saveStep(chosen);
  }
  return (
    <div class="choices" role="radiogroup" {...ariaProps(props)}>
      {choices.map((choice) => (
        <label key={choice.value}>
          <input
            type="radio"
            name={props.id}
            value={choice.value}
            checked={!isOther && choice.value === value}
            onChange={() => choose(choice.value)}
          />
          {choice.label}
        </label>
      ))}
      {controlKindOf(option) === 'choicesOrText' && (
        <>
          <label>
            <input type="radio" name={props.id} checked={isOther} onChange={() => setWantsOther(true)} />
            {textOf(`setting.other.${option.name}`) || t('setting.other')}
          </label>
          {isOther && <TextControl {...props} value={isListed ? '' : value} />}
        </>
      )}
    </div>
  );
}

function ItemsControl(props: ControlProps): VNode {
  const { option, value, save } = props.setting;
  const choices = choicesOf(option);
  const items = itemsOf(option, value);
  function toggle(item: string): void {
    const all = choices.map((choice) => choice.value);
    void save(toggleItem(items, item, all).join(option.type === 'charlist' ? '' : ','));
  }
  return (
    <div class="choices" role="group" {...ariaProps(props)}>
      {choices.map(({ value: item, label }) => (
        <label key={item}>
          <input type="checkbox" value={item} checked={items.includes(item)} onChange={() => toggle(item)} />
          <span>
            {label} {props.isDetailed && <code class="muted">{item}</code>}
          </span>
        </label>
      ))}
      {props.isDetailed && ORDERED_LISTS.includes(option.name) && (
        <label class="order">
          <span class="muted">{t('setting.order')}</span>
          <TextControl {...props} />
        </label>
      )}
    </div>
  );
}

export const CONTROLS: Record<ControlKind, FunctionComponent<ControlProps>> = {
  switch: SwitchControl,
  choices: ChoicesControl,
  choicesOrText: ChoicesControl,
  items: ItemsControl,
  number: NumberControl,
  text: TextControl,
};
