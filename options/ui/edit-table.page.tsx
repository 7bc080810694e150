import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithLines } from '../forms.page';

interface EditTableColumn {
  title: string;
  example: string;
  /** The column's width, as a CSS grid track. */
  width: string;
  optional?: boolean;
  suggestions?: string[];
}

interface EditTableRow {
  cells: string[];
  /** The Ex lines that remove the row's setting. If there are none, the row is read-only. */
  undo: string[];
}

interface EditTableProps {
  columns: EditTableColumn[];
  /** Returns the Ex line that adds a row. Calls `fail` if the cells are invalid. */
  buildLine(this: void, cells: string[]): string;
}

/** One row as a form. Without `row`, it is the empty form that adds a new row. */
function RowForm({
  columns,
  buildLine,
  row,
  listIdPrefix,
}: EditTableProps & { row?: EditTableRow; listIdPrefix: string }): VNode {
  const form = useRef<HTMLFormElement>(null);
  const stored = row?.cells ?? columns.map(() => '');
  const [draft, setDraft] = useState<string[]>();
  const [outcome, attempt] = useAttempt();
  const cells = draft ?? stored;
  const isReadOnly = row?.undo.length === 0;

  async function save(): Promise<void> {
    await editRcWithLines(...(row?.undo ?? []), buildLine(cells.map((cell) => cell.trim())));
    setDraft(undefined);
    if (!row) form.current?.querySelector('input')?.focus();
  }
  function remove(): void {
    form.current?.nextElementSibling?.querySelector('button')?.focus();
    void attempt(() => editRcWithLines(...(row?.undo ?? [])));
  }

  return (
    <form
      ref={form}
      class={row ? 'row' : 'row new'}
      onSubmit={(event) => {
        event.preventDefault();
        void attempt(save);
      }}
    >
      {columns.map(({ title, example, optional }, index) => (
        <input
          class="code"
          aria-label={title}
          aria-invalid={outcome?.failed}
          placeholder={row ? undefined : example}
          list={row ? undefined : listIdPrefix + index}
          required={!optional}
          readOnly={isReadOnly}
          autocomplete="off"
          spellcheck={false}
          value={cells[index]}
          onInput={({ currentTarget }) => setDraft(cells.with(index, currentTarget.value))}
        />
      ))}
      <span class="actions">
        {(!row || draft) && <button class="primary">{t(row ? 'options.save' : 'options.add')}</button>}
        {row && !draft && !isReadOnly && (
          <button
            type="button"
            class="quiet remove"
            aria-label={t('options.removeOne', { name: stored.join(' ') })}
            onClick={remove}
          >
            {t('options.remove')}
          </button>
        )}
      </span>
      <AttemptStatus outcome={outcome} />
    </form>
  );
}

/** A table of settings in which each row can be changed or removed. The empty last row adds a setting. */
export function EditTable({ rows, ...props }: EditTableProps & { rows: EditTableRow[] }): VNode {
  const listIdPrefix = useId();
  const { columns } = props;
  return (
    <div class="card edit-table" style={{ '--columns': columns.map(({ width }) => width).join(' ') }}>
      <div class="row muted" aria-hidden="true">
        {columns.map(({ title }) => (
          <strong>{title}</strong>
        ))}
      </div>
      {rows.map((row) => (
        <RowForm key={row.cells.join('\n')} {...props} row={row} listIdPrefix={listIdPrefix} />
      ))}
      <RowForm key="new" {...props} listIdPrefix={listIdPrefix} />
      {columns.map(({ suggestions = [] }, index) => (
        <datalist id={listIdPrefix + index}>
          {suggestions.map((value) => (
            <option value={value} />
          ))}
        </datalist>
      ))}
    </div>
  );
}
