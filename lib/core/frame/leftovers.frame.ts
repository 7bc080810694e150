import { shadowRootOf } from './dom.frame';

/*
 * An update ends our scripts without notice, and what they have put in the page stays: a modal overlay would keep the
 * page inert for good. What is ours has a mark that only the scripts of the same installation can see.
 */

/** As a media type it matches nothing, and tells our sheets from the page's. */
export const SHEET_TAG = 'vimana';

interface Marked {
  vimanaRuns?: () => boolean;
}

export function markAsOurs<T extends object>(made: T, runs = (): boolean => true): T {
  return Object.assign(made, { vimanaRuns: runs });
}

const isLeftover = (found: object): boolean => !(found as Marked).vimanaRuns?.();

/** Firefox lets a content script at this list only through the page's own view of it. */
export const sheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] =>
  ((root as { wrappedJSObject?: Document }).wrappedJSObject ?? root).adoptedStyleSheets;

/** Firefox's way back from the page's view of an object to ours. */
declare const XPCNativeWrapper: <T>(object: T) => T;

/** Takes away the surfaces and sheets of an earlier installation. */
export function sweep(): void {
  for (const host of document.querySelectorAll(':root > div, :root > foreignObject > div'))
    if (isLeftover(host) && shadowRootOf(host)?.querySelector(':host > dialog > .layer')) host.remove();
  for (const listed of sheetsOf(document)) {
    const sheet = import.meta.env.FIREFOX ? XPCNativeWrapper(listed) : listed;
    if (sheet.media.mediaText.endsWith(SHEET_TAG) && isLeftover(sheet)) sheet.disabled = true;
  }
}
