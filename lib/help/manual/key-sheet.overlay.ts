import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import './key-sheet.css';
import type { KeySheetContent, KeySheetRow } from './key-sheet';

/** How far each key scrolls the sheet, as a fraction of the sheet's height. */
const SCROLL_FRACTIONS: Record<string, number | undefined> = {
  ArrowDown: 0.2,
  ArrowUp: -0.2,
  PageDown: 0.9,
  PageUp: -0.9,
};

function createRow({ keys, title }: KeySheetRow): HTMLElement {
  const chips = keys.map(({ text, own }) => element('kbd', own ? 'own' : '', text));
  return element('li', '', element('span', 'keys', ...chips), element('span', '', title));
}

function createGroup({ title, rows }: KeySheetContent['groups'][number]): HTMLElement {
  return element('section', '', element('h2', '', title), element('ul', '', ...rows.map(createRow)));
}

/** The sheet's own keys in each view, with the texts that say what they do. */
const FOOTER_KEYS: Record<KeySheetContent['view'], Record<string, TextKey>> = {
  everyday: { Space: 'keysheet.all', Enter: 'keysheet.help', Esc: 'keysheet.close' },
  all: { Backspace: 'keysheet.everyday', '↑ ↓': 'keysheet.scroll', Enter: 'keysheet.help', Esc: 'keysheet.close' },
  found: { '↑ ↓': 'keysheet.scroll', Enter: 'keysheet.searchHelp', Esc: 'keysheet.close' },
};

function createFooter(view: KeySheetContent['view']): HTMLElement {
  const items = Object.entries(FOOTER_KEYS[view]).map(([key, text]) =>
    element('span', '', element('kbd', '', key), ` ${t(text)}`),
  );
  return element('footer', '', ...items);
}

/** The methods that the help adds to the overlay. */
export interface SheetMethods {
  sheet(content: KeySheetContent | null): void;
}

/**
 * Creates the key sheet, a panel under the command line that lists keys. Returns a function that fills the sheet, or
 * hides it when given null.
 */
export function keySheet(): SheetMethods['sheet'] {
  const panel = element('section', 'panel sheet');
  const body = element('div', 'groups');
  body.tabIndex = 0;
  panel.ariaLabel = t('help.keys');
  document.body.append(panel);
  // Without this, clicking the sheet closes the command line, as any click outside the line does.
  panel.addEventListener('mousedown', (event) => {
    event.preventDefault();
    event.stopPropagation();
  });
  addEventListener(
    'keydown',
    (event) => {
      const fraction = SCROLL_FRACTIONS[event.key];
      if (!fraction || !panel.hasChildNodes()) return;
      body.scrollTop += fraction * body.clientHeight;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
  return (content) => {
    if (!content) return panel.replaceChildren();
    const { view, groups } = content;
    panel.dataset.view = view;
    body.replaceChildren(...(groups.length > 0 ? groups.map(createGroup) : [element('p', '', t('help.noKey'))]));
    panel.replaceChildren(body, createFooter(view));
  };
}
