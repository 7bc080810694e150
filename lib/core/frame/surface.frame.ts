import type { Frame } from './frame.frame';
import { markAsOurs, SHEET_TAG, sheetsOf } from './leftovers.frame';

const HTML = 'http://www.w3.org/1999/xhtml';

/** An HTML element, also in an XML or SVG document. Children that are strings stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElementNS(HTML, tag) as HTMLElementTagNameMap[Tag];
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** In Firefox, the filter by which dark mode inverts the page reaches the top layer too. */
const UNDO_DARK_MODE = '.layer { filter: var(--vimana-invert); }';

const BASE = `
  dialog { all: initial; display: contents; }
  dialog::backdrop { display: none; }
  .layer { all: initial; display: none; position: fixed; inset: 0; pointer-events: none; color-scheme: light dark; }
  .layer:popover-open, :modal > .layer { display: block; }
  :modal > .layer { pointer-events: auto; }
  ${import.meta.env.FIREFOX ? UNDO_DARK_MODE : ''}
`;

/** The colour scheme's variables, which also shut out the page's own of the same names, and the `:highlight` rules. */
export function themeOf({ settings }: Frame, selector: string): string {
  const highlights = Object.values(settings.table('highlights')) as { rule: string }[];
  return `${selector}{${String(settings.option('colorscheme'))}}${highlights.map(({ rule }) => rule).join('')}`;
}

/** Adds a sheet to those of the page, whatever its CSP, and with no change to its DOM. */
export function adoptSheet(root: Document | ShadowRoot, sheet: CSSStyleSheet): void {
  const sheets = sheetsOf(root);
  if (sheets.includes(sheet)) return;
  if (sheet.media.length === 0) markAsOurs(sheet).media.mediaText = `all, ${SHEET_TAG}`;
  sheets.push(sheet);
}

function setStyle(root: ShadowRoot, css: string): void {
  try {
    // A constructed sheet is exempt from the page's CSP.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  } catch {
    root.querySelector(':host > style')?.remove();
    root.append(element('style', '', css));
  }
}

/** A transparent sheet over the viewport, in the top layer and in a closed shadow root, to draw our things on. */
export class Surface {
  readonly host = element('div');
  /** Put the content in here. It takes no clicks unless it is modal. */
  readonly layer = element('div', 'layer');
  /** A dialog would take the focus even as a popover, so the layer is the popover, and this is only ever modal. */
  private readonly dialog = element('dialog', '', this.layer);

  private readonly root = this.host.attachShadow({ mode: 'closed' });
  private theme: string | undefined;
  /** Listens only while the surface is in the page, so that the frame does not keep every old one in memory. */
  private readonly onEnd = (): void => this.remove();

  /** `css` may use the variables of `lib/ui/themes/schemes/default.css`. */
  constructor(
    private readonly frame: Frame,
    private readonly css: string,
  ) {
    markAsOurs(this.host, () => frame.alive());
    this.restyle();
    this.layer.popover = 'manual';
    // Escape is a key like any other; it must not close the dialog behind our back.
    this.dialog.addEventListener('cancel', (event) => event.preventDefault());
    this.root.append(this.dialog);
  }

  /** Puts it in the page, hidden, so that a frame in it can load. */
  attach(): void {
    if (this.host.isConnected) return;
    this.frame.signal.addEventListener('abort', this.onEnd);
    const root = document.documentElement as Element | null;
    if (root instanceof SVGElement) {
      const wrapper = document.createElementNS('http://www.w3.org/2000/svg', 'foreignObject');
      wrapper.append(this.host);
      root.append(wrapper);
    } else {
      root?.append(this.host);
    }
  }

  /** Shows it above all that is open now. A modal one can hold the focus even over the page's own modal dialog. */
  show({ modal = false } = {}): void {
    this.hide();
    this.restyle();
    this.attach();
    if (!this.host.isConnected) return;
    if (modal) this.dialog.showModal();
    else this.layer.showPopover();
  }

  hide(): void {
    if (this.dialog.open) this.dialog.close();
    else if (this.layer.matches(':popover-open')) this.layer.hidePopover();
  }

  remove(): void {
    this.frame.signal.removeEventListener('abort', this.onEnd);
    this.hide();
    (this.host.parentElement instanceof SVGElement ? this.host.parentElement : this.host).remove();
  }

  private restyle(): void {
    const theme = themeOf(this.frame, '.layer');
    if (theme === this.theme) return;
    this.theme = theme;
    // From inside the root, `!important` beats every rule of the page.
    setStyle(this.root, `:host { all: initial !important; display: contents !important; }${BASE}${this.css}${theme}`);
  }
}
