import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { Status } from '@/lib/ui/pages/layout.page';
import { edit } from '../forms.page';

export interface Column {
  title: string;
  example: string;
  /** Its share of the width, as a CSS grid track. */
  width: string;
  optional?: boolean;
  suggestions?: string[];
}

export interface EditRow {
  cells: string[];
  /** The Ex lines that remove it. Without any, it can only be read. */
  undo: string[];
}

interface Props {
  columns: Column[];
  /** The Ex line that adds a row. It calls `fail` on cells that cannot make one. */
  line(this: void, cells: string[]): string;
}

/** One row as a form or, without `row`, the empty one that adds another. */
function RowForm({ columns, line, row, lists }: Props & { row?: EditRow; lists: string }): VNode {
  const form = useRef<HTMLFormElement>(null);
  const stored = row?.cells ?? columns.map(() => '');
  const [draft, setDraft] = useState<string[]>();
  const [outcome, attempt] = useAttempt();
  const cells = draft ?? stored;
  const locked = row?.undo.length === 0;

  async function save(): Promise<void> {
    await edit(...(row?.undo ?? []), line(cells.map((cell) => cell.trim())));
    setDraft(undefined);
    if (!row) form.current?.querySelector('input')?.focus();
  }
  function remove(): void {
    form.current?.nextElementSibling?.querySelector('button')?.focus();
    void attempt(() => edit(...(row?.undo ?? [])));
  }

  return (
    <form ref={form} class={row ? 'row' : 'row new'} onSubmit={(event) => (event.preventDefault(), void attempt(save))}>
      {columns.map(({ title, example, optional }, index) => (
        <input
          class="code"
          aria-label={title}
          aria-invalid={outcome?.failed}
          placeholder={row ? undefined : example}
          list={row ? undefined : lists + index}
          required={!optional}
          readOnly={locked}
          autocomplete="off"
          spellcheck={false}
          value={cells[index]}
          onInput={({ currentTarget }) => setDraft(cells.with(index, currentTarget.value))}
        />
      ))}
      <span class="actions">
        {(!row || draft) && <button class="primary">{t(row ? 'options.save' : 'options.add')}</button>}
        {row && !draft && !locked && (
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
      <Status outcome={outcome} />
    </form>
  );
}

/** A table of settings in which each row can be changed or removed, and the last adds one. */
export function EditTable({ rows, ...props }: Props & { rows: EditRow[] }): VNode {
  const lists = useId();
  const { columns } = props;
  return (
    <div class="card edit-table" style={{ '--columns': columns.map(({ width }) => width).join(' ') }}>
      <div class="row muted" aria-hidden="true">
        {columns.map(({ title }) => (
          <strong>{title}</strong>
        ))}
      </div>
      {rows.map((row) => (
        <RowForm key={row.cells.join('\n')} {...props} row={row} lists={lists} />
      ))}
      <RowForm key="new" {...props} lists={lists} />
      {columns.map(({ suggestions = [] }, index) => (
        <datalist id={lists + index}>
          {suggestions.map((value) => (
            <option value={value} />
          ))}
        </datalist>
      ))}
    </div>
  );
}
