import type { PickerRow } from '@/lib/core/ex/picker-row';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import type { CompletionList } from '@/lib/ui/completion/complete.background';
import { previewScheme } from '@/lib/ui/themes/follow-theme.page';
import type { RowKeyNames } from './row-key-names';
import { createRow } from './row.overlay';

export const keyOfRow = ({ list, id }: PickerRow): string => `${list} ${id}`;

/** Draws the completions, the range preview and the footer under the command line, and sets their ARIA attributes. */
export class CompletionListView {
  readonly list = element('ul', 'completions');
  readonly preview = element('ul', 'preview');
  private readonly hint = element('span', 'hint');
  private readonly count = element('span', 'count');
  private readonly keys = element('span', 'row-keys');
  readonly footer = element('footer', '', this.hint, this.count, this.keys);
  rowKeys: RowKeyNames = {};
  private completions: CompletionList | undefined;
  private selected = -1;
  private marked: ReadonlyMap<string, unknown> = new Map();

  constructor(
    private readonly input: HTMLInputElement,
    onClick: (index: number) => void,
  ) {
    Object.assign(this.list, { id: 'completions', role: 'listbox', ariaLabel: t('overlay.completions'), tabIndex: -1 });
    Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list' });
    input.setAttribute('aria-controls', this.list.id);
    this.footer.role = 'status';
    this.list.addEventListener('click', ({ target, isTrusted }) => {
      const index = [...this.list.children].findIndex((row) => row.contains(target as Node));
      if (isTrusted && index >= 0) onClick(index);
    });
  }

  /** How many rows are in view. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.list.clientHeight / (this.list.firstElementChild?.clientHeight ?? 1)));
  }

  /** Marks the list as busy, which means that its items may still change. */
  set busy(busy: boolean) {
    this.list.ariaBusy = String(busy);
  }

  draw(completions: CompletionList | undefined, showItems: boolean, selected = -1): void {
    this.completions = completions;
    const rows = (completions && showItems ? completions.items : []).map((item, index) =>
      Object.assign(createRow(item, completions?.words ?? []), {
        id: `completion-${index}`,
        role: 'option',
        ariaSelected: 'false',
      }),
    );
    if (completions?.items[0]?.isDefault) rows[0]?.classList.add('default');
    this.list.parentElement?.style.setProperty('--rows', String(completions?.settings.maxitems ?? 1));
    this.list.replaceChildren(...rows);
    this.preview.replaceChildren(...(completions?.preview ?? []).map((item) => createRow(item, [])));
    this.input.ariaExpanded = String(rows.length > 0);
    this.drawMarks();
    this.select(selected);
  }

  select(index: number): void {
    const { list, input } = this;
    const row = list.children[index];
    this.selected = index;
    previewScheme(this.completions?.items[index]?.scheme);
    list.querySelector('[aria-selected=true]')?.setAttribute('aria-selected', 'false');
    row?.setAttribute('aria-selected', 'true');
    if (row) row.scrollIntoView({ block: 'nearest' });
    else if (list.hasChildNodes()) list.scrollTop = 0;
    if (row) input.setAttribute('aria-activedescendant', row.id);
    else input.removeAttribute('aria-activedescendant');
    this.drawFooter();
  }

  /** `marked` has the `keyOfRow` of each marked row. */
  showMarks(marked: ReadonlyMap<string, unknown>): void {
    this.marked = marked;
    this.drawMarks();
    this.drawFooter();
  }

  /** Shows a message in the footer, until the list or the selection changes. */
  showMessage(text: string): void {
    this.drawFooter(text);
  }

  private drawMarks(): void {
    for (const [index, listed] of [...this.list.children].entries()) {
      const row = this.completions?.items[index]?.row;
      listed.ariaChecked = row && this.marked.has(keyOfRow(row)) ? 'true' : null;
    }
  }

  private drawFooter(message?: string): void {
    const { completions, selected, marked } = this;
    const isListShown = this.list.hasChildNodes();
    const item = completions?.items[selected];
    const count = completions?.count ?? 0;
    const position = item ? t('overlay.position', { number: selected + 1, count }) : t('overlay.matches', { count });
    const hint = item ? (item.keepsText && completions?.hint) || item.description : completions?.hint;
    this.hint.textContent = message ?? (marked.size > 0 ? t('picker.marked', { count: marked.size }) : (hint ?? ''));
    this.count.textContent = isListShown ? position : '';
    const current = item ?? completions?.items.find(({ isDefault }) => isDefault);
    this.keys.replaceChildren(...(isListShown && current?.row ? this.describeKeys(current.row) : []));
    this.footer.hidden = !this.footer.textContent;
  }

  private describeKeys({ list, verb, actions, editLine }: PickerRow): HTMLElement[] {
    const rowKeys = verb === 'choose' ? {} : this.rowKeys;
    const described: [key: string | false | undefined, effect: string][] = [
      ['Enter', t(`picker.verb.${verb}`)],
      [actions.includes('tab') && rowKeys['open-tab'], t(list === 'sessions' ? 'picker.key.window' : 'picker.key.tab')],
      [actions.includes('background') && rowKeys['open-background'], t('picker.key.background')],
      [editLine && rowKeys.edit, t('picker.key.edit')],
      [actions.includes('delete') && rowKeys.delete, t(list === 'tabs' ? 'picker.key.close' : 'picker.key.delete')],
      [verb !== 'copy' && rowKeys.copy, t('picker.verb.copy')],
      [rowKeys.mark, t('picker.key.mark')],
    ];
    return described.flatMap(([key, effect]) =>
      key ? element('span', '', element('kbd', '', key), ` ${effect}`) : [],
    );
  }
}
