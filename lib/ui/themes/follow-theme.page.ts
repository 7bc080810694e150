import { browser } from 'wxt/browser';
import type { Envelope } from '@/lib/core/messaging/protocol';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readTheme } from './theme.background';

let previewed: { scheme: string; sheet: CSSStyleSheet } | undefined;

/** Gives undefined if the theme cannot be read. The document then keeps the colours that it has. */
function readThemeCss(preview?: string): Promise<string | undefined> {
  return sendWithRetry<typeof readTheme>('theme.read', { framed: window !== top, preview }).catch(() => undefined);
}

function addSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return sheet;
}

/** Applies `:colorscheme` and `:highlight` to an extension document, and applies them again whenever they change. */
export function followTheme(): void {
  const sheet = addSheet();
  const load = (): void => void readThemeCss().then((css) => css && sheet.replaceSync(css));
  browser.runtime.onMessage.addListener((message: Envelope | undefined) => {
    if (message?.to === 'theme') load();
  });
  load();
}

/** Shows this document in a colour scheme without saving it. Without a scheme, the user's own shows again at once. */
export function previewScheme(scheme: string | undefined): void {
  if (scheme === previewed?.scheme) return;
  if (scheme === undefined) {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== previewed?.sheet);
    previewed = undefined;
    return;
  }
  previewed = { scheme, sheet: previewed?.sheet ?? addSheet() };
  void readThemeCss(scheme).then((css) => {
    if (css && previewed?.scheme === scheme) previewed.sheet.replaceSync(css);
  });
}
