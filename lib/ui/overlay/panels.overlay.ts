import type { Listing, Notice } from '@/lib/core/ex/output';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';

export type PagerAction = 'down' | 'up' | 'pagedown' | 'pageup' | 'top' | 'bottom' | 'left' | 'right' | 'close';

export interface KeySuggestions {
  typed: string;
  rows: { keys: string; description: string }[];
}

const MAX_LISTING_ROWS = 2000;

function createTable({ columns, rows }: Listing): HTMLElement {
  const hasContent = (column: number): boolean => rows.some((row) => row[column]);
  const createRow = (tag: 'th' | 'td', cells: string[]): Node =>
    element('tr', '', ...cells.flatMap((cell, column) => (hasContent(column) ? element(tag, '', cell) : [])));
  return element(
    'table',
    '',
    element('thead', '', createRow('th', columns)),
    element('tbody', '', ...rows.slice(0, MAX_LISTING_ROWS).map((row) => createRow('td', row))),
  );
}

/**
 * The panels that the overlay shows without taking the keyboard: a message, a listing, and the keys that can continue
 * an unfinished sequence.
 */
export class Panels {
  private readonly notice = element('div', 'panel notice');
  private readonly listing = element('section', 'panel listing');
  private readonly suggestions = element('section', 'panel suggestions');
  private readonly all = [this.notice, this.listing, this.suggestions];
  private noticeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onVisibilityChange: (anyVisible: boolean) => unknown) {
    this.notice.role = 'alert';
    document.body.append(this.listing, this.suggestions, this.notice);
  }

  /** Adds another feature's panel, which is shown whenever `setContent` has given it content. */
  add(panel: HTMLElement): void {
    this.all.push(panel);
    this.notice.before(panel);
  }

  showNotice({ level, text, milliseconds }: Notice): unknown {
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(
      () => this.setContent(this.notice),
      milliseconds || Math.min(12_000, (level === 'error' ? 4000 : 2000) + text.length * 40),
    );
    this.notice.dataset.level = level;
    return this.setContent(this.notice, text);
  }

  showListing(listing: Listing): unknown {
    const { title, rows } = listing;
    const footer =
      rows.length > MAX_LISTING_ROWS ? `${t('overlay.moreRows', { count: rows.length - MAX_LISTING_ROWS })} ` : '';
    this.listing.ariaLabel = title;
    this.listing.ariaLive = 'polite';
    this.setContent(this.notice);
    return this.setContent(
      this.listing,
      element('h1', '', title),
      element('div', 'rows', createTable(listing)),
      element('footer', '', footer + t('overlay.paging')),
    );
  }

  page(action: PagerAction): void {
    const rows = this.listing.querySelector('.rows');
    if (action === 'close' || !rows) return void this.setContent(this.listing);
    const [page, all] = [rows.clientHeight - 48, rows.scrollHeight];
    if (action === 'left' || action === 'right') rows.scrollLeft += action === 'left' ? -96 : 96;
    else rows.scrollTop += { down: 48, up: -48, pagedown: page, pageup: -page, top: -all, bottom: all }[action];
  }

  suggest({ typed, rows }: KeySuggestions): unknown {
    const items = rows.map(({ keys, description }) =>
      element(
        'li',
        '',
        element('kbd', '', element('span', 'typed', typed), keys),
        element('span', 'description', description),
      ),
    );
    return this.setContent(this.suggestions, ...(items.length > 0 ? [element('ul', '', ...items)] : []));
  }

  clear(): void {
    for (const panel of this.all) if (panel.hasChildNodes()) this.setContent(panel);
  }

  setContent(panel: HTMLElement, ...content: (Node | string)[]): unknown {
    panel.replaceChildren(...content);
    return this.onVisibilityChange(this.all.some((each) => each.hasChildNodes()));
  }
}
