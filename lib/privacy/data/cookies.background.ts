import { type Browser, browser } from 'wxt/browser';
import type { Tab } from '@/lib/core/messaging/tabs.background';

export type Cookie = Browser.cookies.Cookie & { firstPartyDomain?: string };

export const hostOf = ({ domain }: Cookie): string => domain.replace(/^\./, '');

/** Private windows and containers each have their own cookies. */
export async function cookieStoreOf(tab: Tab & { cookieStoreId?: string }): Promise<string | undefined> {
  return (
    tab.cookieStoreId ?? (await browser.cookies.getAllCookieStores()).find(({ tabIds }) => tabIds.includes(tab.id))?.id
  );
}

/** The cookies of a host and its subdomains, and those of a parent domain that it is sent. `*` stands for all. */
export async function findCookies(storeId: string | undefined, host: string): Promise<Cookie[]> {
  // Without these, the cookies that a site has set inside another one's pages would be left out.
  const everywhere = { partitionKey: {}, ...(import.meta.env.FIREFOX && { firstPartyDomain: null }) };
  const within = (inner: string, outer: string): boolean => `.${inner}`.endsWith(`.${outer}`);
  return (await browser.cookies.getAll({ storeId, ...everywhere })).filter(
    (cookie) => host === '*' || within(hostOf(cookie), host) || (!cookie.hostOnly && within(host, hostOf(cookie))),
  );
}

export async function deleteCookies(cookies: Cookie[]): Promise<void> {
  // One at a time: Firefox removes the best match for an address, which for two cookies of a name may be the same one.
  for (const cookie of cookies.toSorted((a, b) => b.path.length - a.path.length)) {
    const { name, path, secure, storeId, partitionKey, firstPartyDomain } = cookie;
    await browser.cookies.remove({
      url: `${secure ? 'https' : 'http'}://${hostOf(cookie)}${path}`,
      name,
      storeId,
      ...(partitionKey && { partitionKey }),
      ...(import.meta.env.FIREFOX && { firstPartyDomain }),
    });
  }
}
