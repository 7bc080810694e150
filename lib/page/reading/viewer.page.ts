import { element } from '@/lib/core/frame/surface.frame';
import { fail } from '@/lib/core/i18n/errors';
import { enableKeys } from '@/lib/ui/pages/keys.page';
import { safeUrl } from './safe-url';

const query = (): URLSearchParams => new URLSearchParams(location.search);

/** The address of the document that this page shows. */
export const source = (): string => query().get('url') ?? '';

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const fileName = (): string => decoded(URL.parse(source())?.pathname.split('/').at(-1) ?? '') || source();

export function sourceLink(label: string): HTMLElement {
  const link = element('a', '', label);
  const address = safeUrl(source(), source());
  if (address) link.href = address;
  return link;
}

/**
 * Our requests carry the user's cookies to any host. A site could send one on to an address of its choice, so only an
 * address that the user gave may redirect, and where that ends becomes the document's address.
 */
export async function fetchSource(): Promise<Response> {
  const url = URL.parse(source());
  if (!url || !/^(https?|file):$/.test(url.protocol)) fail('viewer.noAddress', { text: source() });
  const rest = query();
  const unreadable = import.meta.env.FIREFOX ? 'viewer.noFiles' : 'viewer.noFile';
  const response = await fetch(url, {
    credentials: 'include',
    redirect: rest.has('follow') ? 'follow' : 'manual',
  }).catch(() => fail(url.protocol === 'file:' ? unreadable : 'viewer.unreachable'));
  if (response.type === 'opaqueredirect') fail('viewer.moved');
  if (!response.ok) fail('viewer.refused', { status: `${response.status} ${response.statusText}`.trim() });
  if (rest.has('follow')) {
    rest.delete('follow');
    if (response.redirected) rest.set('url', response.url + url.hash);
    history.replaceState(history.state, '', `?${rest}`);
  }
  return response;
}

/** Await this just before showing an article: keys typed ahead need something to scroll, and later ones someone to hear them. */
export function prepareArticlePage(): Promise<unknown> {
  if (query().has('dark'))
    for (const { style } of [document.documentElement, document.body]) style.colorScheme = 'dark';
  document.addEventListener('click', followInPlace);
  return new Promise((resolve) => {
    document.head.addEventListener('load', resolve, { capture: true, once: true });
    enableKeys();
  });
}

/** The document stays with this entry of the tab's history, so that going back to it and reloading work. */
export function remembered<T>(fresh: T | null): T | null {
  const kept = fresh ?? (history.state as T | null);
  history.replaceState(kept, '');
  return kept;
}

/** A link within the article moves without a step in the history, so one step back always leaves the viewer. */
function followInPlace(event: MouseEvent): void {
  const anchor = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href');
  if (!anchor) return;
  event.preventDefault();
  const kept: unknown = history.state;
  location.replace(anchor);
  remembered(kept);
}

/** The link that a click follows in this tab. */
export function clickedLink(event: MouseEvent): HTMLAnchorElement | null {
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return elsewhere ? null : (event.target as Element).closest<HTMLAnchorElement>('a[href]');
}
