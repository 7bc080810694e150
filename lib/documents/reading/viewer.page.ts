import { element } from '@/lib/core/frame/surface.frame';
import { fail } from '@/lib/core/i18n/errors';
import { enableKeys } from '@/lib/ui/pages/keys.page';
import { safeUrl } from './safe-url';

const query = (): URLSearchParams => new URLSearchParams(location.search);

/** The address of the document that this page shows. */
export const sourceUrl = (): string => query().get('url') ?? '';

export function tryDecodeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const sourceFileName = (): string =>
  tryDecodeUri(URL.parse(sourceUrl())?.pathname.split('/').at(-1) ?? '') || sourceUrl();

export function sourceLink(label: string): HTMLElement {
  const link = element('a', '', label);
  const address = safeUrl(sourceUrl(), sourceUrl());
  if (address) link.href = address;
  return link;
}

/**
 * Fetches the document. The extension's requests carry the user's cookies to any host, and a site could redirect such a
 * request to an address of its choice. So redirects are followed only for an address that the user gave, and the final
 * URL then becomes the document's address.
 */
export async function fetchSource(): Promise<Response> {
  const url = URL.parse(sourceUrl());
  if (!url || !/^(https?|file):$/.test(url.protocol)) fail('viewer.noAddress', { text: sourceUrl() });
  const parameters = query();
  const unreadable = import.meta.env.FIREFOX ? 'viewer.noFiles' : 'viewer.noFile';
  const response = await fetch(url, {
    credentials: 'include',
    redirect: parameters.has('follow') ? 'follow' : 'manual',
  }).catch(() => fail(url.protocol === 'file:' ? unreadable : 'viewer.unreachable'));
  if (response.type === 'opaqueredirect') fail('viewer.moved');
  if (!response.ok) fail('viewer.refused', { status: `${response.status} ${response.statusText}`.trim() });
  if (parameters.has('follow')) {
    parameters.delete('follow');
    if (response.redirected) parameters.set('url', response.url + url.hash);
    history.replaceState(history.state, '', `?${parameters}`);
  }
  return response;
}

/**
 * Await this just before showing an article. Earlier, keys that were typed ahead would find nothing to scroll. Later,
 * keys typed on the article would find no listener.
 */
export function prepareArticlePage(): Promise<unknown> {
  if (query().has('dark'))
    for (const { style } of [document.documentElement, document.body]) style.colorScheme = 'dark';
  document.addEventListener('click', followAnchorLink);
  return new Promise((resolve) => {
    document.head.addEventListener('load', resolve, { capture: true, once: true });
    enableKeys();
  });
}

/** Saves a new document in this history entry, or returns the saved one, so that going back and reloading work. */
export function keepInHistoryState<T>(fresh: T | null): T | null {
  const kept = fresh ?? (history.state as T | null);
  history.replaceState(kept, '');
  return kept;
}

/** Follows a link within the article without adding to the history, so that one step back always leaves the viewer. */
function followAnchorLink(event: MouseEvent): void {
  const anchor = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href');
  if (!anchor) return;
  event.preventDefault();
  const kept: unknown = history.state;
  location.replace(anchor);
  keepInHistoryState(kept);
}

/** The link that a click would open in this tab. Null if a modifier key is held. */
export function clickedLink(event: MouseEvent): HTMLAnchorElement | null {
  const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return hasModifier ? null : (event.target as Element).closest<HTMLAnchorElement>('a[href]');
}
