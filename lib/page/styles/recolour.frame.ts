import { disable, type DynamicThemeFix, enable } from 'darkreader';
import { chunk } from '@/lib/core/frame/chunk';
import {
  CHECK_IF_STALE_EVENT,
  markAsOurs,
  RECOLOURING_MARKER,
  removeStaleRecolouring,
} from '@/lib/core/frame/stale-ui.frame';
import { send } from '@/lib/core/messaging/send';
import { DARK_BACKGROUND, keepChartsReadable } from './charts.frame';
import type { fetchStyleSheet } from './fetch-sheet.background';

const FIXES: DynamicThemeFix = {
  invert: [],
  // Text and shapes in SVG are black unless something gives them a colour. The glow keeps a black drawing with a
  // transparent background, such as a formula, readable.
  css: `:where(svg:not([fill])) { fill: currentcolor; }
    :where(img:is([src*=".svg"], [src*=".png"], [src*=".gif"], [src^="data:"], [class*=math])) { filter: drop-shadow(0 0 1px #bbb); }
    :where([contenteditable]:not([contenteditable=false]) [style*=color]) { filter: contrast(0.5) brightness(1.3); }`,
  // Dark Reader adds attributes to elements that have a `style`. In an editor, they would be saved with the user's text.
  ignoreInlineStyle: ['[contenteditable]:not([contenteditable=false]) *'],
  ignoreImageAnalysis: [],
  ignoreCSSUrl: [],
  disableStyleSheetsProxy: true,
};

/** Dark Reader also asks for background images, to see how light they are. Those from other origins stay as they are. */
function fetchFromOtherOrigin({ url, responseType }: { url: string; responseType: string }): Promise<string> {
  if (responseType !== 'text') return Promise.reject(new Error('Only style sheets are fetched.'));
  return send<typeof fetchStyleSheet>('styles.fetchSheet', url);
}

/**
 * Dark Reader would run an inline script that wraps built-in functions of the page. It writes that script into the
 * element that has this class, and makes a `<script>` only if there is none.
 */
function enableWithoutPageScript(): void {
  const inert = Object.assign(document.createElement('template'), { className: 'darkreader--proxy' });
  document.head.prepend(inert);
  enable({ darkSchemeBackgroundColor: DARK_BACKGROUND, darkSchemeTextColor: '#e4e2de' }, FIXES);
  inert.remove();
}

function onceHeadExists(run: () => void, signal: AbortSignal): void {
  if (document.head) return run();
  const observer = new MutationObserver(() => {
    if (!document.head) return;
    observer.disconnect();
    run();
  });
  observer.observe(document, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Gives a page dark colours with Dark Reader, which rewrites the page's style rules. */
export const recolour = chunk('recolour', (frame) => {
  let running: AbortController | undefined;

  function start(signal: AbortSignal): void {
    removeStaleRecolouring();
    // The user's own Dark Reader extension has darkened the page already.
    if (document.querySelector(`${RECOLOURING_MARKER.selector}:not([${RECOLOURING_MARKER.attribute}])`)) return;
    enableWithoutPageScript();
    signal.addEventListener('abort', disable);
    const marker = document.querySelector(RECOLOURING_MARKER.selector);
    if (marker) markAsOurs(marker, () => frame.alive()).setAttribute(RECOLOURING_MARKER.attribute, '');
    keepChartsReadable(signal);
  }

  // Unlike `setFetchMethod`, this hook is also asked for a host with a port. The page cannot see it.
  Object.assign(window, { DarkReader: { Plugins: { fetch: fetchFromOtherOrigin } } });
  document.addEventListener(CHECK_IF_STALE_EVENT, () => frame.alive() || running?.abort());

  return {
    set(on: boolean): void {
      if (on === !!running) return;
      running?.abort();
      running = on ? new AbortController() : undefined;
      const signal = running?.signal;
      if (signal) onceHeadExists(() => start(signal), signal);
    },
  };
});
