import { shadowRootOf } from './dom.frame';

/*
 * An update stops our scripts without notice, and what they added to the page stays there. A modal overlay would keep
 * the page inert permanently. So our elements and style sheets carry a marker that only scripts of the same
 * installation can see, and those without it are removed.
 */

/** A media type that matches nothing. It distinguishes our style sheets from the page's. */
export const SHEET_MEDIA_TAG = 'vimana';

interface Marked {
  vimanaRuns?: () => boolean;
}

export function markAsOurs<T extends object>(target: T, isRunning = (): boolean => true): T {
  return Object.assign(target, { vimanaRuns: isRunning });
}

export const isOurs = (found: object): boolean => !!(found as Marked).vimanaRuns;

const isStale = (found: object): boolean => !(found as Marked).vimanaRuns?.();

/** In Firefox, a content script can reach `adoptedStyleSheets` only through `wrappedJSObject`. */
export const adoptedSheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] =>
  ((root as { wrappedJSObject?: Document }).wrappedJSObject ?? root).adoptedStyleSheets;

/** Firefox's inverse of `wrappedJSObject`: returns the content script's view of an object. */
declare const XPCNativeWrapper: <T>(object: T) => T;

/** Dispatched on the document. In Chromium an earlier installation's scripts still run, and then undo their changes. */
export const CHECK_IF_STALE_EVENT = 'vimanastale';

/** The element by which Dark Reader says that it is at work. Ours has an attribute, unlike that of its own extension. */
export const RECOLOURING_MARKER = { selector: 'meta[name=darkreader]', attribute: 'data-vimana' };

/** Removes the dark colours that an earlier installation gave the page. */
export function removeStaleRecolouring(): void {
  const findMarker = () => document.querySelector(`${RECOLOURING_MARKER.selector}[${RECOLOURING_MARKER.attribute}]`);
  if (findMarker()) document.dispatchEvent(new Event(CHECK_IF_STALE_EVENT));
  const marker = findMarker();
  if (!marker || !isStale(marker)) return;
  for (const each of [marker, ...document.querySelectorAll('style.darkreader')]) each.remove();
  for (const name of ['mode', 'scheme']) document.documentElement.removeAttribute(`data-darkreader-${name}`);
}

/** Removes the surfaces, and disables the style sheets, that an earlier installation left in the page. */
export function removeStaleUi(): void {
  removeStaleRecolouring();
  for (const host of document.querySelectorAll(':root > div, :root > foreignObject > div')) {
    const layer = isStale(host) && shadowRootOf(host)?.querySelector<HTMLElement>(':host > dialog > .layer');
    if (!layer) continue;
    // Without this, `remove` throws: it moves the focus out of the overlay, and the old script's focus listener then
    // removes the host too.
    if (document.activeElement === host) layer.focus({ preventScroll: true });
    host.remove();
  }
  for (const listed of adoptedSheetsOf(document)) {
    const sheet = import.meta.env.FIREFOX ? XPCNativeWrapper(listed) : listed;
    if (sheet.media.mediaText.endsWith(SHEET_MEDIA_TAG) && isStale(sheet)) sheet.disabled = true;
  }
}
