import type { Listing, Notice } from '@/lib/core/ex/output';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';

export type Paging = 'down' | 'up' | 'pagedown' | 'pageup' | 'top' | 'bottom' | 'left' | 'right' | 'close';

export interface Suggestions {
  typed: string;
  rows: { keys: string; description: string }[];
}

const MOST_ROWS = 2000;

function tableOf({ columns, rows }: Listing): HTMLElement {
  const used = (column: number): boolean => rows.some((row) => row[column]);
  const line = (tag: 'th' | 'td', cells: string[]): Node =>
    element('tr', '', ...cells.flatMap((cell, column) => (used(column) ? element(tag, '', cell) : [])));
  return element(
    'table',
    '',
    element('thead', '', line('th', columns)),
    element('tbody', '', ...rows.slice(0, MOST_ROWS).map((row) => line('td', row))),
  );
}

/** What the overlay shows without taking the keyboard: a message, a listing, the ways to go on after a key. */
export class Panels {
  private readonly notice = element('div', 'panel notice');
  private readonly listing = element('section', 'panel listing');
  private readonly suggestions = element('section', 'panel suggestions');
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly showing: (any: boolean) => unknown) {
    this.notice.role = 'alert';
    document.body.append(this.listing, this.suggestions, this.notice);
  }

  showNotice({ level, text }: Notice): unknown {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.fill(this.notice),
      Math.min(12_000, (level === 'error' ? 4000 : 2000) + text.length * 40),
    );
    this.notice.dataset.level = level;
    return this.fill(this.notice, text);
  }

  showListing(listing: Listing): unknown {
    const { title, rows } = listing;
    const footer = rows.length > MOST_ROWS ? `${t('overlay.moreRows', { count: rows.length - MOST_ROWS })} ` : '';
    this.listing.ariaLabel = title;
    this.listing.ariaLive = 'polite';
    this.fill(this.notice);
    return this.fill(
      this.listing,
      element('h1', '', title),
      element('div', 'rows', tableOf(listing)),
      element('footer', '', footer + t('overlay.paging')),
    );
  }

  refreshListing(listing: Listing): boolean {
    const table = this.listing.ariaLabel === listing.title && this.listing.querySelector('table');
    if (!table) return false;
    // A screen reader would start over at each change.
    this.listing.ariaLive = 'off';
    table.replaceWith(tableOf(listing));
    return true;
  }

  page(where: Paging): void {
    const rows = this.listing.querySelector('.rows');
    if (where === 'close' || !rows) return void this.fill(this.listing);
    const [page, all] = [rows.clientHeight - 48, rows.scrollHeight];
    if (where === 'left' || where === 'right') rows.scrollLeft += where === 'left' ? -96 : 96;
    else rows.scrollTop += { down: 48, up: -48, pagedown: page, pageup: -page, top: -all, bottom: all }[where];
  }

  suggest({ typed, rows }: Suggestions): unknown {
    const items = rows.map(({ keys, description }) =>
      element(
        'li',
        '',
        element('kbd', '', element('span', 'typed', typed), keys),
        element('span', 'description', description),
      ),
    );
    return this.fill(this.suggestions, ...(items.length > 0 ? [element('ul', '', ...items)] : []));
  }

  clear(): void {
    for (const panel of [this.notice, this.listing, this.suggestions]) if (panel.hasChildNodes()) this.fill(panel);
  }

  private fill(panel: HTMLElement, ...content: (Node | string)[]): unknown {
    panel.replaceChildren(...content);
    return this.showing([this.notice, this.listing, this.suggestions].some((each) => each.hasChildNodes()));
  }
}
