const CHROMIUM_HOSTS = /^https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore)([/?#]|$)/;
const FIREFOX_HOSTS = /^https?:\/\/((addons|support|discovery\.addons)\.mozilla\.org|accounts\.firefox\.com)([/?#]|$)/;

/** Whether the address alone shows that the browser keeps extensions out. `ownRoot` starts our own pages' URLs. */
export function isRestrictedUrl(url: string, ownRoot: string): boolean {
  if (url.startsWith(ownRoot)) return false;
  const store = ownRoot.startsWith('moz-') ? FIREFOX_HOSTS : CHROMIUM_HOSTS;
  return !/^(https?|file|blob):/.test(url) || store.test(url);
}
