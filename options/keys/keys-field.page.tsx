import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isMac } from '@/lib/core/frame/dom.frame';
import { t } from '@/lib/core/i18n/text';
import { strokeOf } from '@/lib/core/keys/from-event';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ENTER, ESCAPE } from '@/lib/core/keys/types';
import { spellKeys } from '@/lib/settings/forms/spell-keys';
import { interceptKeys } from '@/lib/ui/pages/keys.page';

/** These leave the field or the dialog, so that a keyboard user is never trapped. */
const UNRECORDED_KEYS = [ESCAPE, '<Tab>', '<S-Tab>'];

interface KeysFieldProps {
  /** The keys in Vim's notation. */
  value: string;
  /** The keys that stay if the field is left empty. */
  present?: string;
  onChange(this: void, keys: string): void;
}

/** A field in which the user presses keys, or writes them in Vim's notation. */
export function KeysField({ value, present, onChange }: KeysFieldProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [recording, setRecording] = useState(true);

  function record(event: KeyboardEvent): boolean {
    const key = strokeOf(event, isMac())?.key;
    const input = field.current;
    if (!key || !input || event.target !== input || UNRECORDED_KEYS.includes(key)) return false;
    if (event.repeat) return true;
    const steps = parseKeys(input.value);
    // The submit is delayed until the last key has been rendered, so that the form includes that key.
    if (key === ENTER && steps.length > 0) setTimeout(() => input.form?.requestSubmit());
    else {
      input.value = printKeys(key === '<BS>' && steps.length > 0 ? steps.slice(0, -1) : [...steps, key]);
      onChange(input.value);
    }
    return true;
  }
  useLayoutEffect(() => (recording ? interceptKeys(record) : undefined), [recording]);

  function switchMethod(): void {
    setRecording(!recording);
    field.current?.focus();
  }

  const spelled = spellKeys(value, isMac());
  return (
    <div class="labelled-field">
      <div class="label-row">
        <label for="recorded">{t('column.keys')}</label>
        <button type="button" class="quiet" onClick={switchMethod}>
          {t(recording ? 'keys.form.write' : 'keys.form.record')}
        </button>
      </div>
      <input
        id="recorded"
        ref={field}
        class={recording ? 'records-keys' : undefined}
        aria-describedby="recorder-how"
        placeholder={present ? t('keys.form.present', { keys: present }) : recording ? t('keys.form.press') : undefined}
        autofocus
        autocomplete="off"
        spellcheck={false}
        required={!present}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <small id="recorder-how">
        {spelled.length > 0
          ? t('keys.form.pressed', { keys: spelled.join(t('keys.form.then')) })
          : t(recording ? 'keys.form.recording' : 'keys.form.writing')}
      </small>
    </div>
  );
}
