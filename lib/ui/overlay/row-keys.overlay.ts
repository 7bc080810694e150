import type { PickerRow, RowAction } from '@/lib/core/ex/picker-row';
import { quoteString } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import type { InputOf } from '@/lib/core/messaging/message.background';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { ListName } from '@/lib/ui/picker/lists';
import type { copyRows, deleteRows, openInBackground, undoDeletion } from '@/lib/ui/picker/row-actions.background';
import type { CompletionMenu } from './completions.overlay';
import type { LineEditor, RowKeyAction } from './line-editor';
import { type CompletionListView, keyOfRow } from './list.overlay';

/** For each press of the delete key in this page, what undoes it. This outlasts the list, so a slip can be undone later. */
const deletions: InputOf<typeof undoDeletion>[][] = [];

/** The keys that act on the rows of a list, for one opening of the command line. */
export class RowKeys {
  private readonly marked = new Map<string, PickerRow>();
  private hasDeleted = false;

  constructor(
    private readonly editor: LineEditor,
    private readonly menu: CompletionMenu,
    private readonly view: CompletionListView,
  ) {
    view.showMarks(this.marked);
  }

  /** What Enter does instead of running the typed line. Undefined if it runs the typed line. */
  submit(): Promise<void> | undefined {
    if (this.editor.request.choices) return this.choose();
    const { selectedItem } = this.menu;
    if (this.marked.size > 0) return this.openInTabs([...this.marked.values()]);
    return selectedItem?.keepsText && selectedItem.row
      ? Promise.resolve(this.runLines([selectedItem.row.line]))
      : undefined;
  }

  async run(action: RowKeyAction): Promise<void> {
    if (this.editor.request.choices) return action === 'undo' ? void document.execCommand('undo') : undefined;
    const current = await this.menu.currentRow();
    if (action === 'undo') return this.undo();
    if (action === 'mark') return this.toggleMark(current);
    if (action === 'mark-all') return this.toggleAllMarks();
    if (action === 'edit')
      return this.runLines([current?.editLine ?? fail(current ? 'picker.cannot.edit' : 'picker.noRow')]);
    const rows = this.marked.size > 0 ? [...this.marked.values()] : current ? [current] : [];
    if (action === 'open-tab') return rows.length > 0 ? this.openInTabs(rows) : this.submitInTab();
    if (rows.length === 0) fail('picker.noRow');
    if (action === 'delete') return this.delete(rowsThatAllow('delete', rows));
    const message = await (action === 'copy'
      ? sendWithRetry<typeof copyRows>(
          'picker.copy',
          rows.map(({ text }) => text),
        )
      : openRowsInBackground(rowsThatAllow('background', rows)));
    this.clearMarks();
    this.view.showMessage(message);
  }

  /** The line's text becomes the row's label, so that a macro that records the text chooses the same row again. */
  private async choose(): Promise<void> {
    const row = await this.menu.currentRow();
    if (row) this.editor.finish(protectText(row.text), Number(row.id));
  }

  /** The leading space keeps the line out of the command history, as the user did not type it. */
  private runLines(lines: string[]): void {
    const quoted = lines.length > 1 ? lines.map((line) => `execute ${quoteString(line)}`) : lines;
    this.editor.finish(` ${quoted.join(' | ')}`);
  }

  private submitInTab(): void {
    const { request, text } = this.editor;
    this.editor.finish(request.prompt === ':' && text.value.trim() ? `tab ${text.value}` : text.value);
  }

  /** The first page comes to the front, and the other pages open behind it. */
  private async openInTabs(rows: PickerRow[]): Promise<void> {
    const otherPages = rows.filter(({ actions }) => actions.includes('background')).slice(1);
    if (otherPages.length > 0) await openRowsInBackground(otherPages);
    const rest = rows.filter((row) => !otherPages.includes(row));
    this.runLines(rest.map(({ line, actions }) => (actions.includes('tab') ? `tab ${line}` : line)));
  }

  private async delete(rows: PickerRow[]): Promise<void> {
    const undoable: (typeof deletions)[number] = [];
    const byList = Map.groupBy(rows, ({ list }) => list as ListName);
    try {
      for (const [list, ofList] of byList) {
        const undo = await sendWithRetry<typeof deleteRows>('picker.delete', { list, ids: ofList.map(({ id }) => id) });
        if (undo) undoable.push(undo);
      }
    } finally {
      if (undoable.length > 0) deletions.push(undoable);
      this.hasDeleted = true;
      this.clearMarks();
      await this.menu.reload();
    }
    const done = t(byList.size === 1 && byList.has('tabs') ? 'picker.closed' : 'picker.deleted', {
      count: rows.length,
    });
    const key = this.view.rowKeys.undo;
    const note = undoable.length < byList.size ? t('picker.notUndoable') : key && t('picker.undoable', { key });
    this.view.showMessage(`${done} ${note ?? ''}`);
  }

  private async undo(): Promise<void> {
    const last = this.hasDeleted || this.menu.rows.length > 0 ? deletions.pop() : undefined;
    // The default key is also the one that undoes typing.
    if (!last) return void document.execCommand('undo');
    try {
      for (const deletion of last) await sendWithRetry<typeof undoDeletion>('picker.undo', deletion);
    } finally {
      await this.menu.reload();
    }
    this.view.showMessage(t('picker.undone'));
  }

  private async toggleMark(row: PickerRow | undefined): Promise<void> {
    if (!row) fail('picker.noRow');
    if (!this.marked.delete(keyOfRow(row))) this.marked.set(keyOfRow(row), row);
    await this.menu.moveBelowCurrentRow();
    this.view.showMarks(this.marked);
  }

  private toggleAllMarks(): void {
    const { rows } = this.menu;
    if (rows.every((row) => this.marked.has(keyOfRow(row)))) return this.clearMarks();
    for (const row of rows) this.marked.set(keyOfRow(row), row);
    this.view.showMarks(this.marked);
  }

  private clearMarks(): void {
    this.marked.clear();
    this.view.showMarks(this.marked);
  }
}

function rowsThatAllow(action: Exclude<RowAction, 'tab'>, rows: PickerRow[]): PickerRow[] {
  const allowed = rows.filter(({ actions }) => actions.includes(action));
  return allowed.length > 0 ? allowed : fail(`picker.cannot.${action}`);
}

function openRowsInBackground(rows: PickerRow[]): Promise<string> {
  return sendWithRetry<typeof openInBackground>('picker.openInBackground', {
    list: rows[0]?.list as ListName,
    urls: rows.map(({ text }) => text),
  });
}
