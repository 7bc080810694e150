import type { Completion } from '@/lib/core/ex/completer';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { spansOf, type Word } from '@/lib/core/text/words';
import type { Offer } from '@/lib/ui/completion/complete.background';

const MOST_KEYS = 3;
/** More than any row has room for. */
const LONGEST_TEXT = 300;

function highlighted(className: string, whole: string, words: Word[]): HTMLElement {
  const text = reveal(whole).slice(0, LONGEST_TEXT);
  const made = element('span', className);
  let done = 0;
  for (const [start, end] of spansOf(words, text)) {
    made.append(text.slice(done, start), element('mark', '', text.slice(start, end)));
    done = end;
  }
  made.append(text.slice(done));
  return made;
}

function rowOf(
  { value, label = value, description = '', keys = [], icon = 'value' }: Completion,
  words: Word[],
): HTMLElement {
  const row = element(
    'li',
    '',
    highlighted('label', label, words),
    highlighted('description', description, words),
    ...keys.slice(0, MOST_KEYS).map((key) => element('kbd', '', key)),
  );
  row.dataset.icon = icon;
  return row;
}

/** Draws what lies under the command line, and tells assistive technology of it. */
export class ListView {
  readonly list = element('ul', 'completions');
  readonly preview = element('ul', 'preview');
  private readonly hint = element('span', 'hint');
  private readonly count = element('span', 'count');
  readonly footer = element('footer', '', this.hint, this.count);
  private offer: Offer | undefined;

  constructor(
    private readonly input: HTMLInputElement,
    clicked: (index: number) => void,
  ) {
    Object.assign(this.list, { id: 'completions', role: 'listbox', ariaLabel: t('overlay.completions'), tabIndex: -1 });
    Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list' });
    input.setAttribute('aria-controls', this.list.id);
    this.footer.role = 'status';
    this.list.addEventListener('click', ({ target, isTrusted }) => {
      const index = [...this.list.children].findIndex((row) => row.contains(target as Node));
      if (isTrusted && index >= 0) clicked(index);
    });
  }

  /** How many rows are in view. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.list.clientHeight / (this.list.firstElementChild?.clientHeight ?? 1)));
  }

  /** While it is busy, the list may still change. */
  set busy(busy: boolean) {
    this.list.ariaBusy = String(busy);
  }

  draw(offer: Offer | undefined, listed: boolean): void {
    this.offer = offer;
    const rows = (offer && listed ? offer.items : []).map((item, index) =>
      Object.assign(rowOf(item, offer?.words ?? []), {
        id: `completion-${index}`,
        role: 'option',
        ariaSelected: 'false',
      }),
    );
    this.list.parentElement?.style.setProperty('--rows', String(offer?.settings.maxitems ?? 1));
    this.list.replaceChildren(...rows);
    this.preview.replaceChildren(...(offer?.preview ?? []).map((item) => rowOf(item, [])));
    this.input.ariaExpanded = String(rows.length > 0);
    this.select(-1);
  }

  select(index: number): void {
    const { list, input, offer } = this;
    const row = list.children[index];
    list.querySelector('[aria-selected=true]')?.setAttribute('aria-selected', 'false');
    row?.setAttribute('aria-selected', 'true');
    if (row) row.scrollIntoView({ block: 'nearest' });
    else if (list.hasChildNodes()) list.scrollTop = 0;
    if (row) input.setAttribute('aria-activedescendant', row.id);
    else input.removeAttribute('aria-activedescendant');

    const count = offer?.count ?? 0;
    const position = row ? t('overlay.position', { number: index + 1, count }) : t('overlay.matches', { count });
    this.hint.textContent = (index < 0 ? offer?.hint : offer?.items[index]?.description) ?? '';
    this.count.textContent = list.hasChildNodes() ? position : '';
    this.footer.hidden = !this.footer.textContent;
  }
}
