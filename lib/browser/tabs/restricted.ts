const CHROMIUM_HOSTS = /^https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore)([/?#]|$)/;
const FIREFOX_HOSTS = /^https?:\/\/((addons|support|discovery\.addons)\.mozilla\.org|accounts\.firefox\.com)([/?#]|$)/;

/** Whether the URL alone shows that extensions cannot run on a page. `ownRoot` is the extension's base URL. */
export function isRestrictedUrl(url: string, ownRoot: string): boolean {
  if (url.startsWith(ownRoot)) return false;
  const restrictedHosts = ownRoot.startsWith('moz-') ? FIREFOX_HOSTS : CHROMIUM_HOSTS;
  return !/^(https?|file|blob):/.test(url) || restrictedHosts.test(url);
}
