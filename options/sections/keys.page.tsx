import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { isMac } from '@/lib/core/frame/dom.frame';
import { t, textOf } from '@/lib/core/i18n/text';
import { displayKeys, MODES } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { createConflictFinder } from '@/lib/settings/forms/conflicts';
import { buildResetLine } from '@/lib/settings/forms/key-lines';
import { buildKeyRows, changedKeysOf, idOfRow, type KeyRow } from '@/lib/settings/forms/key-rows';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithUndo, type FormsData, useForms } from '../forms.page';
import { groupBySubject, groupsToShow, type KeyFilter, type ShownGroup } from '../keys/groups';
import { KeyDialog, type KeyEdit } from '../keys/key-dialog.page';
import { KeyListRow } from '../keys/key-row.page';
import '../keys/keys.css';
import { KeysToolbar } from '../keys/toolbar.page';
import { type SectionEntry, section, type SectionProps } from '../section';
import '../ui/item-list.css';
import { useKeptFocus } from '../ui/kept-focus.page';

const idOfGroup = ({ subject }: ShownGroup): string | undefined => subject && `topic-${subject}`;

function TopicIndex({ groups, onChoose }: { groups: ShownGroup[]; onChoose: (group: ShownGroup) => void }): VNode {
  return (
    <div class="key-topics" role="group" aria-label={t('keys.form.topics')}>
      {groups.map((group) => (
        <button key={group.subject} data-topic={group.subject} onClick={() => onChoose(group)}>
          {group.title} <span class="muted">{group.rows.length}</span>
        </button>
      ))}
    </div>
  );
}

function PresetBar({ forms: { preset, presets } }: { forms: FormsData }): VNode {
  const [outcome, attempt] = useAttempt();
  const titleOf = (name: string): string => textOf(`command.preset.${name}`);
  const choose = (name: string): Promise<void> =>
    editRcWithUndo(t('keys.done.preset', { title: titleOf(name) }), [`preset ${name}`], 'preset');
  const resetAll = (): Promise<void> => editRcWithUndo(t('keys.done.resetAll'), [`mapclear -modes=${MODES.join(',')}`]);
  return (
    <ul class="item-list">
      <li id="keys-preset">
        <div class="item-text">
          <label class="item-title" for="preset">
            {t('keys.form.preset')}
          </label>
          <div class="muted">{t('keys.form.aboutPreset')}</div>
          <AttemptStatus outcome={outcome} />
        </div>
        <div class="item-controls">
          <select
            id="preset"
            value={preset}
            onChange={({ currentTarget: { value } }) => void attempt(() => choose(value))}
          >
            {presets.map((name) => (
              <option value={name}>{titleOf(name)}</option>
            ))}
          </select>
          <button id="reset-keys" onClick={() => void attempt(resetAll)}>
            {t('keys.form.resetAll')}
          </button>
        </div>
      </li>
    </ul>
  );
}

function KeysForm({ forms, target }: { forms: FormsData } & SectionProps): VNode {
  const { index, presetKeys } = forms;
  const [filter, setFilter] = useState<KeyFilter>({ view: 'basics', search: '' });
  const [edit, setEdit] = useState<KeyEdit>();
  const [chosenTopic, setChosenTopic] = useState<ShownGroup>();
  const [outcome, attempt] = useAttempt();
  const container = useKeptFocus();
  const rows = useMemo(() => buildKeyRows(index, presetKeys), [index]);
  const conflicts = useMemo(
    () => createConflictFinder(index.keys, { firefox: import.meta.env.FIREFOX, mac: isMac() }),
    [index],
  );
  const groups = groupsToShow(rows, presetKeys, filter);
  const view = filter.search.trim() ? 'search' : filter.view;

  useLayoutEffect(() => {
    if (target && !document.getElementById(target)) setFilter({ view: 'all', search: '' });
  }, [target]);
  useLayoutEffect(() => {
    const heading = chosenTopic && document.getElementById(idOfGroup(chosenTopic) ?? '');
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }, [chosenTopic]);

  function showTopic(group: ShownGroup): void {
    setFilter({ ...filter, view: 'all' });
    setChosenTopic({ ...group });
  }
  function startEdit(row: KeyRow, key?: KeyEntry): void {
    setEdit({ row, key, mode: key?.mode ?? filter.mode ?? (row.keys[0] ?? row.removedPresetKeys[0])?.mode ?? 'n' });
  }
  function reset(row: KeyRow): void {
    const lines = changedKeysOf(row).map(buildResetLine);
    void attempt(() => editRcWithUndo(t('keys.done.reset', { title: row.title }), lines));
  }

  return (
    <div ref={container} class="keys-form">
      <PresetBar forms={forms} />
      <KeysToolbar filter={filter} onFilter={setFilter} onNewKey={() => setEdit({ mode: filter.mode ?? 'n' })} />
      <AttemptStatus outcome={outcome} />
      {view === 'all' && <TopicIndex groups={groups} onChoose={showTopic} />}
      {groups.length === 0 && (
        <p class="item-list-empty">{t(view === 'changed' ? 'keys.form.noChanges' : 'keys.form.noMatch')}</p>
      )}
      {groups.map((group) => (
        <div key={group.subject ?? group.title}>
          <h2 id={idOfGroup(group)} tabIndex={-1}>
            {group.title}
          </h2>
          <ul class="item-list key-list">
            {group.rows.map((row) => (
              <KeyListRow
                key={row.action}
                {...{ row, conflicts }}
                isBrief={view === 'basics'}
                onEdit={startEdit}
                onReset={reset}
              />
            ))}
          </ul>
        </div>
      ))}
      {view === 'basics' && (
        <div key="topics">
          <h2>{t('keys.form.topics')}</h2>
          <TopicIndex groups={groupBySubject(rows)} onChoose={showTopic} />
        </div>
      )}
      {edit && <KeyDialog key="dialog" {...{ edit, forms, conflicts }} onClose={() => setEdit(undefined)} />}
    </div>
  );
}

function KeysSection({ target }: SectionProps): VNode | null {
  const forms = useForms();
  return forms ? <KeysForm forms={forms} target={target} /> : null;
}

/** Actions that have no key are left to the section's own search, because there are hundreds. */
function searchEntries({ index, presetKeys }: FormsData): SectionEntry[] {
  const mapped = buildKeyRows(index, presetKeys).filter((row) => row.keys.length + row.removedPresetKeys.length > 0);
  return [
    { title: t('keys.form.preset'), synonyms: t('keys.form.presetSynonyms'), target: 'keys-preset' },
    ...mapped.map((row) => ({
      title: row.title,
      code: [...new Set(row.keys.map((key) => displayKeys(key.keys)))].join(' '),
      synonyms: row.synonyms,
      target: idOfRow(row),
    })),
  ];
}

export const keys = section({
  id: 'keys',
  order: 30,
  title: 'help.keys',
  intro: 'keys.form.intro',
  synonyms: 'keys.form.synonyms',
  searchEntries,
  View: KeysSection,
});
