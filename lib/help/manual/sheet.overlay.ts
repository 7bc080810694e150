import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import './sheet.css';
import { type KeyGroup, readable } from './words';

const PAGES: Record<string, number | undefined> = { ArrowDown: 0.2, ArrowUp: -0.2, PageDown: 0.9, PageUp: -0.9 };

function groupElement({ title, rows }: KeyGroup): HTMLElement {
  const items = rows.map((row) =>
    element(
      'li',
      '',
      element('span', 'keys', ...row.map(({ keys, own }) => element('kbd', own ? 'own' : '', readable(keys)))),
      element('span', '', row[0].description),
    ),
  );
  return element('section', '', element('h2', '', title), element('ul', '', ...items));
}

/** What the help adds to the overlay's methods. */
export interface SheetMethods {
  sheet(groups: KeyGroup[] | null): void;
}

/** Returns the function that shows keys under the line in which they are searched, or takes them away. */
export function keySheet(): (groups: KeyGroup[] | null) => void {
  const panel = element('section', 'panel sheet');
  const body = element('div', 'groups');
  panel.ariaLabel = t('help.keys');
  document.body.append(panel);
  // A click outside the line would close it.
  panel.addEventListener('mousedown', (event) => (event.preventDefault(), event.stopPropagation()));
  addEventListener(
    'keydown',
    (event) => {
      const pages = PAGES[event.key];
      if (!pages || !panel.hasChildNodes()) return;
      body.scrollTop += pages * body.clientHeight;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
  return (groups) => {
    if (!groups) return panel.replaceChildren();
    // Normal mode has columns of its own, so that all of it comes before the other modes.
    const block = (normal: boolean): HTMLElement =>
      element('div', '', ...groups.filter(({ rows }) => (rows[0]?.[0].mode === 'n') === normal).map(groupElement));
    body.replaceChildren(...(groups.length > 0 ? [block(true), block(false)] : [element('p', '', t('help.noKey'))]));
    panel.replaceChildren(body, element('footer', '', t('help.sheetKeys')));
  };
}
