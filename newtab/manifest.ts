import { manifest as vimanaManifest } from '../build/manifest.ts';
import { NEWTAB_CHROMIUM_KEY, NEWTAB_FIREFOX_ID } from '../lib/browser/tabs/newtab-identity.ts';

export const ICON_SIZES = [16, 32, 48, 128];

/** The second extension asks for no permission, and has neither a worker nor a content script. */
export function manifest(browser: string, version: string): object {
  const { browser_specific_settings: settings, minimum_chrome_version, key } = vimanaManifest(browser);
  return {
    manifest_version: 3,
    name: '__MSG_newtab_name__',
    description: '__MSG_newtab_description__',
    version,
    default_locale: 'en',
    icons: Object.fromEntries(ICON_SIZES.map((size) => [size, `icon/${size}.png`])),
    chrome_url_overrides: { newtab: 'index.html' },
    minimum_chrome_version,
    ...(settings && {
      browser_specific_settings: {
        gecko: { ...settings.gecko, id: NEWTAB_FIREFOX_ID, data_collection_permissions: { required: ['none'] } },
      },
    }),
    ...(key && { key: NEWTAB_CHROMIUM_KEY }),
  };
}
