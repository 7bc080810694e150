import { browser, type Browser } from 'wxt/browser';
import type { Tab } from '@/lib/core/messaging/tabs.background';

export type Cookie = Browser.cookies.Cookie & { firstPartyDomain?: string };

export const cookieHost = ({ domain }: Cookie): string => domain.replace(/^\./, '');

/** Private windows and containers each have their own cookies. */
export async function findCookieStoreId(tab: Tab & { cookieStoreId?: string }): Promise<string | undefined> {
  return (
    tab.cookieStoreId ?? (await browser.cookies.getAllCookieStores()).find(({ tabIds }) => tabIds.includes(tab.id))?.id
  );
}

/**
 * The cookies of a host and its subdomains, and the cookies of parent domains that are sent to the host. The host `*`
 * stands for all hosts.
 */
export async function findCookies(storeId: string | undefined, host: string): Promise<Cookie[]> {
  // Without these fields, the browser leaves out the cookies that a site has set while embedded in another site.
  const allPartitions = { partitionKey: {}, ...(import.meta.env.FIREFOX && { firstPartyDomain: null }) };
  const isInDomain = (inner: string, outer: string): boolean => `.${inner}`.endsWith(`.${outer}`);
  return (await browser.cookies.getAll({ storeId, ...allPartitions })).filter(
    (cookie) =>
      host === '*' ||
      isInDomain(cookieHost(cookie), host) ||
      (!cookie.hostOnly && isInDomain(host, cookieHost(cookie))),
  );
}

export async function deleteCookies(cookies: Cookie[]): Promise<void> {
  // Cookies are removed one at a time: Firefox removes the best match for an address, so parallel calls for two cookies
  // of the same name may remove the same cookie.
  for (const cookie of cookies.toSorted((a, b) => b.path.length - a.path.length)) {
    const { name, path, secure, storeId, partitionKey, firstPartyDomain } = cookie;
    await browser.cookies.remove({
      url: `${secure ? 'https' : 'http'}://${cookieHost(cookie)}${path}`,
      name,
      storeId,
      ...(partitionKey && { partitionKey }),
      ...(import.meta.env.FIREFOX && { firstPartyDomain }),
    });
  }
}
