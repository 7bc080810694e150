import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isMac } from '@/lib/core/frame/dom.frame';
import { t, textOf } from '@/lib/core/i18n/text';
import type { MapMode } from '@/lib/core/keys/types';
import { containsAllWords, displayKeys, keyMatches, modeName, MODES } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { bySubject } from '@/lib/help/manual/subjects';
import { helpPath } from '@/lib/help/manual/topics';
import { createConflictFinder } from '@/lib/settings/forms/conflicts';
import { buildResetLine, buildUnmapLine } from '@/lib/settings/forms/key-lines';
import { buildKeyRows, type KeyRow } from '@/lib/settings/forms/key-rows';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithLines, type FormsData, useForms } from '../forms.page';
import { section } from '../section';
import { KeyRecorder } from '../ui/recorder.page';

const changedKeysOf = ({ keys, removedPresetKeys }: KeyRow): KeyEntry[] => [
  ...keys.filter(({ own }) => own),
  ...removedPresetKeys,
];

interface KeyTableRowProps {
  row: KeyRow;
  conflicts: ReturnType<typeof createConflictFinder>;
  change(this: void, ...lines: string[]): void;
  onAdd(this: void): void;
}

function KeyTableRow({ row, conflicts, change, onAdd }: KeyTableRowProps): VNode {
  const { action, title, command } = row;
  const code = <code>{action.replace(/^<Cmd>(.*)<CR>$/, ':$1').replace(/<Space>$/, ' …')}</code>;
  const changes = changedKeysOf(row);
  // The focus moves to the row's Add button first. Otherwise it would jump to the top of the page, because the pressed
  // button is about to be removed.
  const focusAddButtonAndChange = ({ currentTarget }: Event, ...lines: string[]): void => {
    (currentTarget as Element).closest('tr')?.querySelector<HTMLElement>('.add')?.focus();
    change(...lines);
  };
  return (
    <tr data-action={action}>
      <th scope="row">
        <div>{title}</div>
        {command ? <a href={helpPath(`:${command}`)}>{code}</a> : code}
        {row.keys.flatMap(conflicts).map((text) => (
          <div class="warning">{text}</div>
        ))}
      </th>
      <td class="bindings">
        {row.keys.map((key) => (
          <button
            key={key.mode + key.keys}
            class={key.own ? 'binding own' : 'binding'}

            onClick={(event) => focusAddButtonAndChange(event, buildUnmapLine(key))}
          >
            {key.mode !== 'n' && <small>{modeName(key.mode)}</small>}
            <code>{displayKeys(key.keys)}</code>
            <span role="img" aria-label={t('options.remove')}>
              ×
            </span>
          </button>
        ))}
      </td>
      <td class="actions">
        {changes.length > 0 && (
          <button
            class="quiet reset"
            onClick={(event) => focusAddButtonAndChange(event, ...changes.map(buildResetLine))}
          >
            {t('options.reset')}
          </button>
        )}
        <button key="add" class="quiet add" aria-label={t('keys.form.addFor', { description: title })} onClick={onAdd}>
          {t('keys.form.add')}
        </button>
      </td>
    </tr>
  );
}

function KeysForm({ forms: { index, presetKeys, preset, presets } }: { forms: FormsData }): VNode {
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState('all');
  const [adding, setAdding] = useState<KeyRow>();
  const [outcome, attempt] = useAttempt();
  const rows = useMemo(() => buildKeyRows(index, presetKeys), [index]);
  const conflicts = useMemo(
    () => createConflictFinder(index.keys, { firefox: import.meta.env.FIREFOX, mac: isMac() }),
    [index],
  );
  const change = (...lines: string[]): void => void attempt(() => editRcWithLines(...lines));

  const words = search.trim();
  const matchesSearch = (row: KeyRow): boolean =>
    row.keys.some((key) => keyMatches(words, key)) ||
    (words.length !== 1 && containsAllWords(words, row.title, row.synonyms, row.action));
  const matchesFilter = (row: KeyRow): boolean =>
    filter === 'changed'
      ? changedKeysOf(row).length > 0
      : filter === 'all' || [...row.keys, ...row.removedPresetKeys].some(({ mode }) => mode === filter);
  const groups = bySubject(rows.filter((row) => matchesFilter(row) && matchesSearch(row)));

  return (
    <>
      <div class="bar">
        <label>
          {t('keys.form.preset')}{' '}
          <select id="preset" value={preset} onChange={({ currentTarget }) => change(`preset ${currentTarget.value}`)}>
            {presets.map((name) => (
              <option value={name}>{textOf(`command.preset.${name}`)}</option>
            ))}
          </select>
        </label>
        <button
          id="reset-keys"
          onClick={() => {
            if (confirm(t('keys.form.confirmReset'))) change(`mapclear -modes=${MODES.join(',')}`);
          }}
        >
          {t('keys.form.resetAll')}
        </button>
        <AttemptStatus outcome={outcome} />
      </div>
      <div class="bar filters">
        <input
          id="search-keys"
          type="search"
          aria-label={t('keys.form.search')}
          placeholder={t('keys.form.search')}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <select aria-label={t('keys.form.show')} onChange={({ currentTarget }) => setFilter(currentTarget.value)}>
          <option value="all">{t('keys.form.all')}</option>
          <option value="changed">{t('options.changedOnly')}</option>
          {MODES.map((mode) => (
            <option value={mode}>{t('help.inMode', { mode: modeName(mode) })}</option>
          ))}
        </select>
      </div>
      {groups.length === 0 && <p class="muted">{t('options.noMatch')}</p>}
      {groups.map(([subject, members]) => (
        <div key={subject}>
          <h2>{t(`subject.${subject}`)}</h2>
          <table class="keys">
            <tbody>
              {members.map((row) => (
                <KeyTableRow key={row.action} {...{ row, conflicts, change }} onAdd={() => setAdding(row)} />
              ))}
            </tbody>
          </table>
        </div>
      ))}
      {adding && (
        <KeyRecorder
          row={adding}
          mode={
            filter.length === 1 ? (filter as MapMode) : ((adding.keys[0] ?? adding.removedPresetKeys[0])?.mode ?? 'n')
          }
          mappings={index.keys}
          conflicts={conflicts}
          onClose={() => setAdding(undefined)}
        />
      )}
    </>
  );
}

function KeysSection(): VNode | null {
  const forms = useForms();
  return forms ? <KeysForm forms={forms} /> : null;
}

export const keys = section({ id: 'keys', order: 30, title: 'help.keys', intro: 'keys.form.intro', View: KeysSection });
