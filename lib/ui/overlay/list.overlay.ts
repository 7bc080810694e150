import type { Completion } from '@/lib/core/ex/completer';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { highlightSpans, type QueryWord } from '@/lib/core/text/words';
import type { CompletionList } from '@/lib/ui/completion/complete.background';

const MAX_KEYS_PER_ROW = 3;
/** Longer texts are cut. No row has room for this many characters. */
const MAX_ROW_TEXT_LENGTH = 300;

function createHighlightedSpan(className: string, fullText: string, words: QueryWord[]): HTMLElement {
  const text = unprotectText(fullText).slice(0, MAX_ROW_TEXT_LENGTH);
  const span = element('span', className);
  let position = 0;
  for (const [start, end] of highlightSpans(words, text)) {
    span.append(text.slice(position, start), element('mark', '', text.slice(start, end)));
    position = end;
  }
  span.append(text.slice(position));
  return span;
}

function createRow(
  { value, label = value, description = '', keys = [], icon = 'value' }: Completion,
  words: QueryWord[],
): HTMLElement {
  const row = element(
    'li',
    '',
    createHighlightedSpan('label', label, words),
    createHighlightedSpan('description', description, words),
    ...keys.slice(0, MAX_KEYS_PER_ROW).map((key) => element('kbd', '', key)),
  );
  row.dataset.icon = icon;
  return row;
}

/** Draws the completions, the range preview and the footer under the command line, and sets their ARIA attributes. */
export class CompletionListView {
  readonly list = element('ul', 'completions');
  readonly preview = element('ul', 'preview');
  private readonly hint = element('span', 'hint');
  private readonly count = element('span', 'count');
  readonly footer = element('footer', '', this.hint, this.count);
  private completions: CompletionList | undefined;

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

  draw(completions: CompletionList | undefined, showItems: boolean): void {
    this.completions = completions;
    const rows = (completions && showItems ? completions.items : []).map((item, index) =>
      Object.assign(createRow(item, completions?.words ?? []), {
        id: `completion-${index}`,
        role: 'option',
        ariaSelected: 'false',
      }),
    );
    this.list.parentElement?.style.setProperty('--rows', String(completions?.settings.maxitems ?? 1));
    this.list.replaceChildren(...rows);
    this.preview.replaceChildren(...(completions?.preview ?? []).map((item) => createRow(item, [])));
    this.input.ariaExpanded = String(rows.length > 0);
    this.select(-1);
  }

  select(index: number): void {
    const { list, input, completions } = this;
    const row = list.children[index];
    list.querySelector('[aria-selected=true]')?.setAttribute('aria-selected', 'false');
    row?.setAttribute('aria-selected', 'true');
    if (row) row.scrollIntoView({ block: 'nearest' });
    else if (list.hasChildNodes()) list.scrollTop = 0;
    if (row) input.setAttribute('aria-activedescendant', row.id);
    else input.removeAttribute('aria-activedescendant');

    const count = completions?.count ?? 0;
    const position = row ? t('overlay.position', { number: index + 1, count }) : t('overlay.matches', { count });
    this.hint.textContent = (index < 0 ? completions?.hint : completions?.items[index]?.description) ?? '';
    this.count.textContent = list.hasChildNodes() ? position : '';
    this.footer.hidden = !this.footer.textContent;
  }
}
