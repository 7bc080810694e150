import { containerIdOf } from '@/lib/browser/tabs/container';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { type FetchedResource, fetchResource } from './fetch-resource';
import type { ResourcesChunk } from './resources.frame';

async function fetchInTab(url: string, tab: Tab): Promise<FetchedResource> {
  const { dataUrl, finalUrl } = await inFrame<ResourcesChunk>('resources', tab.id).fetchAsDataUrl(url);
  return { blob: (await fetchResource(dataUrl)).blob, finalUrl };
}

/**
 * Fetches a resource of a page, such as an image. The worker's cookies and cache belong to the normal tabs, so a request
 * for a private window or a container must use neither. Only a container's own page can send the container's cookies,
 * and it may read only what comes from its own origin.
 */
export function fetchPageResource(url: string, tab: Tab): Promise<FetchedResource> {
  const fetchWithoutCookies = (): Promise<FetchedResource> =>
    fetchResource(url, { credentials: 'omit', cache: 'no-store' });
  if (tab.incognito) return fetchWithoutCookies();
  if (!containerIdOf(tab)) return fetchResource(url, { credentials: 'include' });
  const isSameOrigin = URL.parse(url)?.origin === URL.parse(tab.url ?? '')?.origin;
  // The page's request fails if it is redirected to another origin, or if the page's security policy forbids it.
  return isSameOrigin ? fetchInTab(url, tab).catch(fetchWithoutCookies) : fetchWithoutCookies();
}
