import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hasPlaceholder } from '@/lib/browser/open/template';
import { t } from '@/lib/core/i18n/text';
import type { KeyedEngine } from '@/lib/settings/forms/engine-lines';
import { FormDialog } from '../ui/form-dialog.page';

const FIELDS = [
  { name: 'description', example: 'Wikipedia', required: false },
  { name: 'keyword', example: '!w', required: true },
  { name: 'url', example: 'https://en.wikipedia.org/w/index.php?search=%s', required: true },
  { name: 'suggest', example: '', required: false },
] as const;

interface EngineDialogProps {
  /** Absent for a new engine. */
  present?: KeyedEngine;
  onSave(this: void, engine: KeyedEngine): Promise<void>;
  onClose(this: void): void;
}

export function EngineDialog({ present, onSave, onClose }: EngineDialogProps): VNode {
  const [keyword = '', { url = '', description = '', suggest = '' } = {}] = present ?? [];
  const [values, setValues] = useState({ description, keyword, url, suggest });
  const save = (): Promise<void> =>
    onSave([
      values.keyword.trim(),
      { url: values.url.trim(), description: values.description.trim(), suggest: values.suggest.trim() },
    ]);
  const lacksPlaceholder = values.url.includes('?') && !hasPlaceholder(values.url);
  return (
    <FormDialog title={t(present ? 'engines.form.editTitle' : 'engines.form.new')} onSave={save} onClose={onClose}>
      {FIELDS.map(({ name, example, required }) => (
        <div class="labelled-field">
          <label for={`engine-${name}`}>{t(`engines.field.${name}`)}</label>
          <input
            id={`engine-${name}`}
            aria-describedby={`engine-${name}-how`}
            placeholder={example}
            required={required}
            autocomplete="off"
            spellcheck={false}
            value={values[name]}
            onInput={({ currentTarget }) => setValues({ ...values, [name]: currentTarget.value })}
          />
          <small id={`engine-${name}-how`}>
            {name !== 'description' && t(`engines.how.${name}`)}{' '}
            {name === 'url' && lacksPlaceholder && <span class="warning">{t('engines.form.noPlaceholder')}</span>}
          </small>
        </div>
      ))}
    </FormDialog>
  );
}
