import { browser, type Browser } from 'wxt/browser';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { allContainers, NO_CONTAINER } from '@/lib/privacy/containers/identities.background';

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

async function findCookiesInStores(storeIds: string[]): Promise<Cookie[]> {
  return (await Promise.all(storeIds.map((id) => findCookies(id, '*')))).flat();
}

/** The fields by which both `cookies.set` and `cookies.remove` find a cookie. */
function locatorOf(cookie: Cookie): Browser.cookies.CookieDetails {
  const { name, path, secure, storeId, partitionKey, firstPartyDomain } = cookie;
  return {
    url: `${secure ? 'https' : 'http'}://${cookieHost(cookie)}${path}`,
    name,
    storeId,
    ...(partitionKey && { partitionKey }),
    ...(import.meta.env.FIREFOX && { firstPartyDomain }),
  };
}

/** Overwrites exactly this cookie with one that has expired. */
async function expireCookie(cookie: Cookie): Promise<void> {
  const { domain, hostOnly, path, value, secure, httpOnly, sameSite } = cookie;
  const details = { ...locatorOf(cookie), ...(!hostOnly && { domain }), path, value, secure, httpOnly, sameSite };
  // Chromium refuses an insecure address for a cookie that has the name of a secure one.
  const setFromHttps = (): Promise<unknown> =>
    browser.cookies.set({ ...details, url: details.url.replace(/^http:/, 'https:'), expirationDate: 1 });
  await browser.cookies.set({ ...details, expirationDate: 1 }).catch(setFromHttps);
}

/**
 * Deletes these cookies and no others. `cookies.remove` cannot do that by itself: it takes an
 * address and a name, and deletes every match in Chromium and the best match in Firefox. So it is used only for cookies
 * that overwriting has not deleted, and only if each cookie that it could match is to be deleted.
 */
export async function deleteCookies(cookies: Cookie[]): Promise<void> {
  for (const cookie of cookies) await expireCookie(cookie).catch(() => undefined);
  const wanted = new Set(cookies.map(canonicalJson));
  const remaining = await findCookiesInStores([...new Set(cookies.map(({ storeId }) => storeId))]);
  const kept: Cookie[] = [];
  for (const cookie of remaining.filter((one) => wanted.has(canonicalJson(one)))) {
    const matches = (await findCookies(cookie.storeId, cookieHost(cookie))).filter(({ name }) => name === cookie.name);
    if (matches.some((match) => !wanted.has(canonicalJson(match)))) kept.push(cookie);
    else for (const match of matches) await browser.cookies.remove(locatorOf(match));
  }
  if (kept.length > 0)
    fail('cookies.inseparable', {
      names: shortenForMessage(kept.map(({ name, domain }) => `${name} (${domain})`).join(', ')),
    });
}

async function allCookieStoreIds(): Promise<string[]> {
  const withTabs = (await browser.cookies.getAllCookieStores()).map(({ id }) => id);
  // Firefox lists only the stores that have a tab. It fails to list containers while they are switched off.
  const containers = import.meta.env.FIREFOX ? await allContainers().catch(() => [NO_CONTAINER]) : [];
  return [...new Set([...withTabs, ...containers.map(({ cookieStoreId }) => cookieStoreId)])];
}

export async function deleteSessionCookies(): Promise<void> {
  const cookies = await findCookiesInStores(await allCookieStoreIds());
  await deleteCookies(cookies.filter(({ session }) => session));
}
