import { browser } from 'wxt/browser';
import type { Envelope } from '@/lib/core/messaging/protocol';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readTheme } from './theme.background';

/** Applies `:colorscheme` and `:highlight` to an extension document, and applies them again whenever they change. */
export function followTheme(): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const load = (): void =>
    void sendWithRetry<typeof readTheme>('theme.read', { framed: window !== top }).then(
      (css) => sheet.replaceSync(css),
      // If the theme cannot be read, the default theme stays.
      () => undefined,
    );
  browser.runtime.onMessage.addListener((message: Envelope | undefined) => {
    if (message?.to === 'theme') load();
  });
  load();
}
