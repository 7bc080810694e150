import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { quoteWord } from '@/lib/core/ex/reader';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { containsAllWords } from '@/lib/help/manual/display';
import type { OptionEntry } from '@/lib/help/manual/entries';
import { bySubject } from '@/lib/help/manual/subjects';
import { helpPath } from '@/lib/help/manual/topics';
import type { checkLines } from '@/lib/settings/forms/forms.background';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithLines, useForms } from '../forms.page';
import { section } from '../section';

function buildSetLine({ name, type }: OptionEntry, value: string): string {
  if (type === 'boolean') return `set ${value === 'true' ? '' : 'no'}${name}`;
  return `set ${name}=${value && quoteWord(value)}`;
}

function OptionRow({ option, changed }: { option: OptionEntry; changed: boolean }): VNode {
  const { name, type, values } = option;
  const [value, setValue] = useState(option.value);
  const [outcome, attempt] = useAttempt();
  useLayoutEffect(() => setValue(option.value), [option.value]);

  const id = `option-${name}`;
  const controlProps = { id, 'aria-describedby': `${id}-about ${id}-status`, 'aria-invalid': outcome?.failed };
  function check(text: string): void {
    setValue(text);
    void attempt(() => sendWithRetry<typeof checkLines>('forms.check', [buildSetLine(option, text)]));
  }
  function save(text: string): void {
    setValue(text);
    void attempt(() => editRcWithLines(buildSetLine(option, text)));
  }
  function reset(): void {
    document.getElementById(id)?.focus();
    setValue(option.value);
    void attempt(() => editRcWithLines(`set ${name}&`));
  }

  return (
    <tr>
      <td>
        <label for={id}>
          {option.title} <code>{name}</code>
        </label>
        <div id={`${id}-about`} class="muted">
          {option.description}{' '}
          <a href={helpPath(`'${name}'`)} aria-label={t('options.helpOn', { name })}>
            {t('help.link')}
          </a>
        </div>
      </td>
      <td class="control">
        {type === 'boolean' ? (
          <input
            {...controlProps}
            type="checkbox"
            checked={value === 'true'}
            onChange={({ currentTarget }) => save(String(currentTarget.checked))}
          />
        ) : type === 'enum' ? (
          <select {...controlProps} value={value} onChange={({ currentTarget }) => save(currentTarget.value)}>
            {values.map((term) => (
              <option value={term.name}>{term.description ? `${term.name}: ${term.description}` : term.name}</option>
            ))}
          </select>
        ) : (
          <input
            {...controlProps}
            class="code"
            inputMode={type === 'number' ? 'numeric' : 'text'}
            autocomplete="off"
            spellcheck={false}
            value={value}
            onInput={({ currentTarget }) => check(currentTarget.value)}
            onChange={({ currentTarget }) => save(currentTarget.value)}
          />
        )}
        {type !== 'enum' && values.length > 0 && (
          <small class="muted">{t('options.anyOf', { values: values.map((term) => term.name).join(', ') })}</small>
        )}
        <AttemptStatus id={`${id}-status`} outcome={outcome} />
      </td>
      <td class="actions">
        {changed && (
          <button class="quiet reset" aria-label={t('options.resetOne', { name })} onClick={reset}>
            {t('options.reset')}
          </button>
        )}
      </td>
    </tr>
  );
}

function OptionFormsSection(): VNode | null {
  const forms = useForms();
  const [search, setSearch] = useState('');
  const [changedOnly, setChangedOnly] = useState(false);
  if (!forms) return null;
  const isChanged = ({ name }: OptionEntry): boolean => forms.changedOptions.includes(name);
  const groups = bySubject(
    forms.index.options.filter(
      (option) =>
        (!changedOnly || isChanged(option)) &&
        containsAllWords(search, option.name, option.title, option.synonyms, option.description),
    ),
  );
  return (
    <>
      <div class="bar filters">
        <input
          type="search"
          aria-label={t('options.search')}
          placeholder={t('options.search')}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <label>
          <input type="checkbox" onChange={({ currentTarget }) => setChangedOnly(currentTarget.checked)} />{' '}
          {t('options.changedOnly')}
        </label>
      </div>
      {groups.length === 0 && <p class="muted">{t('options.noMatch')}</p>}
      {groups.map(([subject, members]) => (
        <div key={subject}>
          <h2>{t(`subject.${subject}`)}</h2>
          <table class="options" role="presentation">
            <tbody>
              {members.map((option) => (
                <OptionRow key={option.name} option={option} changed={isChanged(option)} />
              ))}
            </tbody>
          </table>
        </div>
      ))}
    </>
  );
}

export const options = section({
  id: 'options',
  order: 90,
  title: 'help.options',
  intro: 'options.form.intro',
  View: OptionFormsSection,
});
