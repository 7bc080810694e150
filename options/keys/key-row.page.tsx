import type { VNode } from 'preact';
import { isMac } from '@/lib/core/frame/dom.frame';
import { t } from '@/lib/core/i18n/text';
import { displayKeys, modeName } from '@/lib/help/manual/display';
import type { KeyEntry } from '@/lib/help/manual/entries';
import { helpPath } from '@/lib/help/manual/topics';
import type { ConflictFinder } from '@/lib/settings/forms/conflicts';
import { displayAction } from '@/lib/settings/forms/key-action';
import { changedKeysOf, idOfRow, type KeyRow } from '@/lib/settings/forms/key-rows';
import { spellKeys } from '@/lib/settings/forms/spell-keys';

function KeyButton({ entry, onEdit }: { entry: KeyEntry; onEdit: () => void }): VNode {
  const { mode, keys, own, title } = entry;
  const spelled = spellKeys(keys, isMac()).join(t('keys.form.then'));
  return (
    <button
      class={own ? 'key-button own' : 'key-button'}
      title={t('keys.form.change', { keys: spelled, title })}
      aria-haspopup="dialog"
      onClick={onEdit}
    >
      {mode !== 'n' && <small>{modeName(mode)} </small>}
      <code>{displayKeys(keys)}</code>
    </button>
  );
}

interface KeyListRowProps {
  row: KeyRow;
  /** Leaves out the link to the help, and the preset's keys for modes other than Normal. */
  isBrief: boolean;
  conflicts: ConflictFinder;
  /** Without a key, the user wants to add one. */
  onEdit(this: void, row: KeyRow, key?: KeyEntry): void;
  onReset(this: void, row: KeyRow): void;
}

/** One action, with a button for each of its keys. */
export function KeyListRow({ row, isBrief, conflicts, onEdit, onReset }: KeyListRowProps): VNode {
  const { action, title, command } = row;
  const keys = row.keys.filter(({ mode, own }) => !isBrief || mode === 'n' || own);
  const line = displayAction(action);
  const code = line !== title && <code>{line}</code>;
  return (
    <li id={idOfRow(row)} data-row={action}>
      <div class="item-text">
        <span class="item-title">{title}</span>{' '}
        {code && command && !isBrief ? <a href={helpPath(`:${command}`)}>{code}</a> : code}{' '}
        {changedKeysOf(row).length > 0 && (
          <button class="quiet reset" aria-label={t('keys.form.resetFor', { title })} onClick={() => onReset(row)}>
            {t('keys.form.reset')}
          </button>
        )}
        {keys
          .flatMap((key) => conflicts(key))
          .map((text) => (
            <div class="warning">{text}</div>
          ))}
      </div>
      <div class="item-controls control">
        {keys.map((key) => (
          <KeyButton key={key.mode + key.keys} entry={key} onEdit={() => onEdit(row, key)} />
        ))}
        <button
          key="add"
          class="quiet add"
          aria-label={t('keys.form.addFor', { description: title })}
          aria-haspopup="dialog"
          onClick={() => onEdit(row)}
        >
          {t('keys.form.add')}
        </button>
      </div>
    </li>
  );
}
