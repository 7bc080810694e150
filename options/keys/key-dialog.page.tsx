import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY, type MapMode } from '@/lib/core/keys/types';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { displayKeys, modeName, MODES } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import type { ConflictFinder } from '@/lib/settings/forms/conflicts';
import { ACTION_KINDS, type KeyAction, printAction, readAction } from '@/lib/settings/forms/key-action';
import { buildChangeLines, buildRemovalLines, isSameKey } from '@/lib/settings/forms/key-lines';
import type { KeyRow } from '@/lib/settings/forms/key-rows';
import type { checkKeyAction, readMappingFlags } from '@/lib/settings/forms/keys.background';
import { editRcWithUndo, type FormsData } from '../forms.page';
import { ExLineField } from '../ui/ex-line-field.page';
import { FormDialog } from '../ui/form-dialog.page';
import { KeysField } from './keys-field.page';

/** What the dialog edits. Without `key` it adds a key to the row, and without `row` the user also gives the action. */
export interface KeyEdit {
  row?: KeyRow;
  key?: KeyEntry;
  mode: MapMode;
}

interface ActionFieldsProps {
  action: KeyAction;
  mode: MapMode;
  onAction(this: void, action: KeyAction): void;
  onMode(this: void, mode: MapMode): void;
}

function ActionFields({ action, mode, onAction, onMode }: ActionFieldsProps): VNode {
  const { kind, text } = action;
  return (
    <>
      <div class="labelled-field">
        <label for="key-action">{t(kind === 'press' ? 'keys.form.otherKeys' : 'column.command')}</label>
        <ExLineField
          id="key-action"
          aria-describedby="key-action-how"
          required
          completes={kind !== 'press'}
          value={text}
          onChange={(typed) => onAction({ kind, text: typed })}
        />
        <small id="key-action-how">{t(`keys.form.how.${kind}`)}</small>
      </div>
      <div class="field-pair">
        <label class="labelled-field">
          {t('keys.form.kind')}
          <select
            id="key-kind"
            value={kind}
            onChange={({ currentTarget }) => onAction({ kind: currentTarget.value as KeyAction['kind'], text })}
          >
            {ACTION_KINDS.map((each) => (
              <option value={each}>{t(`keys.form.kind.${each}`)}</option>
            ))}
          </select>
        </label>
        <label class="labelled-field">
          {t('column.mode')}
          <select id="key-mode" value={mode} onChange={({ currentTarget }) => onMode(currentTarget.value as MapMode)}>
            {MODES.map((letter) => (
              <option value={letter}>{modeName(letter)}</option>
            ))}
          </select>
        </label>
      </div>
    </>
  );
}

interface KeyDialogProps {
  edit: KeyEdit;
  forms: FormsData;
  conflicts: ConflictFinder;
  onClose(this: void): void;
}

/** The dialog that adds, changes or removes one mapping. */
export function KeyDialog({ edit, forms: { index, presetKeys }, conflicts, onClose }: KeyDialogProps): VNode {
  const { row, key: old } = edit;
  const [typed, setTyped] = useState('');
  const [mode, setMode] = useState(edit.mode);
  const [editedAction, setEditedAction] = useState<KeyAction>();

  const action = editedAction ? printAction(editedAction) : (row?.action ?? '');
  const pressed = printKeys(parseKeys(typed)) || (old?.keys ?? '');
  const keys = pressed && action.includes(ANY) && !pressed.includes(ANY) ? pressed + ANY : pressed;
  const keepsKeys = !!old && isSameKey(old, { mode, keys });
  const taken = index.keys.find((key) => !keepsKeys && isSameKey(key, { mode, keys }) && key.action !== action);
  const warnings = keys ? conflicts({ mode, keys }, old) : [];
  if (taken) warnings.unshift(t('keys.conflict.replaces', { keys: displayKeys(keys), description: taken.title }));

  async function save(): Promise<void> {
    const keepsAction = action === row?.action;
    if (keepsKeys && keepsAction) return;
    const title = keepsAction ? row.title : await sendWithRetry<typeof checkKeyAction>('keys.checkAction', action);
    const flags = old && (await sendWithRetry<typeof readMappingFlags>('keys.readFlags', old));
    const description = keepsAction ? flags?.description : undefined;
    const next = { ...flags, description, mode, keys, action, remap: (old ?? row)?.remap };
    const values = { title, keys: displayKeys(keys), old: displayKeys(old?.keys ?? '') };
    const notice = t(old && keepsAction && old.keys !== keys ? 'keys.done.changed' : 'keys.done.mapped', values);
    await editRcWithUndo(notice, buildChangeLines(old, next, presetKeys));
  }

  const remove = (key: KeyEntry): Promise<void> =>
    editRcWithUndo(
      t('keys.done.removed', { keys: displayKeys(key.keys), title: key.title }),
      buildRemovalLines(key, presetKeys),
    );

  const actionFields = (
    <ActionFields action={editedAction ?? readAction(action)} mode={mode} onAction={setEditedAction} onMode={setMode} />
  );
  return (
    <FormDialog
      title={row?.title ?? t('keys.form.new')}
      onSave={save}
      removal={old && { label: t('keys.form.remove'), run: () => remove(old) }}
      onClose={onClose}
    >
      <KeysField value={typed} present={old && displayKeys(old.keys)} onChange={setTyped} />
      <div id="conflicts" class="warning" role="status">
        {warnings.map((text) => (
          <p>{text}</p>
        ))}
      </div>
      {row ? (
        <details>
          <summary>{t('keys.form.more')}</summary>
          {actionFields}
        </details>
      ) : (
        actionFields
      )}
    </FormDialog>
  );
}
